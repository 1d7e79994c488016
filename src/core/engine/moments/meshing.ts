import { sort, sum } from 'd3-array';
import { isOnPlate, type Structure, type Wire } from '../../model/metal';
import { add, distance, norm, scale, subtract, type Vector } from '../../numerics/vector';
import { cutsOf, type Density } from './density';
import { lengthOf, Mesh, outward, type Current, type Half } from './mesh';
import { gridOf, sharesAt, type PlateGrid } from './plateGrid';
/** Metal that is joined up, or may be, with the segments of each of its ports' gaps. */
export interface Body {
  mesh: Mesh;
  gaps: { port: number; segments: number[] }[];
}

/** The ends of wires that meet at one point. */
interface Junction {
  point: Vector;
  reach: number;
  halves: Half[];
}

// Of a plate's cell. Plates that are written to meet do so to within rounding.
export const SEAM = 1e-3;

/** The structure's mesh, and how an antenna's wire takes its current from it. */
export class StructureMesh {
  readonly mesh = new Mesh();
  private readonly grids: { grid: PlateGrid; halves: Half[][] }[];
  private readonly junctions: Junction[];

  constructor(
    private readonly structure: Structure,
    private readonly density: Density,
  ) {
    const largestFirst = sort(structure.plates, ({ across, up }) => -norm(across) * norm(up));
    this.grids = largestFirst
      .map((plate) => gridOf(plate, density.cell))
      .map((grid) => ({ grid, halves: grid.nodes.map(() => []) }));
    const hosts = this.grids.map((_, index) => this.hostsOf(index));
    this.grids.forEach((_, index) => this.addGrid(index, hosts[index]));
    this.grids.forEach(({ grid, halves }, index) =>
      grid.nodes.forEach((point, node) =>
        this.connect(this.mesh, { point, reach: SEAM * grid.cell, halves: halves[node] }, hosts[index]),
      ),
    );
    this.junctions = [];
    const junctions = addWires(
      this.mesh,
      structure.wires.map((wire) => ({ wire })),
      density,
    ).junctions;
    for (const junction of junctions) if (!this.connect(this.mesh, junction)) capFreeEnd(this.mesh, junction);
    this.junctions = junctions;
  }

  /** The mesh of antennas that touch one another, or of one alone. */
  bodyOf(antennas: { port: number; wires: Wire[]; isCentreFed: boolean }[]): Body {
    const mesh = new Mesh();
    const { junctions, gaps } = addWires(
      mesh,
      antennas.flatMap(({ wires, isCentreFed }) =>
        wires.map((wire, index) => ({
          wire,
          feed: index > 0 ? undefined : isCentreFed ? ('middle' as const) : ('start' as const),
        })),
      ),
      this.density,
    );
    for (const junction of junctions) if (!this.connect(mesh, junction)) capFreeEnd(mesh, junction);
    return { mesh, gaps: gaps.map((segments, index) => ({ port: antennas[index].port, segments })) };
  }

  /** The other plates that this one's edge stands on. Of two that share an edge, the larger keeps it. */
  private hostsOf(index: number): number[] {
    const touching = (a: number, b: number): number => {
      const [{ grid }, other] = [this.grids[a], this.grids[b].grid];
      return sum(grid.rim, (point) => Number(isOnPlate(other.plate, point, SEAM * grid.cell)));
    };
    return [...this.grids.keys()].filter(
      (other) =>
        other !== index &&
        touching(index, other) > 0 &&
        (other < index
          ? touching(other, index) < 2 || touching(index, other) > 1
          : touching(other, index) < 2 && touching(index, other) > 1),
    );
  }

  /** Without the wires that lie in the ground or in another plate. */
  private addGrid(index: number, hosts: number[]): void {
    const { grid, halves } = this.grids[index];
    const { nodes, radius, cell, plate } = grid;
    for (const ends of grid.edges) {
      const [from, to] = ends.map((node) => nodes[node]);
      const isGrounded = [from, to].every((point) => this.isOnGround(point, SEAM * cell));
      if (
        isGrounded ||
        hosts.some((host) =>
          [from, to].every((point) => isOnPlate(this.grids[host].grid.plate, point, SEAM * cell)),
        )
      )
        continue;
      const first = this.mesh.add({ from, to, radius, width: cell, conductivity: plate.conductivity });
      ends.forEach((node, end) => halves[node].push(first + end));
    }
  }

  private isOnGround([, , z]: Vector, reach: number): boolean {
    return this.structure.hasGround && z <= reach;
  }

  /** Adds a junction's unknowns. False where it touches no other metal. */
  private connect(mesh: Mesh, { point, reach, halves }: Junction, plates = [...this.grids.keys()]): boolean {
    if (halves.length === 0) return true;
    if (this.isOnGround(point, reach)) {
      mesh.ground(halves);
      return true;
    }
    mesh.join(halves);
    const inflow = this.inflowAt(mesh, point, reach, plates);
    if (inflow) mesh.unknowns.push([[halves[0], outward(halves[0])], ...inflow]);
    return inflow !== undefined;
  }

  /**
   * A unit current from the structure into a point. On a plate it comes from the corners of the cell, each with its
   * share, so that the grid stays as it is wherever a foot stands. Its segments are added to `mesh`.
   */
  private inflowAt(mesh: Mesh, point: Vector, reach: number, plates: number[]): Current | undefined {
    const endingAt = (half: Half): Current => {
      const copy =
        mesh.add({ ...this.mesh.segments[half >> 1], conductivity: undefined, isContact: true }) + (half % 2);
      return [[copy, -outward(copy)]];
    };
    const index = plates.find((one) => isOnPlate(this.grids[one].grid.plate, point, reach));
    if (index === undefined) {
      const met = this.junctions?.find(
        (junction) => distance(junction.point, point) <= Math.max(reach, junction.reach),
      );
      return met && endingAt(met.halves[0]);
    }
    const { grid, halves } = this.grids[index];
    return sharesAt(grid, point).flatMap(({ node, share }) => {
      const from = grid.nodes[node];
      const others = [...this.grids.keys()].filter((one) => one !== index);
      const supply =
        halves[node].length > 0
          ? endingAt(halves[node][0])
          : this.isOnGround(from, reach)
            ? []
            : (this.inflowAt(
                mesh,
                from,
                SEAM * grid.cell,
                others.filter((one) => plates.includes(one)),
              ) ?? []);
      const isAtNode = distance(from, point) < SEAM * grid.cell;
      const spoke = isAtNode
        ? undefined
        : mesh.add({
            from,
            to: point,
            // As thick as the grid, so that a foot's inductance is the same wherever in its cell it stands.
            radius: grid.radius,
            conductivity: undefined,
            isContact: true,
          });
      const along: Current =
        spoke === undefined
          ? []
          : [
              [spoke, 1],
              [spoke + 1, 1],
            ];
      return [...supply, ...along].map(([half, weight]): Current[number] => [half, share * weight]);
    });
  }
}

/** Cuts the wires into segments. Their ends are left to be connected. */
function addWires(
  mesh: Mesh,
  wires: { wire: Wire; feed?: 'start' | 'middle' }[],
  density: Density,
): { junctions: Junction[]; gaps: number[][] } {
  const junctions: Junction[] = [];
  const gaps: number[][] = [];
  function junctionAt(point: Vector, reach: number): Junction {
    const known = junctions.find(
      (junction) => distance(junction.point, point) <= Math.max(reach, junction.reach),
    );
    return known ?? junctions[junctions.push({ point, reach, halves: [] }) - 1];
  }
  for (const { wire, feed } of wires) {
    const { radius, conductivity } = wire;
    const [start, end] = [wire.from, wire.to].map((point) => junctionAt(point, radius));
    const { cuts, gap } = cutsOf(wire, feed, density);
    const points = cuts.map((share) => add(start.point, scale(subtract(end.point, start.point), share)));
    const first = mesh.segments.length;
    for (let piece = 0; piece + 1 < points.length; piece++) {
      const half = mesh.add({ from: points[piece], to: points[piece + 1], radius, conductivity });
      if (piece > 0) mesh.join([half - 1, half]);
    }
    start.halves.push(2 * first);
    end.halves.push(2 * mesh.segments.length - 1);
    if (feed) gaps.push(gap.map((piece) => first + piece));
  }
  return { junctions, gaps };
}

/** The flat cap of a free end holds charge too. Half a radius more of wire has the same area. */
function capFreeEnd({ segments }: Mesh, { halves }: Junction): void {
  if (halves.length > 1) return;
  const segment = segments[halves[0] >> 1];
  const growth = scale(subtract(segment.to, segment.from), segment.radius / 2 / lengthOf(segment));
  if (halves[0] % 2 === 0) segment.from = subtract(segment.from, growth);
  else segment.to = add(segment.to, growth);
}
