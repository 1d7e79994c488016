import { beamOf, type FullBeam } from '../answers/beam';
import type { BeamOptions } from '../answers/types';
import type { Cut } from '../core/analysis/beam/cut';
import { degrees } from '../core/numerics/angles';
import { portion, type Progress } from '../core/numerics/progress';
import { ambiguityLimit, sectorOf } from '../document/bearings';
import type { Source } from '../document/source';
import { describeFrequency } from '../text/frequency';
import { fixed } from '../text/wording';
import { beamTable, bearingErrorNote } from './beamTable';
import { bearingErrorCurve, bearingErrorPlot } from './bearingErrorPlot';
import { withCurvesToldApart } from './coincident';
import {
  comparedCurves,
  compareEach,
  tunedLike,
  withComparedColumns,
  type ComparedDesign,
} from './comparisons';
import type { LinePlot, Series } from './linePlot';
import type { MapPlot, PlotSet } from './plotSet';

const RANGE_DB = 40;
const MOST_POINTS = 720;

const decibels = (power: number): number => Math.max(-200, Number((10 * Math.log10(power)).toFixed(3)));
const wrapped = (angle: number): number => ((((angle + 180) % 360) + 360) % 360) - 180;

/** The beam's two cuts, its figures, the bound on bearing error, and which bearings look alike. The comparisons are steered the same way. */
export function beamPlotSet(
  source: Source,
  options: BeamOptions,
  progress: Progress,
  comparisons: ComparedDesign[] = [],
): PlotSet {
  const ownShare = 1 / (1 + comparisons.length);
  const full = beamOf(source, options, portion(progress, 0, ownShare));
  const { beam, azimuth, zenith, directivityDbi } = full;
  const { compared, notes } = compareEach(comparisons, (other, remark) => {
    if (!other.array.fields) throw new RangeError('It has no patterns, so it has no beam.');
    const tuned = tunedLike(source, other, remark);
    const theirs = beamOf(tuned, options, portion(progress, ownShare, 1));
    if (!theirs.beam) remark('It receives nothing from this direction.');
    return { ...theirs, errors: bearingErrorCurve(tuned, theirs, portion(progress, 1, 1)) };
  });
  const curvesOf = (one: FullBeam, plane: 'azimuth' | 'zenith'): Series[] =>
    one.beam
      ? [
          {
            label: 'Beam',
            colour: 0,
            unlisted: compared.length === 0,
            ...samplesOf(one.beam[plane], one[plane]),
          },
        ]
      : [];
  const cuts = (['azimuth', 'zenith'] as const).map((plane) => {
    const own = curvesOf(full, plane);
    return [...own, ...compared.flatMap((one) => comparedCurves(own, curvesOf(one.result, plane), one))];
  });
  const top = 5 * Math.ceil(Math.max(0, ...cuts.flat().map(({ y }) => Math.max(...(y as number[])) + 1)) / 5);
  const cut = (index: number, title: string, label: string, aim: number): LinePlot =>
    withCurvesToldApart({
      title,
      x: { label, min: -180, max: 180, isAngle: true },
      y: { label: 'Directivity (dBi)', min: top - RANGE_DB, max: top },
      series: cuts[index],
      current: { value: wrapped(aim), label: `${aim}°`.replace('-', '−') },
    });
  const sidelobe = beam?.azimuth.sidelobe;
  const round = cut(0, `Azimuth cut at θ = ${zenith}°`, 'Azimuth φ (°)', azimuth);
  if (sidelobe && directivityDbi !== null) {
    const { levels } = beam.azimuth;
    const y = decibels(levels[Math.round((levels.length - 1) * (0.5 + degrees(sidelobe.offset) / 360))]);
    round.dots = [
      {
        x: wrapped(azimuth + degrees(sidelobe.offset)),
        y,
        label: `${fixed(full.sidelobeDb!, 1)} dB`.replace('-', '−'),
        colour: 1,
      },
    ];
  }
  const own = [
    { ...bearingErrorCurve(source, full, portion(progress, 1, 1)), unlisted: compared.length === 0 },
  ];
  const errors = [...own, ...compared.flatMap((one) => comparedCurves(own, [one.result.errors], one))];
  const { hertz } = source.array;
  const limit = ambiguityLimit(source.design);
  return {
    plots: {
      azimuth: round,
      zenith: cut(1, `Zenith cut at φ = ${azimuth}°`, 'Zenith θ (°), negative behind', zenith),
      bearings: bearingMap(source, full),
      error: withCurvesToldApart(bearingErrorPlot(errors, zenith, round.current)),
    },
    table: withComparedColumns(
      beamTable(full),
      compared.map((one) => ({ ...one, result: beamTable(one.result) })),
    ),
    notes: [
      `Conjugate weights, with no taper.${full.ambiguousBearings ? ' Rings mark the worst ambiguity.' : ''}${limit === undefined ? '' : ` The limit is ${limit}.`}${source.design.band ? ` At ${describeFrequency(hertz!, 5)} alone, and not over the band.` : ''}`,
      bearingErrorNote(full),
      ...notes,
    ],
  };
}

/** The highest of each few samples, so that no lobe is lost. */
function samplesOf({ levels }: Cut, aim: number): { x: number[]; y: number[] } {
  const steps = levels.length - 1;
  const pooled = Math.ceil(steps / MOST_POINTS);
  const points: [number, number][] = [];
  for (let start = 0; start < steps; start += pooled) {
    let best = start;
    for (let at = start; at < Math.min(steps, start + pooled); at++) if (levels[at] > levels[best]) best = at;
    points.push([Number(wrapped(aim - 180 + (360 * best) / steps).toFixed(3)), decibels(levels[best])]);
  }
  points.sort(([a], [b]) => a - b);
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

function bearingMap({ design }: Source, { map, ambiguousBearings }: FullBeam): MapPlot {
  const { cells, levels } = map;
  const { from, to } = sectorOf(design);
  const axis = { min: degrees(from), max: degrees(to), isAngle: true };
  return {
    kind: 'map',
    title: 'Which bearings look alike',
    x: { label: 'Other bearing (°)', ...axis },
    y: { label: 'True bearing (°)', ...axis },
    scale: { label: 'Likeness', min: 0, max: 1 },
    columns: cells,
    levels: levels.map((_, at) => levels[(cells - 1 - Math.floor(at / cells)) * cells + (at % cells)]),
    isSquare: true,
    rings: ambiguousBearings ? [ambiguousBearings, [ambiguousBearings[1], ambiguousBearings[0]]] : [],
    note: 'Off the diagonal, bright is a false bearing.',
  };
}
