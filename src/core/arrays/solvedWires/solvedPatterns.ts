import { range } from 'd3-array';
import { unknownCounts } from '../../engine/moments/density';
import { Radiation } from '../../engine/moments/radiation';
import type { Problem, Solution } from '../../engine/moments/solve';
import { boundingSphere } from '../../model/metal';
import {
  directionAt,
  Field,
  KINKED_ACCURACY,
  type Direction,
  type Pattern,
} from '../../model/patterns/pattern';
import { PARTS } from '../../model/patterns/sampled/doubledSphere';
import { spectrumOf } from '../../model/patterns/sampled/spectrum';
import { SplineTable } from '../../model/patterns/sampled/splineTable';
import { TWO_PI } from '../../numerics/angles';
import type { Plan } from '../../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import type { Vector } from '../../numerics/vector';
// Up to this radius in radians, the sphere is sampled once and interpolated. Beyond it, each direction is summed.
const LARGEST_SAMPLED = 45;
const SECONDS = { point: 1.2e-8, term: 3e-9, spline: 2e-6, interpolated: 4.5e-7 };
// A ray that runs exactly along the ground still arrives.
const GRAZING = 1e-9;

export interface SolvedPatterns {
  /** About the centre of the metal. |F|² is the realised gain. */
  patterns: Pattern[];
  centre: Vector;
  /** To make them ready, once the currents are known. */
  seconds: number;
  prepare(progress: Progress): void;
}

type PortField = (port: number, direction: Direction, out: Field) => void;

/** Nothing is solved until a field is asked for. */
export function solvedPatterns(
  problem: Problem,
  solution: Plan<Solution>,
  isTilted: boolean,
): SolvedPatterns {
  const { metal, density, k } = problem;
  const { centre, radius } = boundingSphere(metal);
  const { hasGround } = metal.structure;
  const reach = k * radius;
  // The harmonics beyond the radius fall below 1e-6 within this many more.
  const steps = 2 * Math.ceil(reach + 4.5 * Math.cbrt(reach) + 3);
  const ports = metal.antennas.length;
  const { plates, wires, antennas } = unknownCounts(metal, density);
  const points = 2 * (plates / 1.5 + wires + antennas) * (hasGround ? 2 : 1);
  const isSampled = reach <= LARGEST_SAMPLED;

  let fieldOf: PortField | undefined;
  function prepared(progress: Progress): PortField {
    if (fieldOf) return fieldOf;
    const solved = solution.run(portion(progress, 0, 0));
    if (!known.has(solved)) {
      const radiation = new Radiation(solved, problem, centre);
      known.set(
        solved,
        isSampled ? interpolated(radiation, ports, steps, progress) : radiation.field.bind(radiation),
      );
    }
    return (fieldOf = known.get(solved)!);
  }

  // A tilted ground's edge no longer follows the array's angles, so the quadrature has to find it.
  const shape =
    hasGround && isTilted
      ? { accuracy: KINKED_ACCURACY, edge: ({ cosZenith }: Direction) => cosZenith + GRAZING }
      : {
          accuracy: 1e-6,
          harmonics: reach + 2,
          breaks: hasGround ? { zenith: [Math.PI / 2], azimuth: [] } : undefined,
        };
  const patterns = metal.antennas.map((_, port): Pattern => ({
    ...shape,
    directivity: 1,
    fieldSeconds: isSampled
      ? SECONDS.interpolated
      : points * (SECONDS.term + SECONDS.point / Math.sqrt(ports)),
    field(direction, _slant, out) {
      if (hasGround && direction.cosZenith < -GRAZING) out.setReal(0, 0);
      else (fieldOf ?? prepared(ignoreProgress))(port, direction, out);
    },
  }));
  const sampling =
    (steps ** 2 / 2) * (points * (SECONDS.point + ports * SECONDS.term) + 2 * ports * SECONDS.spline);
  return { patterns, centre, seconds: isSampled ? sampling : 0, prepare: prepared };
}

const known = new WeakMap<Solution, PortField>();

function interpolated(radiation: Radiation, ports: number, steps: number, progress: Progress): PortField {
  const spheres = range(ports).map(() => new Float64Array(PARTS * steps * steps));
  const field = new Field();
  for (let row = 0; row <= steps / 2; row++) {
    progress((1.4 * row) / steps);
    for (let column = 0; column < steps; column++) {
      const direction = directionAt((TWO_PI * column) / steps, (TWO_PI * row) / steps);
      const here = PARTS * (row * steps + column);
      const beyond = PARTS * (((steps - row) % steps) * steps + ((column + steps / 2) % steps));
      for (let port = 0; port < ports; port++) {
        radiation.field(port, direction, field);
        const values = spheres[port];
        values[beyond] = -(values[here] = field.thetaReal);
        values[beyond + 1] = -(values[here + 1] = field.thetaImag);
        values[beyond + 2] = -(values[here + 2] = field.phiReal);
        values[beyond + 3] = -(values[here + 3] = field.phiImag);
      }
    }
  }
  const tables = spheres.map((values, port) => {
    progress(0.7 + (0.3 * port) / ports);
    return new SplineTable(
      spectrumOf({ rows: steps, columns: steps, firstZenith: 0, firstAzimuth: 0, values }),
      { zenith: 0, azimuth: 0 },
      1,
    );
  });
  return (port, direction, out) => tables[port].field(direction, out);
}
