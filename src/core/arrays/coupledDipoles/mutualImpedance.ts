import { FREE_SPACE_OHMS } from '../../model/patterns/pattern';
import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';
import { EULER_GAMMA, exponentialIntegral } from '../../numerics/exponentialIntegral';
import { gaussLegendre } from '../../numerics/gaussLegendre';
import { dot, type Vector } from '../../numerics/vector';
import { ARM } from '../dipoleWires';

// Thin half-wave dipoles with sinusoidal currents, by the induced-EMF method, in exp(+jωt).

const OHMS = FREE_SPACE_OHMS / (4 * Math.PI);
const PARALLEL = 1 - 1e-15;
const SHORTEST_PANEL = 1e-11;

const fullTurn = exponentialIntegral(TWO_PI);

export const SELF_IMPEDANCE: Complex = {
  real: OHMS * (EULER_GAMMA + Math.log(TWO_PI) + fullTurn.real),
  imag: OHMS * (fullTurn.imag + Math.PI / 2),
};

/** Between a dipole at the origin and one at `offset`, along the two unit vectors. They must not cross. */
export function mutualImpedance(offset: Vector, first: Vector, second: Vector): Complex {
  const alignment = dot(first, second);
  if (Math.abs(alignment) < PARALLEL) return skewImpedance(offset, first, second);
  const height = dot(offset, first);
  const apartSquared =
    (offset[0] - height * first[0]) ** 2 +
    (offset[1] - height * first[1]) ** 2 +
    (offset[2] - height * first[2]) ** 2;
  const { real, imag } = parallelImpedance(Math.max(apartSquared, 1e-26), height);
  return { real: Math.sign(alignment) * real, imag: Math.sign(alignment) * imag };
}

/** Carter's closed form: second differences of E₁(jk(R ∓ u)) over u = height − ½, height and height + ½. */
function parallelImpedance(apartSquared: number, height: number): Complex {
  const up = secondDifference(apartSquared, height);
  if (height === 0) return { real: OHMS * up.real, imag: OHMS * up.imag };
  const down = secondDifference(apartSquared, -height);
  const [cos, sin] = [Math.cos(TWO_PI * height), Math.sin(TWO_PI * height)];
  return {
    real: (OHMS / 2) * (cos * (up.real + down.real) + sin * (up.imag - down.imag)),
    imag: (OHMS / 2) * (cos * (up.imag + down.imag) - sin * (up.real - down.real)),
  };
}

function secondDifference(apartSquared: number, height: number): Complex {
  const below = integralAt(apartSquared, height - 2 * ARM);
  const level = integralAt(apartSquared, height);
  const above = integralAt(apartSquared, height + 2 * ARM);
  return { real: below.real - 2 * level.real + above.real, imag: below.imag - 2 * level.imag + above.imag };
}

function integralAt(apartSquared: number, u: number): Complex {
  const range = Math.sqrt(apartSquared + u * u);
  return exponentialIntegral(TWO_PI * (u > 0 ? apartSquared / (range + u) : range - u));
}

/** The first's near field along the second, times the second's current. Panels shrink towards the first wire. */
function skewImpedance(offset: Vector, first: Vector, second: Vector): Complex {
  const { nodes, weights } = gaussLegendre(12);
  const [alignment, height] = [dot(first, second), dot(offset, first)];
  const [x, y, z] = offset.map((value, axis) => value - height * first[axis]);
  const [dx, dy, dz] = second.map((value, axis) => value - alignment * first[axis]);
  const offAxisSquared = (s: number): number => (x + s * dx) ** 2 + (y + s * dy) ** 2 + (z + s * dz) ** 2;
  const total = { real: 0, imag: 0 };

  function addPanel(middle: number, half: number): void {
    const beyondTip = Math.max(0, Math.abs(height + middle * alignment) - ARM);
    if (offAxisSquared(middle) + beyondTip ** 2 < (2 * half) ** 2 && half > SHORTEST_PANEL) {
      addPanel(middle - half / 2, half / 2);
      addPanel(middle + half / 2, half / 2);
      return;
    }
    for (let node = 0; node < nodes.length; node++) {
      const s = middle + half * nodes[node];
      const squared = offAxisSquared(s);
      const outward =
        squared > 1e-20 ? ((x + s * dx) * dx + (y + s * dy) * dy + (z + s * dz) * dz) / squared : 0;
      const current = OHMS * half * weights[node] * Math.cos(TWO_PI * s);
      // Two spherical waves, one from each tip.
      for (let tip = -ARM; tip <= ARM; tip += 2 * ARM) {
        const along = height + s * alignment - tip;
        const range = Math.sqrt(squared + along * along);
        const amplitude = (current * (alignment - along * outward)) / range;
        total.real += amplitude * Math.sin(TWO_PI * range);
        total.imag += amplitude * Math.cos(TWO_PI * range);
      }
    }
  }

  addPanel(0, ARM);
  return total;
}
