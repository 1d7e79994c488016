import { largestSize } from '../answers/sweep';
import { degrees, radians, TWO_PI, wrap } from '../core/numerics/angles';
import { magnitude } from '../core/numerics/complex';
import { correlate, correlationSeconds } from '../core/engine/correlation/correlate';
import {
  gridValues,
  pairCorrelation,
  pairSweep,
  pairSweepSeconds,
  type Grid,
} from '../core/engine/correlation/pair';
import { worstPair } from '../core/engine/correlation/ranking';
import { refuseLongWork } from '../core/engine/correlation/work';
import { extentOf } from '../core/model/geometry/extent';
import {
  pairModel,
  resized,
  strongestCluster,
  withChannelTurned,
  type Model,
  type Pair,
} from '../core/model/model';
import { paperCase } from '../core/engine/paper/paperCase';
import { portion, type Progress } from '../core/numerics/progress';
import { sizeRate } from '../core/analysis/search/crossing';
import { azimuthSteps } from '../core/analysis/search/worstCase';
import { azimuthControls } from '../document/model/azimuthControls';
import { channelOf } from '../document/model/channel';
import { sizeKey } from '../document/model/lengths';
import type { Source } from '../document/reading/read';
import { significant } from '../text/wording';
import type { LinePlot, Series } from './linePlot';
import { defaultLargestSize, sizeSymbol } from './sizeAxis';

export interface CurveOptions {
  axis: 'size' | 'azimuth' | 'spread';
  /** The selected pair, or whichever is worst at each point. */
  target: 'pair' | 'worst';
  /** One curve for each of the paper's spreads too. */
  overlay: boolean;
  from?: number;
  to?: number;
}

export interface CurveRequest extends CurveOptions {
  pair: Pair;
  threshold: number;
  /** Drawn as a muted line over the same range. */
  baseline?: Source;
}

export const PAPER_SPREADS = [2, 5, 10, 20];

const MAX_POINTS = 4001;
const FEWEST_POINTS = 11;
const SECONDS_PER_PLOT = 2;

/** What is varied along x. */
interface Sweeper {
  label: string;
  current: { value: number; label: string };
  natural: [number, number];
  allowed: [number, number];
  modelAt(x: number): Model;
  /** To see every lobe of `model` over a range this wide. */
  pointsFor(width: number): number;
}

function sweeperOf(source: Source, model: Model, axis: CurveOptions['axis']): Sweeper | undefined {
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
  const { spread } = azimuthControls(design);
  return (
    spread && {
      label: `Azimuth spread ${spread.symbol} (°)`,
      current: { value: spread.value, label: `${spread.symbol} = ${significant(spread.value)}°` },
      natural: [0, spread.value > 50 ? 180 : 60],
      allowed: [0, 180],
      modelAt: (width) => ({ ...model, channel: channelOf(spread.varied(width).channel) }),
      pointsFor: (width) => 2 * TWO_PI * aperture * radians(width),
    }
  );
}

export function curvePlot(source: Source, request: CurveRequest, progress: Progress): LinePlot {
  const { pair, target, threshold, baseline } = request;
  const { spread } = azimuthControls(source.design);
  const axis = request.axis === 'spread' && !spread ? 'size' : request.axis;
  const sweeper = sweeperOf(source, source.model, axis)!;
  const [from, to] = rangeOf(sweeper, axis === request.axis ? request : {});
  const plot: LinePlot = {
    title: target === 'pair' ? `Elements ${pair[0] + 1} and ${pair[1] + 1}` : 'The worst pair at each point',
    x: { label: sweeper.label, min: from, max: to },
    y: { label: target === 'pair' ? `|ρ(${pair[0] + 1}, ${pair[1] + 1})|` : 'Largest |ρ|', min: 0, max: 1 },
    series: [],
    level: { value: threshold, label: `threshold ${threshold}` },
    current: sweeper.current,
  };
  if (source.model.ports.length < 2) return { ...plot, note: 'A single element has no pair to correlate.' };

  const hasApproximation = paperCase(source.model) !== undefined;
  const overlaid = request.overlay && axis !== 'spread' && spread;
  const lines: Line[] = [];
  const widths = overlaid
    ? [...new Set([spread.value, ...PAPER_SPREADS])].sort((a, b) => a - b)
    : [undefined];
  widths.forEach((width, colour) => {
    const channel = overlaid ? channelOf(spread.varied(width!).channel) : source.model.channel;
    const label = overlaid ? `${spread.symbol} = ${significant(width!)}°` : 'Exact';
    lines.push({ source, model: { ...source.model, channel, method: 'exact' }, look: { label, colour } });
    if (!hasApproximation) return;
    const look = overlaid
      ? { label: `${label}, approximate`, colour, unlisted: true }
      : { label: 'Approximate', colour: 1 };
    lines.push({
      source,
      model: { ...source.model, channel, method: 'approximate' },
      look: { ...look, style: 'dashed' },
    });
  });
  const baselinePorts = baseline?.model.ports.length ?? 0;
  if (baseline && baselinePorts > (target === 'pair' ? Math.max(...pair) : 1)) {
    lines.push({ source: baseline, model: baseline.model, look: { label: 'Baseline', style: 'dotted' } });
  }

  const notes = new Set(overlaid && hasApproximation ? ['Solid is exact, dashed is approximate.'] : []);
  plot.series = lines.flatMap((line, index) => {
    const step = portion(progress, index / lines.length, (index + 1) / lines.length);
    const traced = trace(
      line,
      { ...request, axis },
      { from, to, seconds: SECONDS_PER_PLOT / widths.length },
      step,
    );
    if (traced?.isCoarse) notes.add('Over so wide a range, fine lobes may be missing.');
    return traced ? [{ ...line.look, x: traced.x, y: traced.y }] : [];
  });
  return { ...plot, note: [...notes].join(' ') || undefined };
}

function rangeOf({ natural, allowed }: Sweeper, wanted: { from?: number; to?: number }): [number, number] {
  const clamp = (value: number): number => Math.min(allowed[1], Math.max(allowed[0], value));
  const [from, to] = [clamp(wanted.from ?? natural[0]), clamp(wanted.to ?? natural[1])];
  return from < to ? [from, to] : natural;
}

interface Line {
  source: Source;
  model: Model;
  look: Omit<Series, 'x' | 'y'>;
}

function trace(
  { source, model: whole }: Line,
  { axis, target, pair }: CurveRequest,
  { from, to, seconds }: { from: number; to: number; seconds: number },
  progress: Progress,
): { x: number[]; y: number[]; isCoarse: boolean } | undefined {
  const model = target === 'pair' ? pairModel(whole, pair) : whole;
  const sweeper = sweeperOf(source, model, axis);
  if (!sweeper) return undefined;
  const advice = (): string => 'Narrow the range, or plot one pair.';
  const wanted = Math.ceil(Math.max(200, sweeper.pointsFor(to - from)) / 100) * 100 + 1;

  if (axis === 'size' && target === 'pair') {
    const grid: Grid = { from, to, points: Math.min(MAX_POINTS, wanted) };
    refuseLongWork(pairSweepSeconds(model, [0, 1], grid), advice);
    const isCoarse = wanted > MAX_POINTS && sizeRate(model, [0, 1]) * (to - from) > MAX_POINTS / 2;
    return { x: gridValues(grid), y: pairSweep(model, [0, 1], grid, progress).map(magnitude), isCoarse };
  }
  const perPoint = correlationSeconds(sweeper.modelAt(to));
  refuseLongWork(FEWEST_POINTS * perPoint, advice);
  const points = Math.min(wanted, MAX_POINTS, Math.max(FEWEST_POINTS, Math.floor(seconds / perPoint)));
  const x = gridValues({ from, to, points });
  const y = x.map((value, i) => {
    const step = portion(progress, i / points, (i + 1) / points);
    step(0);
    const varied = sweeper.modelAt(value);
    return target === 'pair'
      ? magnitude(pairCorrelation(varied, [0, 1], step))
      : worstPair(correlate(varied, step).matrix)!.magnitude;
  });
  return { x, y, isCoarse: points < Math.min(wanted, 4 * sweeper.pointsFor(to - from)) / 2 };
}
