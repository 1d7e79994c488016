import { positionOf, type Elements, type Pair } from '../../model/elements';
import { add, dot, norm, scale, subtract, type Vector } from '../../numerics/vector';
import { ARM } from './mutualImpedance';

// In wavelengths.
const TOUCHING = 1e-9;

export interface Wire {
  centre: Vector;
  axis: Vector;
}

export function wiresOf(elements: Elements): Wire[] {
  return elements.ports.map(({ antenna }, port) => ({
    centre: positionOf(elements, port),
    axis: antenna.up,
  }));
}

/** At one place and at right angles. By symmetry they do not couple. */
export function isCrossedPair(a: Wire, b: Wire): boolean {
  return Math.abs(dot(a.axis, b.axis)) < TOUCHING && norm(subtract(a.centre, b.centre)) < TOUCHING;
}

/** Tip to tip is no clash: no current flows there. */
function clash(a: Wire, b: Wire): boolean {
  const offset = subtract(b.centre, a.centre);
  if (dot(offset, offset) > (2 * ARM) ** 2 || isCrossedPair(a, b)) return false;
  const clamp = (along: number): number => Math.max(-ARM, Math.min(ARM, along));
  const [alignment, onA, onB] = [dot(a.axis, b.axis), dot(offset, a.axis), dot(offset, b.axis)];
  const skew = 1 - alignment ** 2;
  const guess = clamp(skew > 1e-14 ? (onA - alignment * onB) / skew : onA / 2);
  const t = clamp(guess * alignment - onB);
  const s = clamp(onA + t * alignment);
  const gap = norm(subtract(add(offset, scale(b.axis, t)), scale(a.axis, s)));
  return gap < TOUCHING && Math.min(Math.abs(s), Math.abs(t)) < ARM - TOUCHING;
}

/** The first two ports whose wires cross or overlap. */
export function clashingWires(elements: Elements): Pair | undefined {
  const wires = wiresOf(elements);
  for (let m = 0; m < wires.length; m++) {
    const [x, y, z] = wires[m].centre;
    for (let n = m + 1; n < wires.length; n++) {
      const other = wires[n].centre;
      const isNear = (other[0] - x) ** 2 + (other[1] - y) ** 2 + (other[2] - z) ** 2 <= (2 * ARM) ** 2;
      if (isNear && clash(wires[m], wires[n])) return [m, n];
    }
  }
  return undefined;
}
