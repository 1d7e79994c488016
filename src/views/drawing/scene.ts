import { TWO_PI } from '../../core/numerics/angles';
import { angularSamples } from '../../core/analysis/channel/spread';
import { extentOf } from '../../core/model/geometry/extent';
import type { Channel } from '../../core/model/model';
import { scale, type Vector } from '../../core/numerics/vector';
import type { Design } from '../../document/design';
import { siteElements } from '../../document/model/sites';
import type { Source } from '../../document/reading/read';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { oneLine } from '../../text/wording';
import type { Projection } from './projection';

export interface SceneSite {
  /** In the design's unit. */
  position: Vector;
  firstPort: number;
  /** In degrees, one for each port. */
  slants: number[];
  name?: string;
  /** The boresight, for a directional pattern. */
  facing?: Vector;
}

/** What the drawing shows. */
export interface DrawingScene {
  unit: string;
  sites: SceneSite[];
  showsSlants: boolean;
  canDrag: boolean;
  bestProjection: Projection;
  /** Amplitude against angle, peak 1, in equal steps around the circle. The zenith fills its first half. */
  azimuth: number[];
  zenith: number[];
}

const BINS = 240;
const BLUR = TWO_PI / BINS;

export function sceneOf({ design, model }: Pick<Source, 'design' | 'model'>): DrawingScene {
  let firstPort = 0;
  const elements = siteElements(design);
  const sites = elements.map(({ pattern = 'isotropic', slants = [0], name }, site): SceneSite => {
    const { azimuth, downtilt } = model.ports[firstPort].antenna;
    const isDirectional = pattern !== 'isotropic' && pattern !== 'dipole';
    return {
      position: scale(model.layout.positions[site], 1 / wavelengthsPerUnit(design)),
      firstPort: (firstPort += slants.length) - slants.length,
      slants,
      name: name && oneLine(name, 24),
      facing: isDirectional
        ? [
            Math.cos(downtilt) * Math.cos(azimuth),
            Math.cos(downtilt) * Math.sin(azimuth),
            -Math.sin(downtilt),
          ]
        : undefined,
    };
  });
  return {
    unit: unitSymbol(design),
    sites,
    showsSlants: elements.some(({ pattern, slants }) => pattern === 'dipole' || slants?.some(Boolean)),
    canDrag: design.array.type === 'custom',
    bestProjection: bestProjection(design, model.shape.positions),
    azimuth: spectrum(model.channel, 'azimuth'),
    zenith: spectrum(model.channel, 'zenith'),
  };
}

/** The view along the axis in which the array is thinnest. Ties go to the top view, then the front. */
function bestProjection({ array }: Design, positions: Vector[]): Projection {
  if (array.type === 'cylindrical') return 'top';
  const [x, y, z] = [0, 1, 2].map(
    (axis) => extentOf(positions.map((position) => [0, 0, position[axis]])).vertical,
  );
  const slack = 1e-6 * Math.max(x, y, z);
  if (z <= Math.min(x, y) + slack) return 'top';
  return x <= y + slack ? 'front' : 'side';
}

/** Blurred by one step, so that a single ray shows as a thin lobe. */
function spectrum(channel: Channel, angle: 'azimuth' | 'zenith'): number[] {
  const power = new Array<number>(BINS).fill(0);
  for (const sample of angularSamples(channel, angle, channel.clusters.length > 100 ? 20 : 5 / BLUR)) {
    const centre = sample.angle / BLUR;
    for (let bin = Math.ceil(centre - 5); bin < centre + 5; bin++) {
      power[((bin % BINS) + BINS) % BINS] += sample.weight * Math.exp(-((bin - centre) ** 2) / 2);
    }
  }
  const peak = Math.max(...power);
  return power.map((value) => Number(Math.sqrt(value / peak).toFixed(3)));
}
