import { largestSize } from '../../answers/sweep';
import { azimuthSteps } from '../../core/analysis/search/worstCase';
import { recordedFrequencies } from '../../core/model/antennaArray';
import { strongestCluster } from '../../core/model/channel';
import { extentOf } from '../../core/model/geometry/layout';
import { atFrequency, resized, withChannelTurned, type Scenario } from '../../core/model/scenario';
import { degrees, radians, TWO_PI, wrap } from '../../core/numerics/angles';
import { azimuthControls } from '../../document/model/azimuthControls';
import { channelOf } from '../../document/model/channel';
import { sizeKey } from '../../document/model/lengths';
import type { Source } from '../../document/source';
import { significant } from '../../text/wording';
import type { LinePlot } from '../linePlot';
import { largestPlottedSize, sizeSymbol } from '../sizeAxis';
import { frequencyAxis, viewFrequencies } from '../tuning';

export type CurveAxis = 'size' | 'azimuth' | 'spread' | 'frequency';

/** With their short names. */
export type CurveAxes = Partial<Record<CurveAxis, string>>;

/** What a design's curve can run along. The first is its default. */
export function curveAxes(source: Source): CurveAxes {
  const { design, array } = source;
  const frequency = viewFrequencies(source).length > 1 && { frequency: 'frequency' };
  if (!array.fields) return { frequency: 'frequency' };
  const channel = { azimuth: 'azimuth', ...(azimuthControls(design).spread && { spread: 'spread' }) };
  return array.geometry
    ? { size: `${sizeSymbol(design)}/λ`, ...channel, ...frequency }
    : { ...frequency, ...channel };
}

/** What is varied along x. */
export interface Sweeper extends Pick<LinePlot, 'bands'> {
  label: string;
  current: { value: number; label: string };
  natural: [number, number];
  allowed: [number, number];
  scenarioAt(x: number): Scenario;
  /** To see every lobe of the array over a range this wide. */
  pointsFor(width: number): number;
  /** The only values of x that there are. */
  samples?: number[];
}

/** `scenario` may be a part of the source's. Along frequency, x is in units of `hertzPerUnit`. */
export function sweeperOf(
  source: Source,
  scenario: Scenario,
  axis: CurveAxis,
  hertzPerUnit?: number,
): Sweeper {
  const { design } = source;
  const aperture = extentOf(scenario.array.layout.positions).horizontal;
  if (axis === 'size') {
    const symbol = sizeSymbol(design);
    return {
      label: sizeKey(design) ? `${symbol}/λ` : 'R/λ (largest distance from the centroid)',
      current: {
        value: scenario.array.geometry!.size,
        label: `${symbol} = ${significant(scenario.array.geometry!.size)} λ`,
      },
      natural: [0, largestPlottedSize(source)],
      allowed: [0, largestSize(source)],
      scenarioAt: (size) => resized(scenario, size),
      // No lobe is narrower than half a wavelength of the longest baseline.
      pointsFor: (width) => 16 * extentOf(scenario.array.geometry!.shape.positions).diameter * width,
    };
  }
  if (axis === 'frequency') {
    const frequencies = viewFrequencies(source);
    const { x, bands, current, hertzPerUnit: own } = frequencyAxis(frequencies, source, scenario.array.hertz);
    const unit = hertzPerUnit ?? own;
    return {
      label: x.label,
      current: current!,
      bands,
      natural: [x.min, x.max],
      allowed: recordedFrequencies(scenario.array) ? [x.min, x.max] : [x.min / 10, 10 * x.max],
      scenarioAt: (value) =>
        atFrequency(scenario, frequencies.find((hertz) => hertz / unit === value) ?? value * unit),
      pointsFor: (width) =>
        (16 * extentOf(scenario.array.layout.positions).diameter * width * unit) / scenario.array.hertz!,
      samples: recordedFrequencies(scenario.array) && frequencies.map((hertz) => hertz / unit),
    };
  }
  if (axis === 'azimuth') {
    const strongest = strongestCluster(scenario.channel);
    const mean = wrap(strongest.azimuth.mean);
    return {
      label:
        scenario.channel.clusters.length > 1
          ? `Azimuth of the ${strongest.wave ? 'direct ray' : 'strongest cluster'} (°)`
          : 'Mean arrival azimuth φ (°)',
      current: { value: degrees(mean), label: `φ = ${significant(degrees(mean))}°` },
      natural: [-180, 180],
      allowed: [-360, 360],
      scenarioAt: (azimuth) => withChannelTurned(scenario, radians(azimuth) - mean),
      pointsFor: (width) => (3 * azimuthSteps(scenario.channel, aperture) * width) / 360,
    };
  }
  const spread = azimuthControls(design).spread!;
  return {
    label: `Azimuth spread ${spread.symbol} (°)`,
    current: { value: spread.value, label: `${spread.symbol} = ${significant(spread.value)}°` },
    natural: [0, spread.value > 50 ? 180 : 60],
    allowed: [0, 180],
    scenarioAt: (width) => ({ ...scenario, channel: channelOf(spread.varied(width)) }),
    pointsFor: (width) => 2 * TWO_PI * aperture * radians(width),
  };
}
