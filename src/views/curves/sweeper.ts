import { largestSize } from '../../answers/sweep';
import { azimuthSteps } from '../../core/analysis/search/worstCase';
import { extentOf } from '../../core/model/geometry/layout';
import {
  atFrequency,
  resized,
  strongestCluster,
  withChannelTurned,
  type Model,
} from '../../core/model/model';
import { degrees, radians, TWO_PI, wrap } from '../../core/numerics/angles';
import { azimuthControls } from '../../document/model/azimuthControls';
import { channelOf } from '../../document/model/channel';
import { hasSize, sizeKey } from '../../document/model/lengths';
import type { Source } from '../../document/source';
import { significant } from '../../text/wording';
import type { LinePlot } from '../linePlot';
import { defaultLargestSize, sizeSymbol } from '../sizeAxis';
import { frequencyAxis, viewFrequencies } from '../tuning';

export type CurveAxis = 'size' | 'azimuth' | 'spread' | 'frequency';

/** With their short names. */
export type CurveAxes = Partial<Record<CurveAxis, string>>;

/** What a design's curve can run along. The first is its default. */
export function curveAxes(source: Source): CurveAxes {
  const { design, model } = source;
  const frequency = viewFrequencies(source).length > 1 && { frequency: 'frequency' };
  if (model.covariance) return { frequency: 'frequency' };
  const channel = { azimuth: 'azimuth', ...(azimuthControls(design).spread && { spread: 'spread' }) };
  return hasSize(design)
    ? { size: `${sizeSymbol(design)}/λ`, ...channel, ...frequency }
    : { ...frequency, ...channel };
}

/** What is varied along x. */
export interface Sweeper extends Pick<LinePlot, 'bands'> {
  label: string;
  current: { value: number; label: string };
  natural: [number, number];
  allowed: [number, number];
  modelAt(x: number): Model;
  /** To see every lobe of the model over a range this wide. */
  pointsFor(width: number): number;
  /** The only values of x that there are. */
  samples?: number[];
}

/** `model` may be a part of the source's. Along frequency, x is in units of `hertzPerUnit`. */
export function sweeperOf(source: Source, model: Model, axis: CurveAxis, hertzPerUnit?: number): Sweeper {
  const { design } = source;
  const aperture = extentOf(model.layout.positions).horizontal;
  if (axis === 'size') {
    const symbol = sizeSymbol(design);
    return {
      label: sizeKey(design) ? `${symbol}/λ` : 'R/λ (largest distance from the centroid)',
      current: { value: model.size, label: `${symbol} = ${significant(model.size)} λ` },
      natural: [0, defaultLargestSize(source)],
      allowed: [0, largestSize(source.model)],
      modelAt: (size) => resized(model, size),
      // No lobe is narrower than half a wavelength of the longest baseline.
      pointsFor: (width) => 16 * extentOf(model.shape.positions).diameter * width,
    };
  }
  if (axis === 'frequency') {
    const frequencies = viewFrequencies(source);
    const { x, bands, current, hertzPerUnit: own } = frequencyAxis(frequencies, source, model.hertz);
    const unit = hertzPerUnit ?? own;
    return {
      label: x.label,
      current: current!,
      bands,
      natural: [x.min, x.max],
      allowed: model.recorded ? [x.min, x.max] : [x.min / 10, 10 * x.max],
      modelAt: (value) =>
        atFrequency(model, frequencies.find((hertz) => hertz / unit === value) ?? value * unit),
      pointsFor: (width) => (16 * extentOf(model.layout.positions).diameter * width * unit) / model.hertz!,
      samples: model.recorded && frequencies.map((hertz) => hertz / unit),
    };
  }
  if (axis === 'azimuth') {
    const mean = wrap(strongestCluster(model.channel).azimuth.mean);
    return {
      label:
        model.channel.clusters.length > 1
          ? 'Azimuth of the strongest cluster (°)'
          : 'Mean arrival azimuth φ (°)',
      current: { value: degrees(mean), label: `φ = ${significant(degrees(mean))}°` },
      natural: [-180, 180],
      allowed: [-360, 360],
      modelAt: (azimuth) => withChannelTurned(model, radians(azimuth) - mean),
      pointsFor: (width) => (3 * azimuthSteps(model.channel, aperture) * width) / 360,
    };
  }
  const spread = azimuthControls(design).spread!;
  return {
    label: `Azimuth spread ${spread.symbol} (°)`,
    current: { value: spread.value, label: `${spread.symbol} = ${significant(spread.value)}°` },
    natural: [0, spread.value > 50 ? 180 : 60],
    allowed: [0, 180],
    modelAt: (width) => ({ ...model, channel: channelOf(spread.varied(width).channel) }),
    pointsFor: (width) => 2 * TWO_PI * aperture * radians(width),
  };
}
