import { centroid, distance, dot, norm, scale, subtract, type Vector } from '../../numerics/vector';

/** Where an array's sites are. */
export interface Layout {
  positions: Vector[];
  /** The azimuth each site faces, where the geometry decides it. */
  facings?: number[];
  lattice?: Lattice;
}

/** Up to a common offset, site s is at cells[s][0] · steps[0] + cells[s][1] · steps[1]. Cells count from 0. */
export interface Lattice {
  steps: readonly [Vector, Vector];
  cells: (readonly [number, number])[];
}

export function scaleLayout({ positions, facings, lattice }: Layout, by: number): Layout {
  return {
    positions: positions.map((position) => scale(position, by)),
    facings,
    lattice: lattice && { ...lattice, steps: [scale(lattice.steps[0], by), scale(lattice.steps[1], by)] },
  };
}

export function radiusAboutCentroid(positions: Vector[]): number {
  const centre = centroid(positions);
  return positions.reduce((largest, position) => Math.max(largest, distance(position, centre)), 0);
}

export interface Ring {
  radius: number;
  angles: number[];
  height: number;
}

/** Horizontal rings about the z axis, each site facing outward. */
export function ringsLayout(rings: Ring[]): Layout {
  return {
    positions: rings.flatMap(({ radius, angles, height }) =>
      angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), height] as const),
    ),
    facings: rings.flatMap(({ angles }) => angles),
  };
}

/** The longest baseline in wavelengths: overall, seen from above, and in height. */
export interface Extent {
  diameter: number;
  horizontal: number;
  vertical: number;
}

export function extentOf(positions: readonly Vector[]): Extent {
  const centre = centroid(positions);
  const points = positions.map((position) => subtract(position, centre));
  if (!points.every((point) => Number.isFinite(norm(point)))) {
    return { diameter: Infinity, horizontal: Infinity, vertical: Infinity };
  }
  const heights = points.map(([, , z]) => z);
  const vertical = Math.max(...heights) - Math.min(...heights);
  const horizontal = longestBaseline(points.map(([x, y]) => [x, y, 0]));
  return { diameter: vertical === 0 ? horizontal : longestBaseline(points), horizontal, vertical };
}

/** Outermost points first: a pair whose radii sum to less than the best so far cannot beat it. */
function longestBaseline(centred: Vector[]): number {
  const points = centred
    .map(([x, y, z]) => ({ x, y, z, radius: Math.sqrt(x * x + y * y + z * z) }))
    .sort((a, b) => b.radius - a.radius);
  let longest = 0;
  for (let m = 1; m < points.length; m++) {
    const a = points[m];
    for (let n = 0; n < m && a.radius + points[n].radius > longest * (1 + 1e-12); n++) {
      const b = points[n];
      longest = Math.max(longest, Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2));
    }
  }
  return longest;
}

/** The layout as a size times a shape. By default the size is the radius about the centroid. */
export function sizeAndShapeOf(
  layout: Layout,
  size = radiusAboutCentroid(layout.positions),
): { size: number; shape: Layout } {
  // Shifted first, so that a far-off origin costs no digits.
  const positions = layout.positions.map((position) => subtract(position, layout.positions[0]));
  return { size, shape: scaleLayout({ ...layout, positions }, size > 0 ? 1 / size : 0) };
}

/** The two points that are nearest each other, by their indices. Undefined for fewer than two. */
export function closestPoints(
  points: readonly Vector[],
): { pair: [number, number]; distance: number } | undefined {
  // Sorted along a direction that no lattice follows, only near neighbours in the list can be nearest.
  const along = points.map((point) => dot(point, [0.6, 0.48, 0.64]));
  const order = [...points.keys()].sort((a, b) => along[a] - along[b]);
  let closest: ReturnType<typeof closestPoints>;
  order.forEach((m, i) => {
    for (
      let k = i + 1;
      k < order.length && along[order[k]] - along[m] < (closest?.distance ?? Infinity);
      k++
    ) {
      const [n, apart] = [order[k], distance(points[m], points[order[k]])];
      if (!closest || apart < closest.distance * (1 - 1e-12))
        closest = { pair: m < n ? [m, n] : [n, m], distance: apart };
    }
  });
  return closest;
}
