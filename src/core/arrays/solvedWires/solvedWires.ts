import { planElementCorrelation } from '../../engine/correlation/correlate';
import { isSphere } from '../../engine/correlation/sphere';
import { correlationOf } from '../../engine/covariance';
import { closeWires, faultOf, type MetalFault, type WireId } from '../../engine/moments/contacts';
import { sphereCovariance } from '../../engine/moments/radiation';
import { meshesOf, type Problem, type Solution } from '../../engine/moments/solve';
import type { Accuracy, AntennaArray, Caveat, Correlation, SolvedMetal } from '../../model/antennaArray';
import type { Channel } from '../../model/channel';
import type { Elements, Pair } from '../../model/elements';
import {
  composed,
  isTilted,
  turnedVector,
  unturnedVector,
  type Orientation,
} from '../../model/geometry/orientation';
import { Antenna } from '../../model/patterns/antenna';
import { slantable } from '../../model/patterns/sampled/mounted';
import { TWO_PI } from '../../numerics/angles';
import { mapPlan, type Plan } from '../../numerics/plan';
import { portion } from '../../numerics/progress';
import { add, scale, subtract, type Vector } from '../../numerics/vector';
import { planSolution, problemAt, type Hardware } from './acrossFrequency';
import { solvedPatterns } from './solvedPatterns';

export interface SolvedParts {
  hardware: Hardware;
  /** Ideal dipoles at the same sites, at the same frequency, and turned by the orientation. */
  standIn: AntennaArray;
  orientation: Orientation;
  /** The point that stays when the array is resized, before the orientation. */
  resizingCentre: Vector;
}

const NO_DIELECTRIC = 'The solver models bare metal, with no dielectric, housing or cable.';
const BARE_METAL: Caveat = {
  figures: ['returnLoss'],
  note: NO_DIELECTRIC,
  clause: 'for bare metal',
  isMajor: false,
  needsBand: false,
};
const LOSSLESS: Caveat = {
  figures: ['efficiency'],
  note: 'The antennas have no "conductivity", so the only losses are mismatch and coupling.',
  clause: 'for metal without loss',
  isMajor: false,
  needsBand: false,
};

/**
 * Wire antennas and the metal around them, solved together by the method of moments. `shared` is the solution of the
 * same metal in another orientation, whose cost, and that of its patterns, is counted there.
 */
export function solvedWires(parts: SolvedParts, shared?: Plan<Solution>): AntennaArray {
  const { hardware, standIn, orientation, resizingCentre } = parts;
  const { metal, ohms } = hardware;
  const { ports, layout, hertz } = standIn;
  const geometry = standIn.geometry!;
  const problem = problemAt(hardware, hertz);
  const ratio = problem.k / TWO_PI;
  const solution = shared ? { seconds: 0, run: shared.run } : planSolution(hardware, problem);
  const onSphere = mapPlan(solution, (solved) => sphereCovariance(solved, problem));
  const radiated = solvedPatterns(problem, solution, isTilted(orientation));
  const elements: Elements = {
    layout: { positions: [turnedVector(scale(radiated.centre, ratio), orientation)] },
    ports: radiated.patterns.map((pattern) => ({
      site: 0,
      antenna: new Antenna(orientation.roll === 0 ? pattern : slantable(pattern), {
        ...orientation,
        slant: orientation.roll,
      }),
    })),
  };
  const atFrequency = (other: number): AntennaArray =>
    solvedWires({ ...parts, standIn: standIn.atFrequency(other) });
  const placed = (positions: Vector[], moved: AntennaArray): AntennaArray =>
    solvedWires({ ...parts, hardware: { ...hardware, metal: { ...metal, positions } }, standIn: moved });
  const ones = (): number[] => ports.map(() => 1);
  let fault: { found: MetalFault | undefined } | undefined;
  const pairOf = ({ wire, ...rest }: MetalFault): Pair => {
    const other = 'other' in rest ? rest.other.port : undefined;
    return [other ?? wire.port ?? 0, wire.port ?? 0];
  };

  function correlation(channel: Channel, { roughness }: Accuracy): Plan<Correlation> {
    if (channel.xpr === 1 && isSphere(channel))
      return mapPlan(onSphere, ({ size, real, imag }) =>
        correlationOf({ size, real, imag: imag.map((value) => 0 + channel.phaseSign * value) }),
      );
    const integral = planElementCorrelation({ ...elements, channel, roughness }, 'exact');
    const seconds = solution.seconds + (shared ? 0 : radiated.seconds) + integral.seconds;
    const [solved, prepared] = [solution.seconds / seconds, 1 - integral.seconds / seconds];
    return {
      seconds,
      run(progress) {
        solution.run(portion(progress, 0, solved));
        radiated.prepare(portion(progress, solved, prepared));
        return integral.run(portion(progress, prepared, 1));
      },
    };
  }

  return {
    ports,
    layout,
    hertz,
    frequencies: 'any',
    atFrequency,
    turned: (by) =>
      solvedWires(
        { ...parts, standIn: standIn.turned(by), orientation: composed(orientation, by) },
        solution,
      ),
    whyNoCorrelation: undefined,
    correlation,
    whatToReduce: () =>
      `Reduce the number of antennas (${ports.length}), the size of the metal in wavelengths, or "refinement".`,
    efficiencies: () =>
      mapPlan(onSphere, ({ size, real }) => ports.map((_, port) => Math.max(0, real[port * (size + 1)]))),
    // The patterns are realised gains already.
    peakGains: ones,
    branchWeights: ones,
    fields: { elements, mixing: undefined },
    network: {
      references: ports.map(() => ohms),
      frequencies: 'any',
      scattering: (other) =>
        other === hertz ? mapPlan(solution, ({ s }) => s) : atFrequency(other!).network!.scattering(other),
      hasPhase: true,
      gap: undefined,
      remarks: ['Wire antennas, solved by the method of moments.', NO_DIELECTRIC],
    },
    geometry: {
      size: geometry.size,
      shape: geometry.shape,
      resized: (size) =>
        placed(
          metal.positions.map((position) =>
            add(resizingCentre, scale(subtract(position, resizingCentre), size / geometry.size || 0)),
          ),
          geometry.resized(size),
        ),
      moved: (positions) =>
        placed(
          positions.map((position) => scale(unturnedVector(position, orientation), 1 / ratio)),
          geometry.moved(positions),
        ),
      clash() {
        fault ??= { found: faultOf(metal) };
        return fault.found && pairOf(fault.found);
      },
      overlap(clearance) {
        const siteOf = ({ port }: WireId): number | undefined =>
          port === undefined ? undefined : metal.antennas[port].site;
        const close = closeWires(
          metal,
          () => clearance / ratio,
          (a, b) => siteOf(a) !== siteOf(b),
        );
        return close && pairOf(close);
      },
      uncoupled: undefined,
      standIn,
    },
    metal: {
      shapes: metal,
      orientation,
      ohms,
      mesh: () => wholeMesh(problem),
      currents: mapPlan(solution, segmentCurrents),
    },
    pair: undefined,
    feeding: undefined,
    caveats: [BARE_METAL, ...(metal.antennas.some(({ wires }) => wires[0].conductivity) ? [] : [LOSSLESS])],
  };
}

function wholeMesh(problem: Problem): ReturnType<SolvedMetal['mesh']> {
  const { structure, bodies } = meshesOf(problem);
  const gaps: number[][] = [];
  let first = structure.segments.length;
  for (const body of bodies) {
    for (const { port, segments } of body.gaps) gaps[port] = segments.map((segment) => first + segment);
    first += body.mesh.segments.length;
  }
  return {
    segments: [structure, ...bodies.map(({ mesh }) => mesh)].flatMap(({ segments }) => segments),
    gaps,
  };
}

/** A contact's copy of a segment carries a part of that segment's current. */
function segmentCurrents({ mesh: { segments }, currents }: Solution): Float32Array[] {
  const originals = new Map(
    segments.flatMap((segment, index) =>
      segment.isContact ? [] : [[String([segment.from, segment.to]), index] as const],
    ),
  );
  const owners = segments.map((segment, index) =>
    segment.isContact ? (originals.get(String([segment.from, segment.to])) ?? index) : index,
  );
  return currents.map((halves) => {
    const sums = new Float32Array(2 * segments.length);
    halves.forEach((value, at) => (sums[2 * owners[at >> 2] + (at % 2)] += value / 2));
    return sums;
  });
}
