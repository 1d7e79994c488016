import { ambiguityOf, type Ambiguity } from '../core/analysis/beam/ambiguity';
import { steerBeam, type Beam } from '../core/analysis/beam/beam';
import { planBearingErrors } from '../core/analysis/beam/bearingError';
import { POLARISATIONS } from '../core/analysis/beam/steering';
import { METRICS_LIMITS } from '../core/analysis/metrics';
import { requireFields, type AntennaArray } from '../core/model/antennaArray';
import { bearing, degrees, radians } from '../core/numerics/angles';
import { runWithinLimit } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import { sectorOf } from '../document/bearings';
import type { Source } from '../document/source';
import { oneOf } from '../text/wording';
import type { BeamFigures, BeamOptions } from './types';

export const BEAM_DEFAULTS = {
  azimuth: 0,
  zenith: 90,
  polarization: 'vertical',
  snrDb: 10,
  snapshots: 100,
} as const;

const MAP_CELLS = 180;

/** How alike every two bearings of the sector look, pooled by maximum, 0 to 255. */
export interface BearingMap extends Ambiguity {
  cells: number;
  levels: Uint8Array;
}

export interface FullBeam extends BeamFigures, Required<BeamOptions> {
  beam: Beam | undefined;
  map: BearingMap;
}

const maps = new WeakMap<AntennaArray, Map<string, BearingMap>>();

/** It does not depend on the steering, so it is kept. */
function bearingMap(source: Source, polarisation: FullBeam['polarization'], progress: Progress): BearingMap {
  const { design, array } = source;
  const known = maps.get(array) ?? maps.set(array, new Map()).get(array)!;
  if (!known.has(polarisation)) {
    let [cells, levels] = [0, new Uint8Array()];
    const onRow = (row: number, squares: Float64Array): void => {
      if (row === 0) levels = new Uint8Array((cells = Math.min(MAP_CELLS, squares.length)) ** 2);
      const start = cells * Math.floor((row * cells) / squares.length);
      for (let column = 0; column < squares.length; column++) {
        const at = start + Math.floor((column * cells) / squares.length);
        levels[at] = Math.max(levels[at], Math.round(255 * Math.min(1, Math.sqrt(squares[column]))));
      }
    };
    const ambiguity = ambiguityOf(source, sectorOf(design), progress, { polarisation, onRow });
    known.set(polarisation, { ...ambiguity, cells, levels });
  }
  return known.get(polarisation)!;
}

/** The Cramér–Rao bound for a source at each of these azimuths. All angles are in degrees. */
export function bearingErrors(
  source: Source,
  azimuths: number[],
  { zenith, polarization, snrDb, snapshots }: Omit<Required<BeamOptions>, 'azimuth'>,
  progress: Progress,
): (number | null)[] {
  const plan = planBearingErrors(source.array, azimuths.map(bearing), {
    zenith: radians(zenith),
    polarisation: polarization,
  });
  const averaging = Math.sqrt(snapshots) * 10 ** (snrDb / 20);
  return runWithinLimit(source, plan, 'Reduce the number of elements.', progress).map(
    (error) => error && degrees(error) / averaging,
  );
}

export function beamOf(source: Source, options: BeamOptions, progress: Progress): FullBeam {
  const {
    azimuth = BEAM_DEFAULTS.azimuth,
    zenith = BEAM_DEFAULTS.zenith,
    polarization = BEAM_DEFAULTS.polarization,
    snrDb = BEAM_DEFAULTS.snrDb,
    snapshots = BEAM_DEFAULTS.snapshots,
  } = options;
  requireFields(source.array, 'a beam');
  if (!Number.isFinite(azimuth))
    throw new RangeError(`The azimuth must be a number of degrees, not ${azimuth}.`);
  if (!(zenith >= 0 && zenith <= 180))
    throw new RangeError(`The zenith must be from 0 to 180, not ${zenith}.`);
  if (!Object.hasOwn(POLARISATIONS, polarization))
    throw new RangeError(`The polarization must be ${oneOf(Object.keys(POLARISATIONS))}.`);
  const { min, max } = METRICS_LIMITS.snrDb;
  if (!(snrDb >= min && snrDb <= max))
    throw new RangeError(`The SNR in dB must be from ${min} to ${max}, not ${snrDb}.`);
  if (!(Number.isInteger(snapshots) && snapshots >= 1))
    throw new RangeError(`The number of snapshots must be a whole number, 1 or more, not ${snapshots}.`);
  const settings = { zenith, polarization, snrDb, snapshots };
  const aim = { azimuth: bearing(azimuth), zenith: radians(zenith), polarisation: polarization };
  const beam = steerBeam(source, aim, portion(progress, 0, 0.6));
  const map = bearingMap(source, polarization, portion(progress, 0.6, 1));
  const inDegrees = (angle: number | null | undefined): number | null => (angle ? degrees(angle) : null);
  const decibels = (ratio: number | undefined): number | null => (ratio ? 10 * Math.log10(ratio) : null);
  return {
    azimuth,
    ...settings,
    directivityDbi: decibels(beam?.directivity),
    azimuthBeamwidth: inDegrees(beam?.azimuth.width),
    zenithBeamwidth: inDegrees(beam?.zenith.width),
    sidelobeDb: decibels(beam?.azimuth.sidelobe?.ratio),
    ambiguity: map.hasNoResponse ? null : map.level,
    ambiguousBearings: map.bearings ? [degrees(map.bearings[0]), degrees(map.bearings[1])] : null,
    bearingErrorDeg: bearingErrors(source, [azimuth], settings, portion(progress, 1, 1))[0],
    beam,
    map,
  };
}

/** The fields that the library and the CLI promise. */
export function publicBeam(full: FullBeam): BeamFigures {
  const { directivityDbi, azimuthBeamwidth, zenithBeamwidth, sidelobeDb, ambiguity, ambiguousBearings } =
    full;
  return {
    directivityDbi,
    azimuthBeamwidth,
    zenithBeamwidth,
    sidelobeDb,
    ambiguity,
    ambiguousBearings,
    bearingErrorDeg: full.bearingErrorDeg,
  };
}
