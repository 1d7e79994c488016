import { fromPolar, scaledBy, times, type Complex } from '../../core/numerics/complex';
import { matrixOfRows, rowsOf, solve } from '../../core/numerics/linearSystem';
import { zeroMatrix, type ComplexMatrix } from '../../core/numerics/matrix';

function root({ real, imag }: Complex, power: number): Complex {
  return fromPolar(Math.hypot(real, imag) ** power, Math.atan2(imag, real) * power);
}

/** What S relates. They differ only at a complex reference. HFSS writes travelling waves, and scikit-rf any. */
export type Waves = 'travelling' | 'power' | 'pseudo';

/** A port's voltage and current, for the real incident wave a and the returning wave b. */
function stateOf(waves: Waves, impedance: Complex, a: number, b: Complex): [Complex, Complex] {
  const [sum, difference] = [
    { real: a + b.real, imag: b.imag },
    { real: a - b.real, imag: -b.imag },
  ];
  if (waves === 'travelling')
    return [times(root(impedance, 0.5), sum), times(root(impedance, -0.5), difference)];
  const perRoot = 1 / Math.sqrt(impedance.real);
  if (waves === 'pseudo') {
    const factor = perRoot * Math.hypot(impedance.real, impedance.imag);
    return [scaledBy(sum, factor), scaledBy(times(root(impedance, -1), difference), factor)];
  }
  // Kurokawa's: V = (Z* a + Z b) / √R and I = (a − b) / √R.
  const { real, imag } = times(impedance, b);
  return [
    scaledBy({ real: real + a * impedance.real, imag: imag - a * impedance.imag }, perRoot),
    scaledBy(difference, perRoot),
  ];
}

/**
 * S at the real references `to`, from S of some waves at `from`, or from Y or Z in
 * siemens and ohms. Each column of the data is a state of the ports' voltages and currents, and S = B A⁻¹ for
 * their waves, so a short or an open needs no inverse of its own. Undefined where A is singular.
 */
export function toScattering(
  data: ComplexMatrix,
  parameter: Waves | 'y' | 'z',
  from: Complex[],
  to: number[],
): ComplexMatrix | undefined {
  const { size } = data;
  // Both transposed, since the solver divides from the left.
  const [incoming, outgoing] = [zeroMatrix(size), zeroMatrix(size)];
  for (let m = 0; m < size; m++) {
    for (let n = 0; n < size; n++) {
      const entry = { real: data.real[m * size + n], imag: data.imag[m * size + n] };
      const one = { real: Number(m === n), imag: 0 };
      const [voltage, current] =
        parameter === 'z'
          ? [entry, one]
          : parameter === 'y'
            ? [one, entry]
            : stateOf(parameter, from[m], one.real, entry);
      for (const part of ['real', 'imag'] as const) {
        incoming[part][n * size + m] = (voltage[part] + to[m] * current[part]) / Math.sqrt(to[m]);
        outgoing[part][n * size + m] = (voltage[part] - to[m] * current[part]) / Math.sqrt(to[m]);
      }
    }
  }
  const rows = solve(incoming, rowsOf(outgoing));
  if (!rows) return undefined;
  const { real, imag } = matrixOfRows(rows);
  const transposed = (values: Float64Array): Float64Array =>
    values.map((_, at) => values[(at % size) * size + Math.floor(at / size)]);
  return { size, real: transposed(real), imag: transposed(imag) };
}
