import { least, max, range } from 'd3-array';
import { impedanceOf } from '../../engine/feed/junctions';
import type { Pair } from '../../model/elements';
import type { Part } from '../../model/feed';
import { TWO_PI } from '../../numerics/angles';
import { fromPolar, plusReal, reciprocal, scaledBy, times, type Complex } from '../../numerics/complex';
import type { ComplexMatrix } from '../../numerics/matrix';
import type { MatchProblem } from './matchSearch';

/** Equal lines on two ports, and then a part between them. */
export interface Decoupler {
  /** Each line's electrical length at the middle of the samples; 0 for none. */
  wavelengths: number;
  part: Part;
}

const LINE_STEPS = 50;
// Lines are proposed only where they leave this share of the coupled power, or less.
const WORTH_LINES = 0.5;

/**
 * A part cancels only the imaginary part of the admittance between two ports, so lines first turn that admittance
 * imaginary. The best with no lines comes first, and the one with lines follows if it is clearly better.
 */
export function decouplers(
  { samples, references, parts }: MatchProblem,
  pair: Pair,
  middle: number,
): Decoupler[] {
  const ohms = pair.map((port) => references[port]);
  const bridges = parts.map((part) => samples.map(({ hertz }) => reciprocal(impedanceOf(part, hertz))));
  const trials = range(LINE_STEPS).map((step) => {
    const wavelengths = (0.5 * step) / LINE_STEPS;
    const admittances = samples.map(({ s, hertz }) => admittancesOf(s, pair, (wavelengths * hertz) / middle));
    // What would couple once each port is matched by itself.
    const coupled = (index: number): number =>
      max(admittances, ({ own, mutual }, i) => {
        const { real, imag } = bridges[index][i];
        const across = Math.sqrt(ohms[0] * ohms[1]);
        const conductances = (own[0] + real * ohms[0]) * (own[1] + real * ohms[1]);
        return conductances > 0
          ? ((mutual.real - real * across) ** 2 + (mutual.imag - imag * across) ** 2) / conductances
          : Infinity;
      })!;
    const best = least(parts.keys(), coupled)!;
    return { wavelengths, part: parts[best], coupled: coupled(best) };
  });
  const lined = least(trials, ({ coupled }) => coupled)!;
  return [trials[0], ...(lined.coupled < WORTH_LINES * trials[0].coupled ? [lined] : [])];
}

/** Y = (I − S)(I + S)⁻¹ for two ports behind matched lines: the two conductances, and Y₁₂. */
function admittancesOf(
  s: ComplexMatrix,
  [m, n]: Pair,
  wavelengths: number,
): { own: number[]; mutual: Complex } {
  const delay = fromPolar(1, -2 * TWO_PI * wavelengths);
  const entry = (row: number, column: number): Complex =>
    times({ real: s.real[row * s.size + column], imag: s.imag[row * s.size + column] }, delay);
  const [first, second] = [plusReal(entry(m, m), 1), plusReal(entry(n, n), 1)];
  const [direct, crossed] = [times(first, second), times(entry(m, n), entry(n, m))];
  const twice = scaledBy(
    reciprocal({ real: direct.real - crossed.real, imag: direct.imag - crossed.imag }),
    2,
  );
  return {
    own: [second, first].map((other) => times(other, twice).real - 1),
    mutual: scaledBy(times(entry(m, n), twice), -1),
  };
}
