import { beamOf, type FullBeam } from '../answers/beam';
import type { BeamOptions } from '../answers/types';
import type { Cut } from '../core/analysis/beam/cut';
import { peakOf, type Peak } from '../core/analysis/beam/peak';
import { degrees } from '../core/numerics/angles';
import { portion, type Progress } from '../core/numerics/progress';
import { ambiguityLimit, sectorOf } from '../document/bearings';
import type { Source } from '../document/source';
import { describeFrequency } from '../text/frequency';
import { fixed, signed } from '../text/wording';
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
import type { LinePlot, Marker, Series } from './linePlot';
import type { MapPlot, PlotSet } from './plotSet';

const RANGE_DB = 40;
const MOST_POINTS = 720;

const decibels = (power: number): number => Math.max(-200, Number((10 * Math.log10(power)).toFixed(3)));
const wrapped = (angle: number): number => ((((angle + 180) % 360) + 360) % 360) - 180;

const aimMarker = (aim: number): Marker => ({ value: wrapped(aim), label: `${signed(aim)}°` });

export interface BeamPlotSet extends PlotSet {
  aim: Peak;
}

/** What is not chosen is taken from the array's peak. */
function aimed(source: Source, options: BeamOptions, progress: Progress): BeamOptions {
  const { azimuth, zenith, polarization } = options;
  if (azimuth !== undefined && zenith !== undefined && polarization !== undefined) return options;
  const peak = peakOf(source.array, polarization, progress);
  return { ...options, ...peak, azimuth: azimuth ?? peak.azimuth, zenith: zenith ?? peak.zenith };
}

/** The beam's two cuts, its figures, the ambiguity function and the bound on bearing error. The comparisons are steered the same way. */
export function beamPlotSet(
  source: Source,
  chosen: BeamOptions,
  progress: Progress,
  comparisons: ComparedDesign[] = [],
): BeamPlotSet {
  const options = aimed(source, chosen, portion(progress, 0, 0));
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
            ...(plane === 'azimuth' && one.beam.across
              ? samplesOf(one.beam.across, one.zenith)
              : samplesOf(one.beam[plane], one[plane])),
          },
        ]
      : [];
  const cuts = (['azimuth', 'zenith'] as const).map((plane) => {
    const own = curvesOf(full, plane);
    return [...own, ...compared.flatMap((one) => comparedCurves(own, curvesOf(one.result, plane), one))];
  });
  const top = 5 * Math.ceil(Math.max(0, ...cuts.flat().map(({ y }) => Math.max(...(y as number[])) + 1)) / 5);
  const cut = (series: Series[], polar: LinePlot['polar'], title: string, label: string): LinePlot =>
    withCurvesToldApart({
      title,
      polar,
      x: { label, min: -180, max: 180, isAngle: true },
      y: { label: 'Directivity (dBi)', min: top - RANGE_DB, max: top },
      series,
      current: aimMarker(full[polar!]),
    });
  const elevationCut = (series: Series[], plane: number): LinePlot =>
    cut(series, 'zenith', `Elevation cut at φ = ${signed(plane)}°`, 'Zenith angle θ (°), negative behind');
  const sidelobe = beam?.across ? null : beam?.azimuth.sidelobe;
  const round = beam?.across
    ? elevationCut(cuts[0], wrapped(azimuth + 90))
    : cut(cuts[0], 'azimuth', `Azimuth cut at θ = ${zenith}°`, 'Azimuth φ (°)');
  if (beam && sidelobe && directivityDbi !== null) {
    const { levels } = beam.azimuth;
    const y = decibels(levels[Math.round((levels.length - 1) * (0.5 + degrees(sidelobe.offset) / 360))]);
    round.dots = [
      {
        x: wrapped(azimuth + degrees(sidelobe.offset)),
        y,
        label: `${signed(fixed(full.sidelobeDb!, 1))} dB`,
        colour: 1,
      },
    ];
  }
  const own = [
    { ...bearingErrorCurve(source, full, portion(progress, 1, 1)), unlisted: compared.length === 0 },
  ];
  const errors = [...own, ...compared.flatMap((one) => comparedCurves(own, [one.result.errors], one))];
  const { hertz } = source.array;
  const frequency =
    source.design.band && `This is at ${describeFrequency(hertz!, 5)} only, and not over the band.`;
  const ofCuts = [
    ['The weights are conjugate, with no taper.', frequency].filter(Boolean).join(' '),
    ...notes,
  ];
  const hasErrors = errors.some(({ y }) => y.some((error) => error !== null));
  const errorPlot = withCurvesToldApart(bearingErrorPlot(errors, zenith, aimMarker(azimuth)));
  return {
    aim: { azimuth, zenith, polarization: full.polarization },
    plots: {
      azimuth: round,
      zenith: elevationCut(cuts[1], azimuth),
      bearings: bearingMap(source, full),
      error: { ...errorPlot, note: errorPlot.note ?? bearingErrorNote(full) },
    },
    table: withComparedColumns(
      beamTable(full),
      compared.map((one) => ({ ...one, result: beamTable(one.result) })),
    ),
    notes: ofCuts,
    partNotes: {
      bearings: frequency ? [frequency] : [],
      error: [...(frequency ? [frequency] : []), ...notes],
    },
    empty: [...(full.ambiguity === null ? ['bearings'] : []), ...(hasErrors ? [] : ['error'])],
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
  const limit = ambiguityLimit(design);
  const { from, to } = sectorOf(design);
  const axis = { min: degrees(from), max: degrees(to), isAngle: true };
  return {
    kind: 'map',
    title: 'Ambiguity function',
    x: { label: 'Other bearing (°)', ...axis },
    y: { label: 'True bearing (°)', ...axis },
    scale: { label: 'Ambiguity', min: 0, max: 1 },
    columns: cells,
    levels: levels.map((_, at) => levels[(cells - 1 - Math.floor(at / cells)) * cells + (at % cells)]),
    isSquare: true,
    rings: ambiguousBearings ? [ambiguousBearings, [ambiguousBearings[1], ambiguousBearings[0]]] : [],
    note: [
      'A bright spot off the diagonal is a false bearing.',
      ambiguousBearings && 'Rings mark the worst one.',
      limit !== undefined && `The limit is ${limit}.`,
    ]
      .filter(Boolean)
      .join(' '),
  };
}
