import { joinedBy, type Feed, type FeedStep, type FeedLine, type Part } from '../../model/feed';
import { TWO_PI } from '../../numerics/angles';
import {
  fromPolar,
  ONE,
  plusReal,
  reciprocal,
  scaledBy,
  times,
  ZERO,
  type Complex,
} from '../../numerics/complex';
import type { ComplexMatrix } from '../../numerics/matrix';
import { dot, type Vector } from '../../numerics/vector';

/**
 * A small network on some ports. In its S those ports come first, and then its sides towards the radio, which take
 * the places of the first of them.
 */
export interface Junction {
  /** The index of the step that it belongs to. */
  step: number;
  ports: number[];
  /** Undefined where a block's sweep does not reach. */
  scattering(): ComplexMatrix | undefined;
}

// Stands for the infinite reactance of 0 F. Its square is still a number.
const OPEN_OHMS = 1e100;

/** In ohms, in exp(+jωt). A part's loss is in series with it. */
export function impedanceOf({ unit, value, q }: Part, hertz = 0): Complex {
  if (unit === 'Ω') return { real: value, imag: 0 };
  const reactance =
    unit === 'H' ? TWO_PI * hertz * value : Math.max(-OPEN_OHMS, -1 / (TWO_PI * hertz * value));
  return { real: Math.abs(reactance) / q, imag: reactance };
}

/** A two-port that is the same from both sides. */
export interface SymmetricTwoPort {
  back: Complex;
  through: Complex;
}

export function seriesTwoPort(impedance: Complex, ohms: number): SymmetricTwoPort {
  const through = scaledBy(reciprocal(plusReal(impedance, 2 * ohms)), 2 * ohms);
  return { back: plusReal(scaledBy(through, -1), 1), through };
}

export function shuntTwoPort(impedance: Complex, ohms: number): SymmetricTwoPort {
  const back = scaledBy(reciprocal(plusReal(scaledBy(impedance, 2), ohms)), -ohms);
  return { back, through: plusReal(back, 1) };
}

function lineTwoPort(
  { wavelengths, ohms: own, lossDb }: FeedLine,
  ratio: number,
  ohms: number,
): SymmetricTwoPort {
  const delay = fromPolar(10 ** (-lossDb / 20), -TWO_PI * wavelengths * ratio);
  const mismatch = own === undefined ? 0 : (own - ohms) / (own + ohms);
  const twice = times(delay, delay);
  const echoes = reciprocal(plusReal(scaledBy(twice, -(mismatch ** 2)), 1));
  return {
    back: times(plusReal(scaledBy(twice, -mismatch), mismatch), echoes),
    through: times(scaledBy(delay, 1 - mismatch ** 2), echoes),
  };
}

function matrixOf(rows: Complex[][]): ComplexMatrix {
  const entries = rows.flat();
  return {
    size: rows.length,
    real: Float64Array.from(entries, ({ real }) => real),
    imag: Float64Array.from(entries, ({ imag }) => imag),
  };
}

const twoPortMatrix = ({ back, through }: SymmetricTwoPort): ComplexMatrix =>
  matrixOf([
    [back, through],
    [through, back],
  ]);

/** With u = (√R₁, −√R₂), either side reflects −u uᵀ / (2Z + uᵀu). */
function bridgeMatrix(impedance: Complex, [first, second]: number[]): ComplexMatrix {
  const factor = reciprocal(plusReal(scaledBy(impedance, 2), first + second));
  const u = [Math.sqrt(first), -Math.sqrt(second)];
  const sides = [0, 1, 2, 3];
  return matrixOf(
    sides.map((m) =>
      sides.map((n) => plusReal(scaledBy(factor, -u[m % 2] * u[n % 2]), Number(Math.abs(m - n) === 2))),
    ),
  );
}

function loadMatrix(impedance: Complex, ohms: number): ComplexMatrix {
  return matrixOf([[times(plusReal(impedance, -ohms), reciprocal(plusReal(impedance, ohms)))]]);
}

/** A combiner of many ports is a chain of combiners of two, so that no junction is large. */
function combiners([first, ...others]: number[], weights: Complex[]): Omit<Junction, 'step'>[] {
  let sofar = weights[0];
  return others.map((port, i) => {
    const length = Math.hypot(sofar.real, sofar.imag, weights[i + 1].real, weights[i + 1].imag);
    const [a, b] =
      length > 0 ? [sofar, weights[i + 1]].map((weight) => scaledBy(weight, 1 / length)) : [ONE, ZERO];
    sofar = { real: length, imag: 0 };
    return {
      ports: [first, port],
      scattering: () =>
        matrixOf([
          [ZERO, ZERO, a],
          [ZERO, ZERO, b],
          [a, b, ZERO],
        ]),
    };
  });
}

/** `positions` are the antennas', in wavelengths at that frequency. */
export function junctionsOf(feed: Feed, hertz: number | undefined, positions: Vector[]): Junction[] {
  const { references, up } = feed;

  function ofStep(step: FeedStep): Omit<Junction, 'step'>[] {
    const onEach = (scattering: (ohms: number) => ComplexMatrix | undefined): Omit<Junction, 'step'>[] =>
      step.ports.map((port) => ({ ports: [port], scattering: () => scattering(references[port]) }));
    const across = (scattering: (ohms: number[]) => ComplexMatrix | undefined): Omit<Junction, 'step'>[] => [
      { ports: step.ports, scattering: () => scattering(step.ports.map((port) => references[port])) },
    ];
    switch (step.kind) {
      case 'series':
        return onEach((ohms) => twoPortMatrix(seriesTwoPort(impedanceOf(step.part, hertz), ohms)));
      case 'shunt':
        return onEach((ohms) => twoPortMatrix(shuntTwoPort(impedanceOf(step.part, hertz), ohms)));
      case 'bridge':
        return across((ohms) => bridgeMatrix(impedanceOf(step.part, hertz), ohms));
      case 'terminate':
        return onEach((ohms) => loadMatrix(impedanceOf(step.part, hertz), ohms));
      case 'line':
        return onEach((ohms) => twoPortMatrix(lineTwoPort(step, hertz ? hertz / feed.hertz! : 1, ohms)));
      case 'block':
        return step.block.size === 2
          ? onEach((ohms) => step.block.scattering(hertz!, [ohms, ohms]))
          : across((ohms) => step.block.scattering(hertz!, [...ohms, ...ohms]));
      case 'combine':
        return combiners(step.ports, step.weights);
      case 'subarrays': {
        // True delays, so the tilt holds at every frequency and every row spacing.
        const phaseOf = (port: number): number => TWO_PI * dot(positions[port], up) * Math.sin(step.downtilt);
        return joinedBy(step).flatMap((ports) =>
          combiners(
            ports,
            ports.map((port) => fromPolar(1, phaseOf(port) - phaseOf(ports[0]))),
          ),
        );
      }
    }
  }
  return feed.steps.flatMap((step, index) =>
    ofStep(step).map(({ ports, scattering }) => ({ step: index, ports, scattering })),
  );
}
