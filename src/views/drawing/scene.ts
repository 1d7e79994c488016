import { rmsSpread } from '../../core/analysis/channel/spread';
import { isSphere } from '../../core/engine/correlation/sphere';
import type { Channel } from '../../core/model/channel';
import { directRayOf, partsOf } from '../../core/model/directRay';
import { extentOf } from '../../core/model/geometry/layout';
import { Antenna } from '../../core/model/patterns/antenna';
import { directionAt, Field } from '../../core/model/patterns/pattern';
import { elementsAtSites } from '../../core/model/scenario';
import { degrees, wrap } from '../../core/numerics/angles';
import type { Progress } from '../../core/numerics/progress';
import { scale, type Vector } from '../../core/numerics/vector';
import type { Design } from '../../document/design';
import { boundaryOf, drawnBoundary } from '../../document/model/outline';
import { siteElements } from '../../document/model/sites';
import type { Source } from '../../document/source';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { fixed, oneLine } from '../../text/wording';
import { binnedPower } from '../arrivals';
import { sceneMetalOf, type SceneMetal } from './metalScene';
import type { Projection } from './projection';

export interface SceneSite {
  /** In the design's unit. */
  position: Vector;
  firstPort: number;
  /** The direction of each element's polarisation on its boresight: a dipole's wire. */
  wires: Vector[];
  name?: string;
  /** The boresight, for a directional pattern. */
  facing?: Vector;
  isFixed?: boolean;
}

/** What the drawing shows. */
export interface DrawingScene {
  unit: string;
  sites: SceneSite[];
  /** Behind a feed: for each port, its elements. `firstPort` then counts elements. */
  members?: number[][];
  showsSlants: boolean;
  canDrag: boolean;
  /** The corners of the design's outline. */
  outline?: Vector[];
  metal?: SceneMetal;
  bestProjection: Projection;
  /** Amplitude against angle, peak 1, in equal steps around the circle. The zenith fills its first half. */
  azimuth: number[];
  zenith: number[];
  /** In radians. The spectra above are then those of the fading part, which a strong ray would hide. */
  directRay?: { azimuth: number; zenith: number };
  /** The mean direction and the RMS spreads, in words. */
  arrival: string;
}

const BINS = 240;
// In radians. Power from every azimuth has an RMS spread of 1.81.
const ALL_ROUND = 1.75;

/** `tuned` is the array at the frequency whose currents are shown. */
export function drawingSceneOf(
  source: Pick<Source, 'design' | 'array' | 'channel'>,
  tuned = source.array,
  progress: Progress = () => {},
): DrawingScene {
  const metal = tuned.metal && sceneMetalOf(tuned.metal, wavelengthsPerUnit(source.design), progress);
  const { design, array, channel } = source;
  const boundary = boundaryOf(source);
  const outline = boundary && drawnBoundary(source, boundary);
  const ray = directRayOf(channel);
  const directRay = ray && { azimuth: wrap(ray.azimuth.mean), zenith: ray.zenith.mean };
  const fading = partsOf(channel)?.fading ?? channel;
  let firstPort = 0;
  const elements = siteElements(design);
  const sites = elements.map(
    ({ pattern = 'isotropic', slants = [0], name, fixed: isFixed }, site): SceneSite => {
      const antennas = slants.map((_, slant) => elementsAtSites(array).ports[firstPort + slant].antenna);
      const [{ azimuth, downtilt }] = antennas;
      const isDirectional = pattern !== 'isotropic' && pattern !== 'dipole';
      return {
        position: scale(array.layout.positions[site], 1 / wavelengthsPerUnit(design)),
        firstPort: (firstPort += slants.length) - slants.length,
        wires: antennas.map((antenna) =>
          typeof pattern === 'string' && pattern !== 'dipole' ? fieldAhead(antenna) : antenna.up,
        ),
        name: name && oneLine(name, 24),
        isFixed,
        facing: isDirectional
          ? [
              Math.cos(downtilt) * Math.cos(azimuth),
              Math.cos(downtilt) * Math.sin(azimuth),
              -Math.sin(downtilt),
            ]
          : undefined,
      };
    },
  );
  return {
    unit: unitSymbol(design),
    sites,
    members: array.feeding?.members,
    metal,
    showsSlants:
      !metal && elements.some(({ pattern, slants }) => pattern === 'dipole' || slants?.some(Boolean)),
    canDrag: design.array.type === 'custom',
    outline,
    bestProjection: metal
      ? '3d'
      : bestProjection(
          design,
          outline
            ? [...sites.map(({ position }) => position), ...outline]
            : source.array.geometry!.shape.positions,
        ),
    azimuth: spectrum(fading, 'azimuth'),
    zenith: spectrum(fading, 'zenith'),
    directRay,
    arrival: describeArrival(fading, directRay),
  };
}

/** For a pattern whose slant only splits its field, which is then real. */
function fieldAhead(antenna: Antenna): Vector {
  const field = new Field();
  const direction = directionAt(antenna.azimuth, Math.PI / 2 + antenna.downtilt);
  antenna.receive(direction, 1, field);
  const { cosAzimuth, sinAzimuth, cosZenith, sinZenith } = direction;
  const { thetaReal: theta, phiReal: phi } = field;
  return [
    theta * cosZenith * cosAzimuth - phi * sinAzimuth,
    theta * cosZenith * sinAzimuth + phi * cosAzimuth,
    -theta * sinZenith,
  ];
}

/** 3D for a solid array, or else the view along the axis in which it is thinnest. Ties go to the top view, then the front. */
function bestProjection({ array }: Design, positions: Vector[]): Projection {
  const [x, y, z] = [0, 1, 2].map(
    (axis) => extentOf(positions.map((position) => [0, 0, position[axis]])).vertical,
  );
  const slack = 1e-6 * Math.max(x, y, z);
  const isSolid = Math.min(x, y, z) > 0.15 * Math.max(x, y, z);
  if (isSolid && array.type !== 'rectangular' && array.type !== 'linear') return '3d';
  if (z <= Math.min(x, y) + slack) return 'top';
  return x <= y + slack ? 'front' : 'side';
}

function spectrum(channel: Channel, angle: 'azimuth' | 'zenith'): number[] {
  const power = binnedPower(channel, angle, BINS);
  const peak = Math.max(...power);
  return power.map((value) => Number(Math.sqrt(value / peak).toFixed(3)));
}

function describeArrival(channel: Channel, ray: DrawingScene['directRay']): string {
  const [azimuth, zenith] = (['azimuth', 'zenith'] as const).map((angle) => {
    const { mean, spread } = rmsSpread(channel, angle);
    const range = `${fixed(degrees(mean), 0)}°±${fixed(degrees(spread), 0)}°`;
    return spread > ALL_ROUND ? 'all azimuths' : `${angle === 'azimuth' ? 'φ' : 'θ'} ${range}`;
  });
  const fading = isSphere(channel) ? 'all directions' : `${azimuth}, ${zenith}`;
  const direct = ray ? `; direct ray φ ${fixed(degrees(ray.azimuth), 0)}°` : '';
  return `${fading}${direct}`.replaceAll('-', '−');
}
