import { range } from 'd3-array';
import type { Correlation } from '../../model/antennaArray';
import { distinctAntennas, positionOf, type ElementsInChannel } from '../../model/elements';
import { TWO_PI, wrap } from '../../numerics/angles';
import { zeroMatrix } from '../../numerics/matrix';
import type { Plan } from '../../numerics/plan';
import type { Progress } from '../../numerics/progress';
import { distance, norm } from '../../numerics/vector';
import type { IntegrationScene } from '../quadrature/directions';
import { turnSeconds, withTurnedPairs, type TurnedPairs } from '../azimuthRotation/turnedPairs';
import { planTurnGrid } from '../azimuthRotation/turnGrid';

/**
 * For rings of equal counts whose elements face outward. A pair further round the ring is the first such
 * pair with the channel turned back. Undefined for any other array, and where only the product is accurate.
 */
export function byRingSymmetry(
  elements: ElementsInChannel,
  scene: IntegrationScene,
): Plan<Correlation> | undefined {
  const orbits = scene.antennas.every(({ pattern }) => pattern.kink) ? orbitsOf(elements) : undefined;
  if (!orbits) return undefined;
  const ports = orbits.map(([port]) => ({
    position: positionOf(elements, port),
    antenna: elements.ports[port].antenna,
  }));
  const grid = planTurnGrid({ ...scene, antennas: distinctAntennas(ports) }, orbits[0].length);
  if (!grid?.isPositive) return undefined;
  // With positive weights, the grid assumes no more of a kinked pattern than its floor, so no element is too weak.
  const task = {
    grid: { ...grid, leastPower: 0 },
    ports,
    channel: elements.channel,
    pairs: (ports.length * elements.ports.length) / 2,
  };
  return {
    seconds: turnSeconds(task),
    run: (progress) => withTurnedPairs(task, progress, (turned, rest) => fill(orbits, turned, rest))!,
  };
}

/** Each list is a port and then its copies, each one step further about the z axis. */
function orbitsOf({ ports, layout: { positions } }: ElementsInChannel): number[][] | undefined {
  const perSite = ports.length / positions.length;
  if (positions.length < 3 || !Number.isInteger(perSite)) return undefined;
  const count = Math.round(TWO_PI / wrap(ports[perSite].antenna.azimuth - ports[0].antenna.azimuth));
  if (!(count >= 3) || positions.length % count !== 0) return undefined;
  const orbits = range(0, positions.length, count).flatMap((site) =>
    range(perSite).map((place) => range(count).map((step) => (site + step) * perSite + place)),
  );
  const isCopy = (port: number, step: number, [first]: number[]): boolean => {
    const angle = (TWO_PI * step) / count;
    const [x, y, z] = positions[ports[first].site];
    const turned = [
      x * Math.cos(angle) - y * Math.sin(angle),
      x * Math.sin(angle) + y * Math.cos(angle),
      z,
    ] as const;
    return (
      distance(positions[ports[port].site], turned) <= 1e-13 * norm(turned) &&
      ports[port].antenna.isTurnedCopy(ports[first].antenna, angle)
    );
  };
  return orbits.every((orbit) => orbit.every(isCopy)) ? orbits : undefined;
}

function fill(orbits: number[][], turned: TurnedPairs, progress: Progress): Correlation {
  const count = orbits[0].length;
  const matrix = zeroMatrix(orbits.length * count);
  const { size, real, imag } = matrix;
  const powers = new Float64Array(size);
  const back = (step: number): number => (count - step) % count;
  const pairs = orbits.flatMap((_, first) =>
    range(first + 1).flatMap((second) =>
      (first === second ? range(1, (count + 1) / 2) : range(count)).map(
        (lead) => [first, second, lead] as const,
      ),
    ),
  );
  turned.correlate(pairs, progress, (values, index) => {
    const [first, second, lead] = pairs[index];
    orbits[first].forEach((m, step) => {
      const n = orbits[second][(step + lead) % count];
      real[m * size + n] = real[n * size + m] = values[2 * back(step)];
      imag[m * size + n] = 0 + values[2 * back(step) + 1];
      imag[n * size + m] = 0 - values[2 * back(step) + 1];
    });
  });
  orbits.forEach((orbit, index) =>
    orbit.forEach((m, step) => {
      real[m * size + m] = 1;
      powers[m] = turned.powers[index][back(step)];
    }),
  );
  return { matrix, powers };
}
