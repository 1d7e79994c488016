import fc from 'fast-check';
import { logWithin, within } from './arbitraries';

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const reactance = fc.oneof(
  logWithin(0.3, 30).map((value) => `${value.toPrecision(3)} nH`),
  logWithin(0.1, 10).map((value) => `${value.toPrecision(3)} pF`),
);
const somePorts = oneOf(undefined, [1], [2, 3], [3, 1]);

/** Steps that turn no power to heat, for three ports. */
export const losslessStep = fc.oneof(
  fc.record({ series: reactance, ports: somePorts }),
  fc.record({ shunt: reactance, ports: somePorts }),
  fc.record({ bridge: reactance, ports: oneOf([1, 2], [3, 1]) }),
  fc.record({
    line: within(0, 150).map((length) => `${length.toFixed(2)} mm`),
    impedance: oneOf(undefined, 25, 75, 120),
    velocityFactor: oneOf(undefined, 0.66),
    ports: somePorts,
  }),
);

export const losslessFeed = fc
  .tuple(
    fc.array(losslessStep, { minLength: 1, maxLength: 5 }),
    fc.option(fc.record({ terminate: fc.oneof(reactance, oneOf('open', 'short')), ports: oneOf([1], [2]) })),
  )
  .map(([steps, load]) => (load ? [...steps, load] : steps));

/** A Touchstone file with this S, as rows of [real, imaginary], at each frequency in GHz. */
export function touchstoneOf(frequencies, scatteringAt, ohms = 50) {
  const lines = frequencies.map((gigahertz) => {
    const rows = scatteringAt(gigahertz * 1e9);
    const ordered = rows.length === 2 ? [[rows[0][0], rows[1][0], rows[0][1], rows[1][1]]] : rows;
    return `${gigahertz} ${ordered.map((row) => row.flat().join(' ')).join('\n')}`;
  });
  return `# GHz S RI R ${ohms}\n${lines.join('\n')}\n`;
}
