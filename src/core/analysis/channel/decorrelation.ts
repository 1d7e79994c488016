import { idealElements } from '../../arrays/idealElements';
import type { Channel } from '../../model/channel';
import { UPRIGHT } from '../../model/geometry/orientation';
import { Antenna } from '../../model/patterns/antenna';
import { isotropic } from '../../model/patterns/builtIn';
import type { Scenario } from '../../model/scenario';
import { DEFAULT_WORK_LIMIT } from '../../numerics/plan';
import type { Progress } from '../../numerics/progress';
import { ORIGIN, type Vector } from '../../numerics/vector';
import { firstCrossing, type Crossing } from '../search/crossing';

/** How far apart along a unit vector two isotropic elements must be for |ρ| to fall to the level. */
export function decorrelationDistance(
  channel: Channel,
  direction: Vector,
  level: number,
  progress: Progress,
): Crossing {
  const antenna = new Antenna(isotropic, { azimuth: 0, downtilt: 0, slant: 0 });
  const layout = { positions: [ORIGIN, direction] };
  const ports = [0, 1].map((site) => ({ site, antenna }));
  const array = idealElements({
    layout,
    shape: layout,
    size: 1,
    ports,
    hertz: undefined,
    frequencies: undefined,
    orientation: UPRIGHT,
    portsAt: () => ports,
  });
  const scenario: Scenario = {
    array,
    channel,
    band: undefined,
    poses: undefined,
    method: 'exact',
    workLimit: DEFAULT_WORK_LIMIT,
  };
  return firstCrossing(scenario, [0, 1], { from: 0, limit: 1e5, level, budget: { seconds: 0.15 }, progress });
}
