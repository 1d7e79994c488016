import type { FullBand } from '../answers/band';
import { oneLine } from '../text/wording';

const PAIRS_IN_A_LINE = 4;

/** Touchstone 1.1 in real and imaginary parts. The title becomes a comment. */
export function touchstoneLines(
  { points, references, labels, remarks, caveats, gap }: FullBand,
  title: string,
): Iterable<string> {
  if (points.length === 0)
    throw new RangeError('This design has no S-parameters. Add "coupling", or a "network".');
  if (gap) throw new RangeError(`A Touchstone file needs the whole of S, and here ${gap}.`);
  if (points[0].hertz === null)
    throw new RangeError('A Touchstone file needs a frequency. Add "frequency" and "unit" to the design.');
  if (new Set(references).size > 1)
    throw new RangeError("The ports' reference impedances differ, which this file could not say.");
  const { size } = points[0].s;
  const names =
    labels.length === size
      ? labels.flatMap((label, port) => (label === String(port + 1) ? [] : `Port[${port + 1}] = ${label}`))
      : [];
  return (function* () {
    for (const remark of [title, ...remarks, ...caveats.map(({ note }) => note), ...names])
      yield `! ${oneLine(remark, 200)}\n`;
    yield `# Hz S RI R ${references[0]}\n`;
    for (const { hertz, s } of points) {
      const pair = (at: number): string => `${s.real[at]} ${s.imag[at]}`;
      if (size === 2) yield `${hertz} ${[0, 2, 1, 3].map(pair).join(' ')}\n`;
      for (let m = 0; size !== 2 && m < size; m++) {
        for (let n = 0; n < size; n += PAIRS_IN_A_LINE) {
          const pairs = Array.from({ length: Math.min(PAIRS_IN_A_LINE, size - n) }, (_, k) =>
            pair(m * size + n + k),
          );
          yield `${m + n === 0 ? hertz : ' '} ${pairs.join(' ')}\n`;
        }
      }
    }
  })();
}
