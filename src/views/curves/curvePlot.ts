import { passingSize } from '../../core/analysis/search/sizeSearch';
import { hasApproximation } from '../../core/engine/paperEquations';
import { caveatNotes, majorNotes } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import { radiusAboutCentroid } from '../../core/model/geometry/layout';
import type { Scenario } from '../../core/model/scenario';
import { portion, type Progress } from '../../core/numerics/progress';
import { ambiguityLimit } from '../../document/bearings';
import { azimuthControls } from '../../document/model/azimuthControls';
import { channelOf } from '../../document/model/channel';
import type { Source } from '../../document/source';
import { describeFrequency } from '../../text/frequency';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { fixed, significant } from '../../text/wording';
import { correlationLevels } from '../correlationLevel';
import { differences } from '../differences';
import type { Dot, LinePlot } from '../linePlot';
import { namingOf, pairTitle } from '../portNames';
import { largestPlottedSize, sizeSymbol } from '../sizeAxis';
import { frequencyAxis, tunedSource, viewFrequencies } from '../tuning';
import { ambiguityCurve } from './ambiguityCurve';
import { curveAxes, sweeperOf, type CurveAxis, type Sweeper } from './sweeper';
import { levelOf, trace, type Line } from './trace';

export interface CurveOptions {
  axis: CurveAxis;
  /** The selected pair, or whichever is worst at each point. */
  target: 'pair' | 'worst';
  /** One curve for each of the paper's spreads too. */
  overlay: boolean;
  /** Against size. By default, for a design with `bearings`. */
  ambiguity?: boolean;
  from?: number;
  to?: number;
}

export interface CurveRequest extends CurveOptions {
  pair: Pair;
  threshold: number;
  hertz?: number | null;
  /** Compared by the worst pair of each. */
  baseline?: Source;
  /** Keeps what does not depend on the present size, for a caller that will ask again. */
  remember?<Value>(name: string, compute: () => Value): Value;
}

export const PAPER_SPREADS = [2, 5, 10, 20];

const SECONDS_PER_PLOT = 2;
const COLOURS = { second: 1, worst: 5, ambiguity: 3 };

export function curvePlot(source: Source, request: CurveRequest, progress: Progress): LinePlot {
  const { pair, target, threshold, remember = (_, compute) => compute() } = request;
  const axes = curveAxes(source);
  const axis = request.axis in axes ? request.axis : (Object.keys(axes)[0] as CurveAxis);
  const tuned = tunedSource(source, request.hertz);
  const sweeper = sweeperOf(source, tuned, axis);
  const hasPair = tuned.array.ports.length > 1;
  const levels = correlationLevels(source.design, threshold);
  const highest = levels.at(0)?.value ?? 1;
  const passing =
    axis === 'size' && hasPair && !source.pose && !source.poses
      ? remember('passing', () => passingSize(source, highest, portion(progress, 0, 0.2)))
      : undefined;
  if (passing) sweeper.natural = [0, largestPlottedSize(source, passing)];
  const [from, to] = rangeOf(sweeper, axis === request.axis ? request : {});
  const unit = unitSymbol(source.design);
  const plot: LinePlot = {
    title: target === 'pair' ? pairTitle(namingOf(source), pair) : 'The worst pair at each point',
    x: { label: sweeper.label, min: from, max: to, isAngle: axis === 'azimuth' },
    y: { label: target === 'pair' ? `|ρ(${pair[0] + 1}, ${pair[1] + 1})|` : 'Worst |ρ|', min: 0, max: 1 },
    xAlso:
      axis === 'size' && unit !== 'λ' ? { unit, factor: 1 / wavelengthsPerUnit(source.design) } : undefined,
    series: [],
    levels,
    assumptions: majorNotes(source.array, 'correlation'),
    current: sweeper.current,
    bands: sweeper.bands,
    dots: passing
      ? [{ x: passing, y: highest, label: `all |ρ| ≤ ${significant(highest)} at ${significant(passing)} λ` }]
      : [],
  };
  if (!hasPair) return { ...plot, title: 'One element', note: 'A single element has no pair to correlate.' };

  const notes = new Set<string>();
  const lines = ownLines(source, tuned, { ...request, axis }, notes);
  const { baseline } = request;
  if (baseline && baseline.array.ports.length > 1 && axis in curveAxes(baseline)) {
    const old: Line = {
      source: baseline,
      scenario: baseline,
      sizeUnit: axis === 'size' ? sizeUnitOf(source, baseline) : 1,
      look: { label: 'Baseline, worst pair', style: 'dotted' },
    };
    if (target === 'pair') {
      lines.push({ source, scenario: tuned, look: { label: 'Worst pair', colour: COLOURS.worst } });
      plot.y.label = '|ρ|';
    }
    lines.push(old);
    if (axis === 'size')
      plot.dots = sharingALabel(
        dotOf('now', tuned, target === 'pair' ? COLOURS.worst : 0),
        dotOf('baseline', baseline, undefined, old.sizeUnit),
        to - from,
      );
    notes.add(
      `Since the baseline: ${differences(baseline.written, source.written) || 'nothing has changed'}.`,
    );
  }
  function dotOf(name: string, scenario: Scenario, colour?: number, sizeUnit = 1): Dot {
    const y = levelOf(scenario, undefined, portion(progress, 0.2, 0.2))!;
    return { x: scenario.array.geometry!.size / sizeUnit, y, label: `${name} ${fixed(y, 3)}`, colour };
  }

  const hertzPerUnit = axis === 'frequency' ? frequencyAxis(viewFrequencies(source)).hertzPerUnit : undefined;
  const stretch = { axis, from, to, hertzPerUnit, seconds: SECONDS_PER_PLOT / Math.ceil(lines.length / 2) };
  plot.series = lines.map((line, index) => {
    const step = portion(portion(progress, 0.2, 0.8), index / lines.length, (index + 1) / lines.length);
    const { isCoarse, ...series } = trace(line, stretch, step);
    if (isCoarse) notes.add('Over so wide a range, fine lobes may be missing.');
    if (series.y.slice(1).includes(null))
      notes.add(
        source.array.feeding && axis === 'frequency'
          ? "Gaps are where the feed resonates without loss, or a block's sweep has ended."
          : `There is no curve where wires would cross${source.array.metal ? ', or an antenna would leave its plate' : ''}.`,
      );
    return series;
  });

  const limit = ambiguityLimit(source.design);
  if (axis === 'size' && (request.ambiguity ?? limit !== undefined)) {
    const curve = remember(`ambiguity ${from} ${to}`, () =>
      ambiguityCurve(source, [from, to], portion(progress, 0.8, 1)),
    );
    if (curve) plot.series.push({ label: 'Bearing ambiguity', colour: COLOURS.ambiguity, ...curve });
    else notes.add('Ambiguity would take long over this range.');
    if (curve && limit !== undefined)
      plot.levels!.push({ value: limit, label: `ambiguity limit ${limit}`, colour: COLOURS.ambiguity });
  }
  if (axis !== 'frequency' && (source.band || tuned !== source))
    notes.add(`At ${describeFrequency(tuned.array.hertz!, 5)}.`);
  if (passing && passing > to) notes.add(`Every pair first meets the limit at ${significant(passing)} λ.`);
  if (source.pose) notes.add(`In pose ${source.pose.index + 1} alone.`);
  if (axis === 'size' && 'rowSpacing' in source.design.array)
    notes.add('The row spacing grows in proportion.');
  caveatNotes(source.array, 'correlation').forEach((note) => notes.add(note));
  return { ...plot, note: [...notes].join(' ') || undefined };
}

function ownLines(source: Source, scenario: Scenario, request: CurveRequest, notes: Set<string>): Line[] {
  const { axis, overlay, target, baseline } = request;
  const pair = target === 'pair' ? request.pair : undefined;
  const line = (change: Partial<Scenario>, look: Line['look']): Line => ({
    source,
    pair,
    scenario: { ...scenario, method: 'exact', ...change },
    look,
  });
  const isApproximated = hasApproximation(scenario);
  const { spread } = azimuthControls(source.design);
  if (overlay && axis !== 'spread' && spread) {
    if (isApproximated) notes.add('Solid is exact, dashed is approximate.');
    const widths = [...new Set([spread.value, ...PAPER_SPREADS])].sort((a, b) => a - b);
    return widths.flatMap((width, colour) => {
      const channel = channelOf(spread.varied(width));
      const label = `${spread.symbol} = ${significant(width)}°`;
      const dashed = { label: `${label}, approximate`, colour, unlisted: true, style: 'dashed' } as const;
      const exact = line({ channel }, { label, colour });
      return isApproximated ? [exact, line({ channel, method: 'approximate' }, dashed)] : [exact];
    });
  }
  if (baseline)
    return [line({}, { label: pair ? `Pair ${pair[0] + 1}, ${pair[1] + 1}` : 'Worst pair', colour: 0 })];
  const second = { colour: COLOURS.second, style: 'dashed' } as const;
  const exact = line({}, { label: source.words.curve, colour: 0 });
  const uncoupled = scenario.array.geometry?.uncoupled;
  if (uncoupled) return [exact, line({ array: uncoupled }, { label: 'Without coupling', ...second })];
  return isApproximated
    ? [exact, line({ method: 'approximate' }, { label: 'Approximate', ...second })]
    : [exact];
}

/** Two dots that are close together have no room for a label each. */
function sharingALabel(now: Dot, before: Dot, width: number): Dot[] {
  if (Math.abs(now.x - before.x) > 0.3 * width || Math.abs(now.y - before.y) > 0.15) return [now, before];
  return [
    { ...now, label: `${now.label}, ${before.label}` },
    { ...before, label: '' },
  ];
}

/** A spacing and a radius share an axis by way of the overall size. */
function sizeUnitOf(own: Source, other: Source): number {
  if (sizeSymbol(other.design) === sizeSymbol(own.design)) return 1;
  const [ours, theirs] = [own, other].map(({ array }) =>
    radiusAboutCentroid(array.geometry!.shape.positions),
  );
  return ours / theirs > 0 && ours / theirs < Infinity ? ours / theirs : 1;
}

function rangeOf({ natural, allowed }: Sweeper, wanted: { from?: number; to?: number }): [number, number] {
  const clamp = (value: number): number => Math.min(allowed[1], Math.max(allowed[0], value));
  const [from, to] = [clamp(wanted.from ?? natural[0]), clamp(wanted.to ?? natural[1])];
  return from < to ? [from, to] : natural;
}
