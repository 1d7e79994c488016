import { hexagonLayout, lineLayout, panelLayout } from '../../core/model/geometry/lattices';
import { ringsLayout, type Layout, type Ring } from '../../core/model/geometry/layout';
import { bearing } from '../../core/numerics/angles';
import { AXES, scale, type Vector } from '../../core/numerics/vector';
import type { ArraySpec, RingSpec } from '../schema/array';
import { customSites, ringAngles } from './sites';

export const PLANE_AXES = { yz: [AXES.y, AXES.z], xy: [AXES.x, AXES.y] } as const;

/** `unit` is the wavelengths in one of the array's lengths. */
export function layoutOf(array: ArraySpec, unit: number): Layout {
  const ring = (spec: RingSpec, height = 0): Ring => ({
    radius: spec.radius * unit,
    angles: ringAngles(spec).map(bearing),
    height: height * unit,
  });
  const steps = (plane: keyof typeof PLANE_AXES = 'yz', across: number, up: number): [Vector, Vector] => [
    scale(PLANE_AXES[plane][0], across * unit),
    scale(PLANE_AXES[plane][1], up * unit),
  ];
  switch (array.type) {
    case 'circular':
      return ringsLayout([ring(array)]);
    case 'concentric':
      return ringsLayout(array.rings.map((spec) => ring(spec)));
    case 'cylindrical': {
      const { rows, rowSpacing } = array;
      return ringsLayout(
        Array.from({ length: rows }, (_, row) => ring(array, (row - (rows - 1) / 2) * rowSpacing)),
      );
    }
    case 'linear':
      return lineLayout(array.count, scale(AXES[array.axis ?? 'y'], array.spacing * unit));
    case 'rectangular':
      return panelLayout(
        array.rows,
        array.columns,
        steps(array.plane, array.spacing, array.rowSpacing ?? array.spacing),
      );
    case 'hexagonal':
      return hexagonLayout(array.rings, steps(array.plane, array.spacing, array.spacing));
    case 'embedded':
      return {
        positions: (array.ports ?? []).map(({ origin: [x, y, z = 0] = [0, 0] }) => scale([x, y, z], unit)),
      };
    case 'custom':
      return { positions: customSites(array).map(({ position: [x, y, z = 0] }) => scale([x, y, z], unit)) };
  }
}
