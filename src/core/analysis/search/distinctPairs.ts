import { placedAntennas } from '../../engine/correlation/correlate';
import type { PlacedAntenna } from '../../engine/correlation/product';
import type { Elements, Pair } from '../../model/elements';
import type { Lattice } from '../../model/geometry/layout';
import { scale } from '../../numerics/vector';

/** The pairs, without repeats. `standIns` are two of `ports` that have the same |ρ|. */
export interface DistinctPairs {
  ports: PlacedAntenna[];
  pairs: { pair: Pair; standIns: Pair }[];
}

const MOST_IRREGULAR_PORTS = 600;

/** Undefined where there are too many to list. */
export function distinctPairs(elements: Elements): DistinctPairs | undefined {
  if (elements.layout.lattice) return latticePairs(elements, elements.layout.lattice);
  if (elements.ports.length > MOST_IRREGULAR_PORTS) return undefined;
  const pairs: DistinctPairs['pairs'] = [];
  for (let m = 0; m < elements.ports.length; m++) {
    for (let n = m + 1; n < elements.ports.length; n++) pairs.push({ pair: [m, n], standIns: [m, n] });
  }
  return { ports: placedAntennas(elements), pairs };
}

/** The first pair of each baseline and each two antennas, with stand-ins on two crossed arms. */
function latticePairs({ ports }: Elements, { cells, steps }: Lattice): DistinctPairs {
  const perSite = ports.length / cells.length;
  const result: DistinctPairs = { ports: [], pairs: [] };
  const onArms = new Map<string, number>();
  const standIn = (port: number, arm: 0 | 1, cell: number): number => {
    const key = `${port % perSite} ${cell && arm} ${cell}`;
    if (!onArms.has(key)) {
      onArms.set(
        key,
        result.ports.push({ antenna: ports[port].antenna, position: scale(steps[arm], cell) }) - 1,
      );
    }
    return onArms.get(key)!;
  };
  const seen = new Set<number>();
  for (let a = 0; a < cells.length; a++) {
    for (let b = a; b < cells.length; b++) {
      const i = cells[a][0] - cells[b][0];
      const j = cells[a][1] - cells[b][1];
      if (seen.has(i + 2 * cells.length * j)) continue;
      seen.add(i + 2 * cells.length * j);
      for (let m = a * perSite; m < (a + 1) * perSite; m++) {
        for (let n = Math.max(m + 1, b * perSite); n < (b + 1) * perSite; n++) {
          const standIns: Pair =
            i < 0 ? [standIn(n, 0, -i), standIn(m, 1, j)] : [standIn(m, 0, i), standIn(n, 1, -j)];
          result.pairs.push({ pair: [m, n], standIns });
        }
      }
    }
  }
  return result;
}
