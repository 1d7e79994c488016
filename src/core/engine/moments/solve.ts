import { range, sum } from 'd3-array';
import { placedWires, type Metal } from '../../model/metal';
import { placeInRow } from '../../numerics/algebra/complexVector';
import { withWorkspace } from '../../numerics/kernel/workspace';
import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import { portion, type Progress } from '../../numerics/progress';
import { Recent } from '../../numerics/recent';
import { touchingGroups } from './contacts';
import { unknownCounts, type Density } from './density';
import { lengthOf, Mesh, type Current } from './mesh';
import { StructureMesh, type Body } from './meshing';
import { addReactions, addSkinImpedance, type Block } from './reactions';
import { samplesOf, type Samples } from './samples';
import { skinImpedance, type Scale } from './skin';
import { even, rowStart, System } from './system';

/** Metal at one frequency, with every port in the same load. */
export interface Problem {
  metal: Metal;
  density: Density;
  /** In radians for each of the design's wavelengths. */
  k: number;
  ohms: number;
  scale: Scale | undefined;
}

export interface Solution {
  s: ComplexMatrix;
  /** The structure's, and then the antennas'. */
  mesh: Mesh;
  /** For each port, the complex current of every half, with 1 V behind that port's load. */
  currents: Float64Array[];
}

const MEGABYTE = 2 ** 20;
const SECONDS = { pair: 1.1e-7, product: 6.5e-10, segment: 3e-5, call: 2e-4, copy: 3e-9 };

const structures = new Recent<StructureMesh>(4);
/** The structure comes first in the matrix, so its rows of the factor hold wherever the antennas stand. */
const factors = new Recent<Float64Array>(400 * MEGABYTE);
/** And an antenna's rows hold in the structure's columns for as long as it stays in its place. */
const couplings = new Recent<Float64Array>(48 * MEGABYTE);
const solutions = new Recent<Solution>(96 * MEGABYTE);

/** For the structure, which is factored once for each frequency, and for the rest. */
export function solvingSeconds(metal: Metal, density: Density): { structure: number; antennas: number } {
  const { plates, wires, antennas } = unknownCounts(metal, density);
  const [fixed, segments] = [plates + wires, plates / 1.5 + wires];
  const all = fixed + antennas;
  const images = metal.structure.hasGround ? 2 : 1;
  return {
    structure:
      (images * segments ** 2 * SECONDS.pair) / 2 +
      (fixed ** 3 * SECONDS.product) / 6 +
      segments * SECONDS.segment,
    antennas:
      SECONDS.call +
      antennas *
        (images * (segments * (plates > 0 ? 2 : 1) + antennas / 2) * SECONDS.pair + SECONDS.segment) +
      ((all ** 3 - fixed ** 3) / 6 + metal.antennas.length * (all ** 2 - fixed ** 2 / 2)) * SECONDS.product +
      fixed ** 2 * SECONDS.copy,
  };
}

export function meshesOf({ metal, density }: Pick<Problem, 'metal' | 'density'>): {
  structure: Mesh;
  bodies: Body[];
} {
  const structure = structures.get(
    JSON.stringify([metal.structure, density]),
    () => new StructureMesh(metal.structure, density),
  );
  const placed = placedWires(metal);
  const bodies = touchingGroups(placed).map((ports) =>
    structure.bodyOf(
      ports.map((port) => ({ port, wires: placed[port], isCentreFed: metal.antennas[port].isCentreFed })),
    ),
  );
  return { structure: structure.mesh, bodies };
}

/** Recent answers are kept, so that an edit which leaves the metal alone solves nothing again. */
export function solveMetal(problem: Problem, progress: Progress): Solution {
  const { metal, density } = problem;
  const key = JSON.stringify(problem);
  const segments = sum(Object.values(unknownCounts(metal, density)));
  return solutions.get(
    key,
    () => solveAnew(problem, progress),
    key.length + segments * (200 + 32 * metal.antennas.length),
  );
}

function solveAnew(problem: Problem, progress: Progress): Solution {
  const { metal, density, k, ohms, scale } = problem;
  const { structure, bodies } = meshesOf(problem);
  const structureKey = JSON.stringify([metal.structure, density, k, scale]);
  const seconds = solvingSeconds(metal, density);
  const split = factors.peek(structureKey) ? 0 : seconds.structure / (seconds.structure + seconds.antennas);
  const fixed = even(structure.unknowns.length);
  const factor =
    fixed > 0
      ? factors.get(
          structureKey,
          () => factorAlone(structure, problem, portion(progress, 0, split)),
          8 * rowStart(fixed),
        )
      : undefined;
  const rest = portion(progress, split, 1);

  const moving = Mesh.of(bodies.map(({ mesh }) => mesh));
  const ports = metal.antennas.length;
  const size = fixed + even(moving.unknowns.length);
  return withWorkspace((workspace) => {
    const system = new System(workspace, size, ports, factor);
    const { memory, rows } = system;
    if (fixed > 0)
      coupleToStructure(system, { structure, structureKey, bodies }, problem, portion(rest, 0, 0.4));
    const block = { memory, rows: rows.subarray(fixed), firstColumn: fixed, isSymmetric: true };
    fill(moving, problem, block, portion(rest, fixed > 0 ? 0.4 : 0, 0.5));
    const gaps = gapsOf(bodies, k, fixed);
    gaps.forEach((gap, port) => {
      for (const [row, weight] of gap) {
        memory[rows[size + port] + placeInRow(row)] = weight;
        for (const [column, other] of gap)
          if (column <= row) memory[rows[row] + placeInRow(column)] += ohms * weight * other;
      }
    });
    system.factor(fixed, portion(rest, 0.5, 0.9));
    const unknowns = system.substitute(portion(rest, 0.9, 1));

    const s = zeroMatrix(ports);
    gaps.forEach((gap, m) =>
      unknowns.forEach((own, n) => {
        s.real[m * ports + n] =
          Number(m === n) - 2 * ohms * sum(gap, ([row, weight]) => weight * own[placeInRow(row)]);
        s.imag[m * ports + n] = -2 * ohms * sum(gap, ([row, weight]) => weight * own[placeInRow(row) + 2]);
      }),
    );
    if (!unknowns.every((own) => Number.isFinite(own[placeInRow(fixed)])))
      throw new RangeError(
        'The currents on this metal have no solution. Check for wires that lie on one another.',
      );
    const mesh = Mesh.of([structure, moving]);
    const { starts, unknowns: owners, weights } = samplesOf(mesh, k);
    const padding = fixed - structure.unknowns.length;
    const currents = unknowns.map((own) => {
      const halves = new Float64Array(2 * (starts.length - 1));
      for (let half = 0; half + 1 < starts.length; half++) {
        for (let i = starts[half]; i < starts[half + 1]; i++) {
          const at = placeInRow(owners[i] < structure.unknowns.length ? owners[i] : owners[i] + padding);
          halves[2 * half] += weights[i] * own[at];
          halves[2 * half + 1] += weights[i] * own[at + 2];
        }
      }
      return halves;
    });
    return { s, mesh, currents };
  });
}

/** A mesh's reactions with itself, or with another `source`, and with that one's image. */
function fill(
  mesh: Mesh,
  { metal, k, scale }: Problem,
  block: Block,
  progress: Progress,
  source?: Samples[],
): void {
  const tested = samplesOf(mesh, k);
  const sources = source ?? (metal.structure.hasGround ? [tested, samplesOf(mesh, k, -1)] : [tested]);
  sources.forEach((one, i) =>
    addReactions(tested, one, k, block, portion(progress, i / sources.length, (i + 1) / sources.length)),
  );
  if (!source) addSkinImpedance(tested, (segment) => skinImpedance(mesh.segments[segment], scale), block);
}

function factorAlone(structure: Mesh, problem: Problem, progress: Progress): Float64Array {
  return withWorkspace((workspace) => {
    const system = new System(workspace, even(structure.unknowns.length), 0);
    fill(structure, problem, { ...system, firstColumn: 0, isSymmetric: true }, portion(progress, 0, 0.2));
    system.factor(0, portion(progress, 0.2, 1));
    return system.memory.slice(0, rowStart(system.size));
  });
}

/** Gives the antennas' rows their part of the factor in the structure's columns. */
function coupleToStructure(
  system: System,
  { structure, structureKey, bodies }: { structure: Mesh; structureKey: string; bodies: Body[] },
  problem: Problem,
  progress: Progress,
): void {
  const { memory, rows } = system;
  const fixed = even(structure.unknowns.length);
  const sources = ([1, -1] as const)
    .slice(0, problem.metal.structure.hasGround ? 2 : 1)
    .map((mirror) => samplesOf(structure, problem.k, mirror));
  let next = fixed;
  const fresh = bodies.flatMap(({ mesh }, index) => {
    const own = range(next, (next += mesh.unknowns.length));
    const key = structureKey + JSON.stringify(mesh.segments);
    const known = couplings.peek(key);
    if (known)
      own.forEach((row, i) => memory.set(known.subarray(2 * fixed * i, 2 * fixed * (i + 1)), rows[row]));
    else {
      const step = portion(progress, (0.3 * index) / bodies.length, (0.3 * (index + 1)) / bodies.length);
      fill(
        mesh,
        problem,
        { memory, rows: rows.subarray(own[0]), firstColumn: 0, isSymmetric: false },
        step,
        sources,
      );
    }
    return known ? [] : [{ key, own }];
  });
  system.factorLeading(
    fixed,
    fresh.flatMap(({ own }) => own),
    portion(progress, 0.3, 1),
  );
  for (const { key, own } of fresh) {
    const kept = new Float64Array(2 * fixed * own.length);
    own.forEach((row, i) => kept.set(memory.subarray(rows[row], rows[row] + 2 * fixed), 2 * fixed * i));
    couplings.get(key, () => kept, kept.byteLength);
  }
}

/** A port's volt is spread evenly along its gap, and its current is the mean there: a weight for each unknown. */
function gapsOf(bodies: Body[], k: number, first: number): [row: number, weight: number][][] {
  const all: [number, number][][] = [];
  for (const { mesh, gaps } of bodies) {
    for (const { port, segments } of gaps) {
      const whole = sum(segments, (segment) => lengthOf(mesh.segments[segment]));
      const meanOf = ([half, weight]: Current[number]): number =>
        segments.includes(half >> 1)
          ? (weight * Math.tan((k * lengthOf(mesh.segments[half >> 1])) / 2)) / (k * whole)
          : 0;
      all[port] = mesh.unknowns
        .map((current, index): [number, number] => [first + index, sum(current, meanOf)])
        .filter(([, weight]) => weight !== 0);
    }
    first += mesh.unknowns.length;
  }
  return all;
}
