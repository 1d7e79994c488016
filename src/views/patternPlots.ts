import { mean, range, sum } from 'd3-array';
import { contours } from 'd3-contour';
import type { Polarisation } from '../core/analysis/beam/steering';
import { planGainMap, portGain } from '../core/analysis/portGain';
import { requireFields } from '../core/model/antennaArray';
import { strongestCluster } from '../core/model/channel';
import { extentOf } from '../core/model/geometry/layout';
import { degrees, radians, wrap } from '../core/numerics/angles';
import { refuseLongWork } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import { counted, fixed } from '../text/wording';
import { arrivalDensity, SKY } from './arrivals';
import { withCurvesToldApart } from './coincident';
import { comparedCurves, compareEach, tunedLike, type ComparedDesign } from './comparisons';
import type { LinePlot, Series } from './linePlot';
import { ARRIVAL_COLOUR } from './palette';
import type { MapPlot, PlotSet } from './plotSet';
import { POLARISATION_NAMES } from './polarisations';
import { namingOf, portLabel, portName } from './portNames';
import type { Point } from './svg/markup';

export interface PatternOptions {
  polarization: Polarisation | 'total';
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
const FLOOR_DB = -200;

// In wavelengths. Beyond it, the ripple that a coupled neighbour adds is finer than the grid.
const RESOLVED_APERTURE = 12;

const decibels = (power: number): number => Math.max(FLOOR_DB, Number((10 * Math.log10(power)).toFixed(3)));
const highest = (values: ArrayLike<number>): number => Array.from(values).reduce((a, b) => Math.max(a, b));

/** The gain of one port or two, with the arriving power over it. */
export function patternPlotSet(source: Source, request: PatternRequest, progress: Progress): PlotSet {
  const { array, channel } = source;
  const fields = requireFields(array);
  const { ports, polarization, withoutMaps } = request;
  const strongest = strongestCluster(channel);
  const azimuth = Math.round(
    degrees(wrap(request.azimuth === undefined ? strongest.azimuth.mean : radians(request.azimuth))),
  );
  const zenith = Math.round(request.zenith ?? degrees(strongest.zenith.mean));
  if (!(zenith >= 0 && zenith <= 180))
    throw new RangeError(`The zenith must be from 0 to 180, not ${zenith}.`);
  const plans = planMaps(source, ports, polarization);
  const density = arrivalDensity(channel);
  const grids = (withoutMaps ? [] : plans).map((plan, i) =>
    plan.run(portion(progress, i / 2, (i + 1) / 2)).map((gain) => Math.max(FLOOR_DB, 10 * Math.log10(gain))),
  );
  const angles = range(-180, 181);
  const directions: Record<'azimuth' | 'zenith', (angle: number) => Point> = {
    azimuth: (angle) => [angle, zenith],
    zenith: (angle) => (angle < 0 ? [azimuth + 180, -angle] : [azimuth, angle]),
  };
  type Cuts = Record<keyof typeof directions, Series[]>;
  function cutsOf(own: Source, shown: number[]): Cuts {
    const naming = namingOf(own);
    const gains = shown.map((port) => portGain(own.array.fields!, port, polarization));
    const cutOf = (polar: keyof Cuts): Series[] =>
      shown.map((port, colour) => ({
        label: portLabel(naming, port) ? portName(naming, port) : `Port ${port + 1}`,
        id: `port ${port}`,
        colour,
        x: angles,
        y: angles.map(directions[polar]).map(([a, z]) => decibels(gains[colour](radians(a), radians(z)))),
        ...(colour > 0 && { style: 'dashed' as const }),
      }));
    return { azimuth: cutOf('azimuth'), zenith: cutOf('zenith') };
  }
  const isUnscaled = isDirectivity(source, ports);
  const cuts = cutsOf(source, ports);
  const { compared, notes: remarks } = compareEach(request.comparisons, (other, remark) => {
    if (!other.array.fields) throw new RangeError('It has no patterns.');
    const count = other.array.ports.length;
    const shared = ports.filter((port) => port < count);
    if (shared.length < ports.length) remark(`It has only ${counted(count, 'port')}.`);
    const tuned = tunedLike(source, other, remark);
    if (shared.length > 0 && isDirectivity(tuned, shared) !== isUnscaled)
      remark(`Its curves are ${isUnscaled ? 'realised gain' : 'directivity'}.`);
    planMaps(tuned, shared, polarization);
    return cutsOf(tuned, shared);
  });
  const curves = [cuts, ...compared.map(({ result }) => result)].flatMap((one) => [
    ...one.azimuth,
    ...one.zenith,
  ]);
  const peak = highest([...grids, ...curves.map(({ y }) => y as number[])].map(highest));
  const top = 5 * Math.ceil((Math.max(peak, -20) + 0.5) / 5) + 0;
  const scale = { label: `${isUnscaled ? 'Directivity' : 'Gain'} (dBi)`, min: top - RANGE_DB, max: top };
  const naming = namingOf(source);

  const cut = (polar: keyof typeof directions, title: string): LinePlot =>
    withCurvesToldApart({
      title,
      polar,
      x: { label: polar === 'azimuth' ? 'Azimuth φ (°)' : 'Zenith θ (°)', min: -180, max: 180 },
      y: scale,
      series: [
        {
          label: 'Arriving power',
          colour: ARRIVAL_COLOUR,
          style: 'area',
          x: angles,
          y: angles.map((angle) => top + decibels(densityAt(density, directions[polar](angle)))),
        },
        ...cuts[polar],
        ...compared.flatMap((one) => comparedCurves(cuts[polar], one.result[polar], one)),
      ],
    });
  const arriving = withoutMaps ? [] : arrivalContours(density);
  const maps = grids.map((grid, i): [string, MapPlot] => [
    i ? 'partner' : 'map',
    {
      kind: 'map',
      title: `Port ${portName(naming, ports[i])}: ${highest(grid) > -100 ? `peak ${fixed(highest(grid), 1)} dBi` : 'none'}`,
      x: { label: 'Azimuth φ (°)', min: -180, max: 180, isAngle: true },
      y: { label: 'Zenith θ (°)', min: 180, max: 0, isAngle: true },
      scale,
      columns: SKY.columns,
      levels: Uint8Array.from(grid, (level) =>
        Math.round(255 * Math.min(1, Math.max(0, (level - scale.min) / RANGE_DB))),
      ),
      contours: arriving,
      crosshair: [azimuth, zenith],
    },
  ]);
  const isFine = fields.mixing && extentOf(array.layout.positions).diameter > RESOLVED_APERTURE;
  const notes = [
    `${POLARISATION_NAMES[polarization]}.`,
    isUnscaled ? 'The files do not fix the efficiency, so this is directivity.' : 'Realised gain.',
    source.words.patternNote,
    isFine && `Ripple finer than the ${SKY.step}° grid may be missing.`,
    !withoutMaps && arriving.length === 0 && 'Power arrives about equally from everywhere.',
    'In a cut, the arriving power peaks at the rim. Ports also differ in phase, which gain does not show.',
  ];
  return {
    plots: {
      ...Object.fromEntries(maps),
      azimuth: cut('azimuth', `Azimuth cut at θ = ${zenith}°`),
      zenith: cut('zenith', `Zenith cut at φ = ${azimuth}°`),
    },
    notes: [notes.filter(Boolean).join(' '), ...remarks],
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
  polarization: PatternOptions['polarization'],
): ReturnType<typeof planGainMap>[] {
  const plans = ports.map((port) => planGainMap(source.array.fields!, port, polarization, SKY));
  refuseLongWork(
    source,
    sum(plans, ({ seconds }) => seconds),
    'Reduce the number of coupled elements.',
  );
  return plans;
}

/** At whole degrees, which lie on the grid or halfway between its points. */
function densityAt(density: Float64Array, [azimuth, zenith]: Point): number {
  const [column, row] = [((azimuth + 540) % 360) / SKY.step, zenith / SKY.step];
  const roundings = [Math.floor, Math.ceil];
  return mean(
    roundings.flatMap((down) => roundings.map((across) => density[down(row) * SKY.columns + across(column)])),
  )!;
}

/** Without the stretches that only close a contour along the map's edge. */
function arrivalContours(density: Float64Array): NonNullable<MapPlot['contours']> {
  const { step, columns, rows } = SKY;
  const tracer = contours().size([columns, rows]);
  return [-3, -10].flatMap((level) => {
    const paths: Point[][] = [];
    for (const ring of tracer.contour(Array.from(density), 10 ** (level / 10)).coordinates.flat()) {
      paths.push([]);
      for (const [x, y] of ring) {
        if (x < 0.5 || y < 0.5 || x > columns - 0.5 || y > rows - 0.5) paths.push([]);
        else
          paths
            .at(-1)!
            .push([Number((step * (x - 0.5) - 180).toFixed(1)), Number((step * (y - 0.5)).toFixed(1))]);
      }
    }
    const drawn = paths.filter(({ length }) => length > 1);
    const label = `${level === -3 ? 'Arriving power ' : ''}−${-level} dB`;
    return drawn.length > 0 ? [{ label, isDashed: level < -3, paths: drawn }] : [];
  });
}
