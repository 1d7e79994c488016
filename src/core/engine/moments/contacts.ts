import { group, range, sum } from 'd3-array';
import { beyondEdge, heightOver, isOnPlate, placedWires, type Metal, type Wire } from '../../model/metal';
import { add, distance, dot, norm, scale, subtract, type Vector } from '../../numerics/vector';
import { lengthOf } from './mesh';
/** A wire of a port's antenna, or else of the structure. */
export interface WireId {
  port: number | undefined;
  wire: number;
}

/** Why metal cannot be solved as it is laid out. */
export type MetalFault =
  | { kind: 'crossing'; wire: WireId; other: WireId; gap: number }
  | { kind: 'underGround' | 'alongGround'; wire: WireId }
  | { kind: 'throughPlate' | 'alongPlate'; wire: WireId; plate: number }
  | { kind: 'unsupported'; wire: WireId };

// Two wires that leave one point closer together than this cosine lie on one another.
const FOLDED = 0.998;

const meet = (a: Wire, p: Vector, b: Wire, q: Vector): boolean =>
  distance(p, q) <= Math.max(a.radius, b.radius);

/** Between the wires' axes. */
export function distanceBetween(a: Pick<Wire, 'from' | 'to'>, b: Pick<Wire, 'from' | 'to'>): number {
  const [u, v, offset] = [subtract(a.to, a.from), subtract(b.to, b.from), subtract(b.from, a.from)];
  const [uu, uv, vv, onA, onB] = [dot(u, u), dot(u, v), dot(v, v), dot(offset, u), dot(offset, v)];
  const clamp = (share: number): number => Math.max(0, Math.min(1, share));
  const skew = uu * vv - uv * uv;
  const guess = skew > 1e-12 * uu * vv ? clamp((onA * vv - onB * uv) / skew) : 0.5;
  const t = clamp((guess * uv - onB) / vv);
  const s = clamp((onA + t * uv) / uu);
  return norm(subtract(add(offset, scale(v, t)), scale(u, s)));
}

/** Visits the pairs of wires whose surfaces may come within `reach`, until one gives a result. */
function findAmongNear<Result>(
  wires: Wire[],
  reach: (wire: Wire) => number,
  visit: (m: number, n: number) => Result | undefined,
): Result | undefined {
  const balls = wires.map((wire) => ({
    middle: scale(add(wire.from, wire.to), 0.5),
    radius: lengthOf(wire) / 2 + wire.radius + reach(wire),
  }));
  for (let n = 1; n < wires.length; n++) {
    const {
      middle: [x, y, z],
      radius,
    } = balls[n];
    for (let m = 0; m < n; m++) {
      const { middle, radius: other } = balls[m];
      if ((middle[0] - x) ** 2 + (middle[1] - y) ** 2 + (middle[2] - z) ** 2 > (radius + other) ** 2)
        continue;
      const result = visit(m, n);
      if (result !== undefined) return result;
    }
  }
  return undefined;
}

/** Each wire's direction away from an end that the two share. */
function sharedEnd(a: Wire, b: Wire): [Vector, Vector] | undefined {
  for (const [p, awayP] of [
    [a.from, a.to],
    [a.to, a.from],
  ])
    for (const [q, awayQ] of [
      [b.from, b.to],
      [b.to, b.from],
    ])
      if (meet(a, p, b, q)) return [subtract(awayP, p), subtract(awayQ, q)];
  return undefined;
}

/** The ports in groups whose wires are joined end to end. Most are alone. */
export function touchingGroups(placed: Wire[][]): number[][] {
  const owners = placed.flatMap((wires, port) => wires.map(() => port));
  const wires = placed.flat();
  let labels = [...placed.keys()];
  findAmongNear(
    wires,
    () => 0,
    (m, n) => {
      const [kept, replaced] = [labels[owners[m]], labels[owners[n]]];
      if (kept !== replaced && sharedEnd(wires[m], wires[n]))
        labels = labels.map((label) => (label === replaced ? kept : label));
      return undefined;
    },
  );
  return [...group(placed.keys(), (port) => labels[port]).values()];
}

function namedWires(metal: Metal): { wires: Wire[]; ids: WireId[] } {
  const owners = [metal.structure.wires, ...placedWires(metal)];
  return {
    wires: owners.flat(),
    ids: owners.flatMap((wires, index) =>
      wires.map((_, wire) => ({ port: index > 0 ? index - 1 : undefined, wire })),
    ),
  };
}

/** Two dipoles that share their middle at right angles pass through each other's gap, and do not couple. */
function isSquareCross(a: Wire, b: Wire): boolean {
  const slack = 1e-6 * lengthOf(a);
  return (
    distance(add(a.from, a.to), add(b.from, b.to)) < slack &&
    Math.abs(dot(subtract(a.to, a.from), subtract(b.to, b.from))) < slack * lengthOf(b)
  );
}

/** The first two wires that are not joined, and whose surfaces come closer than `clearance` gives for them. */
export function closeWires(
  metal: Metal,
  clearance: (wire: Wire) => number,
  isCounted: (a: WireId, b: WireId) => boolean = () => true,
): Extract<MetalFault, { kind: 'crossing' }> | undefined {
  const { wires, ids } = namedWires(metal);
  const isDipole = ({ port, wire }: WireId): boolean =>
    port !== undefined && wire === 0 && metal.antennas[port].isCentreFed;
  return findAmongNear(wires, clearance, (m, n) => {
    const [a, b] = [wires[m], wires[n]];
    if (!isCounted(ids[m], ids[n]) || (isDipole(ids[m]) && isDipole(ids[n]) && isSquareCross(a, b)))
      return undefined;
    const ways = sharedEnd(a, b);
    if (ways && dot(...ways) < FOLDED * norm(ways[0]) * norm(ways[1])) return undefined;
    const gap = distanceBetween(a, b) - a.radius - b.radius;
    return gap < Math.max(clearance(a), clearance(b)) - 1e-12
      ? { kind: 'crossing', wire: ids[n], other: ids[m], gap }
      : undefined;
  });
}

export function faultOf(metal: Metal): MetalFault | undefined {
  const { hasGround, plates } = metal.structure;
  const { wires, ids } = namedWires(metal);
  for (const [index, { from, to, radius }] of wires.entries()) {
    const wire = ids[index];
    if (hasGround && Math.min(from[2], to[2]) < -radius) return { kind: 'underGround', wire };
    if (hasGround && Math.max(from[2], to[2]) <= radius) return { kind: 'alongGround', wire };
    const at = (share: number): Vector => add(from, scale(subtract(to, from), share));
    for (const [plate, own] of plates.entries()) {
      const [start, end] = [heightOver(own, from), heightOver(own, to)];
      if (
        Math.min(start, end) < -radius &&
        Math.max(start, end) > radius &&
        beyondEdge(own, at(start / (start - end))) < radius
      )
        return { kind: 'throughPlate', wire, plate };
      if (
        Math.max(Math.abs(start), Math.abs(end)) <= radius &&
        range(1, 8).some((eighth) => beyondEdge(own, at(eighth / 8)) < 1e-9)
      )
        return { kind: 'alongPlate', wire, plate };
    }
  }
  for (const [
    port,
    {
      site,
      feet,
      wires: [{ radius }],
    },
  ] of metal.antennas.entries()) {
    const stands = (foot: Vector): boolean =>
      (hasGround && foot[2] <= radius) ||
      plates.some((plate) => isOnPlate(plate, foot, radius)) ||
      sum(wires, (wire) =>
        sum([wire.from, wire.to], (end) => Number(distance(end, foot) <= Math.max(radius, wire.radius))),
      ) > 1;
    if (!feet.every((foot) => stands(add(foot, metal.positions[site]))))
      return { kind: 'unsupported', wire: { port, wire: 0 } };
  }
  return closeWires(metal, () => 0);
}
