import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';
import type { Effect } from './sections';

/** The ports at one frequency, in exp(+jωt). A recorded sweep has points without far fields. */
export interface PortSample {
  hertz: number;
  s: ComplexMatrix;
  /** The patterns' overlap on the sphere, with the total efficiencies on its diagonal. */
  radiated: ComplexMatrix | undefined;
  /** The covariance in the channel, with a diagonal in proportion to the mean effective gains. */
  received: ComplexMatrix | undefined;
}

export function blankLike({ hertz, s, radiated, received }: PortSample): PortSample {
  const blank = (): ComplexMatrix => zeroMatrix(s.size);
  return { hertz, s: blank(), radiated: radiated && blank(), received: received && blank() };
}

/**
 * Writes into `to` what the ports become with a section on one of them. That port's pattern is scaled by `pass`, and
 * each other port's gains it, times `echo` and the wave that reaches it.
 */
export function attach(from: PortSample, port: number, effect: Effect, to: PortSample): void {
  const { size, real, imag } = from.s;
  // The new pattern n is the old one plus shares[n] times the port's.
  const shares = sharesOf(from.s, port, effect);
  for (let m = 0; m < size; m++) {
    const [viaReal, viaImag] = [real[m * size + port], imag[m * size + port]];
    for (let n = 0, at = m * size; n < size; n++, at++) {
      const nextReal = real[at] + viaReal * shares[2 * n] - viaImag * shares[2 * n + 1];
      const nextImag = imag[at] + viaReal * shares[2 * n + 1] + viaImag * shares[2 * n];
      to.s.real[at] = m === port ? effect.passReal * real[at] - effect.passImag * imag[at] : nextReal;
      to.s.imag[at] = m === port ? effect.passReal * imag[at] + effect.passImag * real[at] : nextImag;
    }
  }
  to.s.real[port * (size + 1)] = effect.backReal;
  to.s.imag[port * (size + 1)] = effect.backImag;
  if (from.radiated) mix(from.radiated, port, shares, to.radiated!);
  if (from.received) mix(from.received, port, shares, to.received!);
}

let scratch = new Float64Array(0);

/** Overwritten by the next call. */
export function sharesOf({ size, real, imag }: ComplexMatrix, port: number, effect: Effect): Float64Array {
  if (scratch.length < 2 * size) scratch = new Float64Array(2 * size);
  for (let n = 0, at = port * size; n < size; n++, at++) {
    scratch[2 * n] = effect.echoReal * real[at] - effect.echoImag * imag[at];
    scratch[2 * n + 1] = effect.echoReal * imag[at] + effect.echoImag * real[at];
  }
  scratch[2 * port] = effect.passReal - 1;
  scratch[2 * port + 1] = effect.passImag;
  return scratch;
}

/** One entry of the diagonal of what `mix` would give. */
export function mixedPower(
  { size, real, imag }: ComplexMatrix,
  port: number,
  shares: Float64Array,
  n: number,
): number {
  const [a, b] = [shares[2 * n], shares[2 * n + 1]];
  return (
    real[n * (size + 1)] +
    2 * (a * real[port * size + n] - b * imag[port * size + n]) +
    (a * a + b * b) * real[port * (size + 1)]
  );
}

/** C(m, n) + c(m) C(p, n) + c*(n) (C(m, p) + c(m) C(p, p)) */
function mix(
  { size, real, imag }: ComplexMatrix,
  port: number,
  shares: Float64Array,
  to: ComplexMatrix,
): void {
  const row = port * size;
  for (let m = 0; m < size; m++) {
    const a = shares[2 * m];
    const b = shares[2 * m + 1];
    const ownReal = real[m * size + port] + a * real[row + port];
    const ownImag = imag[m * size + port] + b * real[row + port];
    for (let n = 0, at = m * size; n < size; n++, at++) {
      const c = shares[2 * n];
      const d = shares[2 * n + 1];
      to.real[at] = real[at] + a * real[row + n] - b * imag[row + n] + c * ownReal + d * ownImag;
      to.imag[at] = imag[at] + a * imag[row + n] + b * real[row + n] + c * ownImag - d * ownReal;
    }
  }
}
