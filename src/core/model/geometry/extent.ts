import { centroid, norm, subtract, type Vector } from '../../numerics/vector';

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
