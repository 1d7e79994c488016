import type { Layout } from './layout';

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
