import type { Breaks, Direction, Field, Pattern, Slant } from '../pattern';
import { Coverage } from './coverage';
import type { DoubledSphere } from './doubledSphere';
import { bridgeLoneGaps, fadeIntoGaps } from './gaps';
import { aliasedShare, bandwidthOf, spectrumOf } from './spectrum';
import { sphereSums, type SphereSums } from './sphereSums';
import { SplineTable } from './splineTable';

// Of the power. The quadrature resolves twice the bandwidth, so only this tail's product with itself can alias.
const NEGLIGIBLE_TAIL = 1e-7;

/** A far field from samples, in its file's own frame, interpolated by its Fourier series. It ignores the slant. */
export class SampledPattern implements Pattern {
  readonly accuracy = 1e-6;
  readonly fieldSeconds = 4.5e-7;
  readonly harmonics: number;
  readonly directivity: number;
  readonly breaks: Breaks | undefined;
  /** In the samples' own unit. */
  readonly sums: SphereSums;
  readonly aliasedShare: number;
  private readonly coverage: Coverage | undefined;
  private readonly table: SplineTable;

  /** Writes into the sphere's gaps. */
  constructor(sphere: DoubledSphere) {
    const hasGaps = (): boolean => sphere.values.includes(NaN);
    if (hasGaps()) bridgeLoneGaps(sphere);
    this.coverage = hasGaps() ? new Coverage(sphere) : undefined;
    this.breaks = this.coverage?.breaks;
    const { peak, mean } = (this.sums = sphereSums(sphere, this.coverage));
    this.directivity = mean > 0 ? peak / mean : 1;
    if (this.coverage) fadeIntoGaps(sphere);
    const spectrum = spectrumOf(sphere);
    this.harmonics = 1 + bandwidthOf(spectrum, NEGLIGIBLE_TAIL);
    this.aliasedShare = aliasedShare(spectrum);
    const first = { zenith: sphere.firstZenith, azimuth: sphere.firstAzimuth };
    this.table = new SplineTable(spectrum, first, peak > 0 ? 1 / Math.sqrt(peak) : 0);
  }

  field(direction: Direction, _slant: Slant, out: Field): void {
    if (this.covers(direction)) this.table.field(direction, out);
    else out.setReal(0, 0);
  }

  covers({ cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction): boolean {
    return (
      this.coverage?.covers(Math.atan2(sinAzimuth, cosAzimuth), Math.atan2(sinZenith, cosZenith)) ?? true
    );
  }
}
