import { max, min, range } from 'd3-array';
import { S_CAVEAT, shownMultiplexing, type FullBand } from '../../answers/band';
import { caveatNotes, type FigureName } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import type { FrequencyRange } from '../../core/model/scenario';
import { returnLossOf } from '../../document/requirements/limits';
import type { Source } from '../../document/source';
import { oneLine, significant } from '../../text/wording';
import { largestEntries } from '../bandTable';
import { orGap, type LinePlot, type Marker, type Series } from '../linePlot';
import { portLabel, portName, type Naming } from '../portNames';
import { frequencyAxis } from '../tuning';
import { boundCurves } from './boundCurves';
import { fittedAxis, type AxisRule } from './fittedAxis';
import type { FrequencyPlot, FrequencyPlots, FrequencySeries } from './frequencyPlot';
import { REFLECTION_FORMATS } from './reflectionFormats';

interface Context {
  naming: Naming;
  pair?: Pair;
  source?: Source;
  threshold?: number;
  /** Shaded, where there is no design to state its bands. */
  band?: FrequencyRange;
}

type Values = (number | null)[];
type Curve = Omit<FrequencySeries, 'x'>;

// With more, a plot shows the selected pair and the worst of all.
const MOST_CURVES = 6;
const WORST_COLOUR = 3;

/** Each figure against frequency, leaving out those that cannot be known. */
export function bandPlots(band: FullBand, context: Context): FrequencyPlots {
  const { network } = band;
  const { naming, pair, source, threshold } = context;
  const all = [...band.frequencies, ...(network?.frequencies ?? [])].filter((one) => one !== null);
  if (all.length === 0) return { plots: {}, hertzPerUnit: 1 };
  const { hertzPerUnit, ...axis } = frequencyAxis([min(all)!, max(all)!], source);
  if (context.band)
    axis.bands = [{ from: context.band.from / hertzPerUnit, to: context.band.to / hertzPerUnit, label: '' }];
  const along =
    (frequencies: Values) =>
    (curve: Curve): FrequencySeries => ({
      ...curve,
      x: frequencies.map((value) => (value ?? all[0]) / hertzPerUnit),
      y: curve.y.map(orGap),
    });
  const [ofFields, ofNetwork] = [along(band.frequencies), along(network?.frequencies ?? [])];
  const limits = source?.design.limits ?? {};
  /** A plot is small, so its note has only the clause. */
  function assumed(figure: FigureName, ...others: string[]): Pick<LinePlot, 'note' | 'assumptions'> {
    const major = band.caveats.filter(({ figures }) => figures.includes(figure));
    const note = [...others, ...major.map(({ clause }) => `Optimistic: this is ${clause}.`)].join(' ');
    return { note: note || undefined, assumptions: major.map((caveat) => caveat.note) };
  }
  const plots: Record<string, FrequencyPlot> = {};
  function add(
    name: string,
    title: string,
    rule: AxisRule,
    curves: FrequencySeries[],
    more: Partial<LinePlot> = {},
  ): void {
    const series = curves.filter((curve) => curve.y.some((value) => value !== null));
    if (series.length > 0)
      plots[name] = { title, ...axis, y: fittedAxis(rule, series, more.levels), rule, series, ...more };
  }
  const ports = band.labels.length;
  const perPort = (
    values: Values[],
    count: number,
    pick: typeof min = min,
    reflectionOf?: (port: number) => Curve['reflection'],
  ): Curve[] => {
    const isAlike = (row: Values): boolean => row.every((value) => Math.abs(value! - row[0]!) < 1e-6);
    const first = reflectionOf?.(0);
    if (
      count > 1 &&
      values.every(isAlike) &&
      range(1, count).every((port) => isSame(first, reflectionOf?.(port)))
    )
      return [{ label: 'Every port', colour: 0, y: values.map((row) => row[0]), reflection: first }];
    const shown = count <= MOST_CURVES ? range(count) : [...(pair ?? [0])].filter((port) => port < count);
    const curves: Curve[] = shown.map((port, colour) => ({
      label:
        count === ports && portLabel(naming, port) ? oneLine(portName(naming, port), 18) : `Port ${port + 1}`,
      id: `port ${port}`,
      colour,
      y: values.map((row) => row[port]),
      reflection: reflectionOf?.(port),
    }));
    const worst = {
      label: 'Worst port',
      colour: WORST_COLOUR,
      y: values.map((row) => pick(row as number[]) ?? null),
    };
    return count <= MOST_CURVES ? curves : [...curves, worst];
  };
  const worstOf = (matrices: Values[][]): Values =>
    largestEntries(matrices, false).map((entry) => entry?.value ?? null);

  if (pair) {
    const [m, n] = pair;
    const eccCurves = (matrices: Values[][], from: string, style?: Series['style']): Curve[] => {
      const [own, worst] = [matrices.map((rows) => rows[m]?.[n] ?? null), worstOf(matrices)];
      const selected: Curve = { label: `${m + 1}–${n + 1}${from}`, id: 'pair', colour: 0, style, y: own };
      if (
        own.every(
          (value, point) =>
            (value === null) === (worst[point] === null) && Math.abs(value! - worst[point]!) < 1e-9,
        )
      )
        return [{ ...selected, label: ports > 2 ? `${selected.label}, the worst` : selected.label }];
      return [selected, { label: `Worst${from}`, id: 'worst', colour: WORST_COLOUR, style, y: worst }];
    };
    const fromS = network
      ? eccCurves(network.ecc, ' from S', band.isFromS ? undefined : 'dashed').map(ofNetwork)
      : [];
    const fromFields = band.isFromS ? [] : eccCurves(band.ecc, network ? ' from fields' : '').map(ofFields);
    const bound =
      source?.data.network && !band.isFromS
        ? boundCurves(band, source.array.network!, pair).map(ofFields)
        : [];
    const levels =
      limits.maxEcc === undefined
        ? level(threshold && threshold < 1 ? threshold ** 2 : undefined, 'ECC limit ')
        : level(limits.maxEcc);
    const hasGaps = band.points.some(({ isPassive }) => !isPassive);
    const note = [
      network && S_CAVEAT,
      bound.some(({ y }) => y.some(Boolean)) &&
        'The loss bound holds for that sphere, not for other channels.',
      hasGaps && 'Gaps are where the data is not passive.',
    ]
      .filter(Boolean)
      .join(' ');
    add(
      'ecc',
      'Envelope correlation coefficient (ECC)',
      { label: 'ECC', min: 0, ceiling: 1 },
      [...bound, ...fromFields, ...fromS],
      {
        levels,
        note,
      },
    );
  }
  if (network) {
    const { sDb } = network;
    const size = band.references.length;
    const entry = ([m, n]: Pair, colour: number): Curve => ({
      label: `S${m + 1}${size > 9 ? ',' : ''}${n + 1}`,
      colour,
      y: sDb.map((rows) => rows[m]?.[n] ?? null),
    });
    const diagonal = sDb.map((rows) => rows.map((row, m) => row[m]));
    const negated = (loss: number | undefined): Marker[] => level(loss && -loss, 'limit ', ' dB');
    const vswrLimit =
      limits.maxVswr && limits.maxVswr > 1
        ? [{ value: -returnLossOf(limits.maxVswr), label: `VSWR ${limits.maxVswr}` }]
        : [];
    const reflections = perPort(diagonal, size, max, (port) => reflectionOf(band, port));
    add('match', REFLECTION_FORMATS.match, inDecibels('|Sₘₘ|'), reflections.map(ofNetwork), {
      // The stricter one alone, since two so close together would overprint.
      levels: [...negated(limits.minReturnLossDb), ...vswrLimit]
        .sort((a, b) => a.value - b.value)
        .slice(0, 1),
      ...assumed('returnLoss'),
    });
    const everyPair = range(size > 4 ? 0 : size).flatMap((m) =>
      range(size === 2 ? 2 : m)
        .filter((n) => n !== m)
        .map((n): Pair => [m, n]),
    );
    const couplings =
      size > 4
        ? [
            entry(pair ? [pair[1], pair[0]] : [1, 0], 0),
            { label: 'Worst pair', colour: WORST_COLOUR, y: worstOf(sDb) },
          ]
        : everyPair.map(entry);
    add('isolation', 'Coupling between ports', inDecibels('|Sₘₙ|'), couplings.map(ofNetwork), {
      levels: negated(limits.minIsolationDb),
    });
  }
  const percents = band.totalEfficiency.map((row) => row.map((share) => share && 100 * share));

  add(
    'efficiency',
    'Total efficiency',
    { label: 'Efficiency (%)', min: 0, max: 100 },
    perPort(percents, ports).map(ofFields),
    {
      levels: level(limits.minEfficiency && 100 * limits.minEfficiency, 'limit ', '%'),
      ...assumed('efficiency', ...(source ? caveatNotes(source.array, 'efficiency') : [])),
    },
  );
  const strongest = band.megDb.map((row) => max(row as number[]) ?? NaN);
  const { maxMegImbalanceDb: imbalance } = limits;
  const floor: Curve[] =
    imbalance === undefined
      ? []
      : [
          {
            label: `Limit: best − ${imbalance} dB`,
            style: 'dotted',
            y: strongest.map((best) => best - imbalance),
          },
        ];
  add(
    'meg',
    'Mean effective gain',
    inDecibels('MEG'),
    [...perPort(band.megDb, ports), ...floor].map(ofFields),
    assumed('efficiency'),
  );
  const multiplexing = shownMultiplexing(band);
  const single = (label: string, y: Values): Curve => ({ label, colour: 0, unlisted: true, y });
  if (network && ports > 1) {
    add(
      'tarc',
      'Total active reflection coefficient (TARC), worst case',
      inDecibels('TARC'),
      [ofNetwork(single('worst', network.worstTarcDb))],
      assumed('returnLoss'),
    );
    add(
      'capacity',
      'Capacity loss',
      { label: 'Loss (bit/s/Hz)', min: 0 },
      [ofNetwork(single('from S', network.capacityLoss))],
      assumed('returnLoss', 'From S, at high SNR. It includes mismatch.'),
    );
  }
  add(
    'multiplexing',
    multiplexing.name,
    inDecibels('Efficiency'),
    [ofFields(single('multiplexing', multiplexing.values))],
    assumed('efficiency'),
  );
  return { plots, hertzPerUnit };
}

function level(value: number | undefined, prefix = 'limit ', unit = ''): Marker[] {
  return value === undefined
    ? []
    : [{ value, label: `${prefix}${significant(value)}${unit}`.replace('-', '−') }];
}

const inDecibels = (name: string): AxisRule => ({ label: `${name} (dB)`, isDecibels: true });

function reflectionOf({ points, references, hasPhase }: FullBand, port: number): Curve['reflection'] {
  const partOf = (part: 'real' | 'imag'): Values =>
    points.map(({ s }) => orGap(s[part][port * (s.size + 1)] + 0));
  return hasPhase ? { real: partOf('real'), imag: partOf('imag'), ohms: references[port] } : undefined;
}

function isSame(a: Curve['reflection'], b: Curve['reflection']): boolean {
  if (!a || !b) return a === b;
  const isNear = (real: number | null, at: number): boolean =>
    Math.hypot(real! - b.real[at]!, a.imag[at]! - b.imag[at]!) < 1e-6;
  return a.ohms === b.ohms && a.real.every(isNear);
}
