import { centroid, distance, scale, type Vector } from '../../numerics/vector';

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
