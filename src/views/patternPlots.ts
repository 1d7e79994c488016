import { max, sum } from 'd3-array';
import { planGainMap } from '../core/analysis/portGain';
import { requireFields } from '../core/model/antennaArray';
import { strongestCluster } from '../core/model/channel';
import { extentOf } from '../core/model/geometry/layout';
import { degrees, radians, wrap } from '../core/numerics/angles';
import { refuseLongWork } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import { counted, fixed, signed } from '../text/wording';
import { arrivalDensity, SKY } from './arrivals';
import { withCurvesToldApart } from './coincident';
import { comparedCurves, compareEach, tunedLike, type ComparedDesign } from './comparisons';
import type { LinePlot, PlotAxis, Series } from './linePlot';
import { ARRIVAL_COLOUR } from './palette';
import { arrivalContours, densityAt, isEven, strongestArrivals } from './pattern/arrivingPower';
import {
  coPolarOf,
  CUT_ANGLES,
  cutCurves,
  decibels,
  directionsOf,
  FLOOR_DB,
  type CutPort,
  type Plane,
  type ShownPolarisation,
} from './pattern/patternCuts';
import type { MapPlot, PlotSet } from './plotSet';
import { WAVE_NAMES } from './polarisations';
import { namingOf, portName } from './portNames';
import type { Point } from './svg/markup';

export interface PatternOptions {
  polarization: ShownPolarisation;
  /** Where the cuts cross, in degrees. By default, at the strongest cluster. */
  azimuth?: number;
  zenith?: number;
}

export interface PatternRequest extends PatternOptions {
  /** One or two. */
  ports: number[];
  withoutMaps?: boolean;
  /** Their ports of the same numbers are drawn in the cuts. */
  comparisons?: ComparedDesign[];
}

const RANGE_DB = 30;
const PLANES = ['azimuth', 'zenith'] as const;

// In wavelengths. Beyond it, the ripple that a coupled neighbour adds is finer than the grid.
const RESOLVED_APERTURE = 12;

const peakOf = ({ y }: Series): number => max(y as number[])!;

function crossingOf({ channel }: Source, request: PatternOptions): Point {
  const strongest = strongestCluster(channel);
  const azimuth = request.azimuth === undefined ? strongest.azimuth.mean : radians(request.azimuth);
  const zenith = Math.round(request.zenith ?? degrees(strongest.zenith.mean));
  if (!(zenith >= 0 && zenith <= 180))
    throw new RangeError(`The zenith must be from 0 to 180, not ${zenith}.`);
  return [Math.round(degrees(wrap(azimuth))), zenith];
}

/** The gain of one port or two, with the arriving power over it. */
export function patternPlotSet(source: Source, request: PatternRequest, progress: Progress): PlotSet {
  const { array, channel } = source;
  const fields = requireFields(array);
  const { ports, polarization, withoutMaps } = request;
  const crossing = crossingOf(source, request);
  const mapped = polarization === 'auto' ? 'total' : polarization;
  const plans = planMaps(source, ports, mapped);
  const density = arrivalDensity(channel);
  const grids = (withoutMaps ? [] : plans).map((plan, i) =>
    plan.run(portion(progress, i / 2, (i + 1) / 2)).map((gain) => Math.max(FLOOR_DB, 10 * Math.log10(gain))),
  );
  const planes = PLANES.map((plane) => {
    const directions = directionsOf(plane, crossing);
    const cutPorts = ports.map((port): CutPort => ({
      port,
      coPolar: polarization === 'auto' ? coPolarOf(source, port, directions) : polarization,
    }));
    return { plane, directions, cutPorts, curves: cutCurves(source, cutPorts, directions) };
  });
  const isUnscaled = isDirectivity(source, ports);
  const { compared, notes: remarks } = compareEach(request.comparisons, (other, remark) => {
    if (!other.array.fields) throw new RangeError('It has no patterns.');
    const count = other.array.ports.length;
    const shared = ports.filter((port) => port < count);
    if (shared.length < ports.length) remark(`It has only ${counted(count, 'port')}.`);
    const tuned = tunedLike(source, other, remark);
    if (shared.length > 0 && isDirectivity(tuned, shared) !== isUnscaled)
      remark(`Its curves are ${isUnscaled ? 'realised gain' : 'directivity'}.`);
    planMaps(tuned, shared, mapped);
    return planes.map(({ cutPorts, directions }) =>
      cutCurves(
        tuned,
        cutPorts.filter(({ port }) => port < count),
        directions,
      ),
    );
  });
  const allCurves = [
    ...planes.map(({ curves }) => curves),
    ...compared.flatMap(({ result }) => result),
  ].flat();
  const peak = Math.max(...grids.map((grid) => max(grid)!), ...allCurves.map(peakOf));
  const top = 5 * Math.ceil((Math.max(peak, -20) + 0.5) / 5) + 0;
  const quantity = isUnscaled ? 'Directivity' : 'Realised gain';
  const scale = { label: `${quantity} (dBi)`, min: top - RANGE_DB, max: top };
  const isOnScale = (curve: Series): boolean => peakOf(curve) > scale.min;
  const hasArrivals = !isEven(density);

  const cuts = planes.map(({ plane, directions, curves }, index): [Plane, LinePlot] => {
    const own = curves.filter(
      (curve) => curve.style !== 'dashed' || polarization === 'total' || isOnScale(curve),
    );
    const arriving = directions.map((direction) => top + decibels(densityAt(density, direction)));
    const area: Series = {
      label: 'Arriving power',
      colour: ARRIVAL_COLOUR,
      style: 'area',
      x: CUT_ANGLES,
      y: arriving,
    };
    const series = [
      ...own,
      ...compared.flatMap((one) => comparedCurves(own, one.result[index].filter(isOnScale), one)),
      ...(hasArrivals && isOnScale(area) ? [area] : []),
    ];
    return [plane, withCurvesToldApart({ ...cutFrame(plane, crossing), y: scale, series })];
  });
  const naming = namingOf(source);
  const overlay =
    hasArrivals && !withoutMaps
      ? { contours: arrivalContours(density), arrivals: strongestArrivals(density) }
      : {};
  const maps = grids.map((grid, i): [string, MapPlot] => {
    const highest = max(grid)!;
    const note =
      highest > -100
        ? `Peak ${quantity.toLowerCase()}: ${signed(fixed(highest, 1))} dBi.`
        : 'It has no field in this polarisation.';
    const title = `${naming.noun} ${portName(naming, ports[i])}`;
    return [i ? 'partner' : 'map', { ...gainMap(grid, scale), ...overlay, title, note, crosshair: crossing }];
  });

  const isFine = fields.mixing && extentOf(array.layout.positions).diameter > RESOLVED_APERTURE;
  const hasCrossPolar = planes.some(({ curves }) =>
    curves.some((one) => one.style === 'dashed' && isOnScale(one)),
  );
  const common = [
    isUnscaled && 'The files do not give the efficiency, so this is directivity.',
    source.words.patternNote,
    !hasArrivals && 'Power arrives about equally from all directions.',
  ];
  const ofMaps = [
    mapped === 'total'
      ? 'The pattern is the total of both polarisations.'
      : `The pattern is of one polarisation: ${WAVE_NAMES[mapped]}.`,
    hasArrivals && 'Green marks the arriving power.',
    isFine && `Ripple finer than the ${SKY.step}° grid may be missing.`,
  ];
  const ofCuts = [
    polarization === 'total' && 'The cuts show both polarisations together.',
    polarization !== 'total' &&
      (hasCrossPolar ? 'Dashed curves are cross-polar.' : 'The cross-polar level is below the scale.'),
  ];
  const joined = (...sentences: (string | false | undefined)[]): string =>
    sentences.filter(Boolean).join(' ');
  return {
    plots: Object.fromEntries<MapPlot | LinePlot>([...maps, ...cuts]),
    notes: [joined(...ofMaps, ...ofCuts, ...common), ...remarks],
    partNotes: Object.fromEntries([
      ...maps.map(([name]) => [name, [joined(...ofMaps, ...common)]]),
      ...cuts.map(([name]) => [name, [joined(...ofCuts, ...common), ...remarks]]),
    ]),
  };
}

function cutFrame(plane: Plane, [azimuth, zenith]: Point): Pick<LinePlot, 'title' | 'polar' | 'x'> {
  return {
    title: plane === 'azimuth' ? `Azimuth cut at θ = ${zenith}°` : `Elevation cut at φ = ${signed(azimuth)}°`,
    polar: plane,
    x: { label: plane === 'azimuth' ? 'Azimuth φ (°)' : 'Zenith angle θ (°)', min: -180, max: 180 },
  };
}

function gainMap(grid: Float64Array, scale: PlotAxis): Omit<MapPlot, 'title'> {
  return {
    kind: 'map',
    x: { label: 'Azimuth φ (°)', min: -180, max: 180, isAngle: true },
    y: { label: 'Zenith angle θ (°)', min: 180, max: 0, isAngle: true },
    scale,
    columns: SKY.columns,
    levels: Uint8Array.from(grid, (level) =>
      Math.round(255 * Math.min(1, Math.max(0, (level - scale.min) / RANGE_DB))),
    ),
  };
}

function isDirectivity({ array }: Source, ports: number[]): boolean {
  const peakGains = array.peakGains();
  return ports.some((port) => peakGains[port] === null);
}

/** @throws TooMuchWork where the ports' patterns would take too long. */
function planMaps(
  source: Source,
  ports: number[],
  polarization: CutPort['coPolar'],
): ReturnType<typeof planGainMap>[] {
  const plans = ports.map((port) => planGainMap(source.array.fields!, port, polarization, SKY));
  refuseLongWork(
    source,
    sum(plans, ({ seconds }) => seconds),
    'Reduce the number of coupled elements.',
  );
  return plans;
}
