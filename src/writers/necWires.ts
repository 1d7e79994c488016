import { groups, least, sum } from 'd3-array';
import { SEAM } from '../core/engine/moments/meshing';
import type { SolvedMetal } from '../core/model/antennaArray';
import { placedWires, type Segment, type Wire } from '../core/model/metal';
import { TWO_PI } from '../core/numerics/angles';
import { distance, type Vector } from '../core/numerics/vector';

/** A straight wire in equal segments. Lengths are in the design's wavelengths. */
export interface NecWire extends Wire {
  segments: number;
}

/** Where a port is: its wire and that wire's segment, both counted from 1. */
export interface NecPort {
  tag: number;
  segment: number;
}

/** Where wires meet. NEC joins only ends that coincide. */
interface Joint {
  point: Vector;
  reach: number;
  /** Something stands on it, so it must stay where it is. */
  isHeld: boolean;
}

type JointedWire = Omit<NecWire, 'from' | 'to'> & { ends: Joint[] };

const SEGMENTS_PER_WAVELENGTH = 40;

/**
 * The metal as NEC wants it. NEC needs even segments around a source and has its own model of a free end, so wires
 * have their written lengths, and are cut evenly. A port's segment is the solver's gap. Plates keep the solver's grid.
 */
export function necWires(metal: SolvedMetal): { wires: NecWire[]; ports: NecPort[] } {
  const { structure, antennas } = metal.shapes;
  const { segments, gaps } = metal.mesh();
  const joints = new Joints(structure.hasGround);
  const wires: JointedWire[] = [];
  const addWire = ({ from, to, radius, conductivity }: Wire, count?: number): number =>
    wires.push({
      ends: [from, to].map((point) => joints.ofWire(point, radius)),
      radius,
      conductivity,
      segments: count ?? segmentCount(distance(from, to), radius),
    });

  const ports = placedWires(metal.shapes).map(([fed, ...others], port): NecPort => {
    const gap = sum(gaps[port], (index) => distance(segments[index].from, segments[index].to));
    const { isCentreFed } = antennas[port];
    const count = Math.max(1, Math.round(distance(fed.from, fed.to) / gap)) | Number(isCentreFed);
    const tag = addWire(fed, count);
    for (const wire of others) addWire(wire);
    return { tag, segment: isCentreFed ? (count + 1) / 2 : 1 };
  });
  for (const wire of structure.wires) addWire(wire);
  for (const { from, to, radius, width, conductivity, isContact } of segments) {
    if (!width || isContact) continue;
    // A grid's wire has the loss of its strip, and a skin's resistance falls as the root of the conductivity.
    const equivalent = conductivity && conductivity * (width / (TWO_PI * radius)) ** 2;
    const ends = [from, to].map((point) => joints.ofGrid(point, SEAM * width));
    wires.push({ ends, radius, conductivity: equivalent, segments: 1 });
  }
  wires.push(...standOnGrids(segments, joints));
  return {
    wires: wires.map(({ ends: [from, to], ...rest }) => ({ ...rest, from: from.point, to: to.point })),
    ports,
  };
}

/** The thin-wire kernel fails on segments that are shorter than they are thick. */
const segmentCount = (length: number, radius: number): number =>
  Math.max(
    1,
    Math.min(Math.ceil(length * SEGMENTS_PER_WAVELENGTH - 1e-6), Math.floor(length / (2 * radius))),
  );

/**
 * The solver feeds a foot from the corners of its cell, along spokes that may lie on the grid's wires. NEC cannot have
 * that, so the nearest corner moves under the foot. Returns a wire for each foot whose corner is taken.
 */
function standOnGrids(segments: Segment[], joints: Joints): JointedWire[] {
  const keyOf = ({ from, to }: Segment): string => String([from, to]);
  const metal = new Set(segments.filter(({ isContact }) => !isContact).map(keyOf));
  const spokes = segments.filter((segment) => segment.isContact && !metal.has(keyOf(segment)));
  const feet = groups(spokes, ({ to }) => String(to)).map(([, own]) => {
    const { from, to, radius } = least(own, (spoke: Segment) => distance(spoke.from, spoke.to))!;
    return { radius, corner: joints.ofGrid(from, SEAM * radius), foot: joints.ofWire(to, SEAM * radius) };
  });
  return feet.flatMap(({ radius, corner, foot }) => {
    if (corner.point === foot.point) return [];
    if (corner.isHeld) return [{ ends: [corner, foot], radius, conductivity: undefined, segments: 1 }];
    Object.assign(corner, { point: foot.point, isHeld: true });
    return [];
  });
}

class Joints {
  private readonly all: Joint[] = [];

  constructor(private readonly hasGround: boolean) {}

  /** Wires join where the end of one is within the other. */
  ofWire(point: Vector, radius: number): Joint {
    const joint =
      this.all.find((one) => distance(one.point, point) <= Math.max(radius, one.reach)) ??
      this.add(point, radius);
    joint.isHeld = true;
    return joint;
  }

  ofGrid(point: Vector, reach: number): Joint {
    const joint = this.all.find((one) => distance(one.point, point) <= reach);
    return joint ?? this.add(point, reach);
  }

  private add([x, y, z]: Vector, reach: number): Joint {
    const isGrounded = this.hasGround && z <= reach;
    return this.all[this.all.push({ point: [x, y, isGrounded ? 0 : z], reach, isHeld: isGrounded }) - 1];
  }
}
