import { greatest, least, range } from 'd3-array';
import { isPassive, losslessCovariance } from '../../core/engine/network';
import { SPHERE } from '../../core/model/channel';
import type { Pair } from '../../core/model/elements';
import { correlate } from '../../core/model/scenario';
import { hermitianSpectrum } from '../../core/numerics/algebra/spectrum';
import type { Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { percent } from '../../text/wording';
import type { Remark } from '../finding';
import { elementName, pairName } from '../names';
import type { Source } from '../source';

// Of the incident power. Solvers' own errors and a 10° grid stay well below it.
const CLEAR_EXCESS = 0.06;
const MOST_PORTS = 64;
const MOST_PORTS_SWAPPED = 16;

/** The patterns' overlap on the sphere cannot exceed I − SᴴS, since the rest is what the antenna turns to heat. */
export function overlapRemarks(source: Source, progress: Progress): Remark[] {
  const { array, labels } = source;
  const { network, hertz, ports } = array;
  const size = ports.length;
  if (!array.fields || !network || network.gap || network.references.length !== size || size > MOST_PORTS)
    return [];
  const s = network.scattering(hertz)?.run(progress);
  const efficiencies = array.efficiencies().run(progress);
  if (!s || !isPassive(s) || efficiencies.some((value) => value === null || value > 1 + CLEAR_EXCESS))
    return [];

  const accepted = losslessCovariance(s);
  const { matrix } = correlate(
    { ...source, channel: { ...SPHERE, phaseSign: 1 }, roughness: 1e-3 },
    progress,
  );
  const weight = (at: number): number =>
    Math.sqrt(efficiencies[Math.floor(at / size)]! * efficiencies[at % size]!);
  const radiated = {
    size,
    real: matrix.real.map((value, at) => value * weight(at)),
    imag: matrix.imag.map((value, at) => value * weight(at)),
  };
  /** With the network's ports in this order. */
  function excessFor(order: number[]): number {
    // The identity is added, since the spectrum is for matrices without negative eigenvalues.
    const rest = (part: 'real' | 'imag'): Float64Array =>
      radiated[part].map(
        (value, at) =>
          Number(part === 'real' && at % (size + 1) === 0) +
          value -
          accepted[part][order[Math.floor(at / size)] * size + order[at % size]],
      );
    return (
      Math.max(...hermitianSpectrum({ size, real: rest('real'), imag: rest('imag') }, 1, [], progress)) - 1
    );
  }
  const excess = excessFor(range(size));
  if (excess <= CLEAR_EXCESS) return [];

  const swaps = range(size > MOST_PORTS_SWAPPED ? 0 : size).flatMap((m) =>
    range(m + 1, size).map((n): Pair => [m, n]),
  );
  const excessAfter = ([m, n]: Pair): number => excessFor(range(size).with(m, n).with(n, m));
  const swap = least(
    swaps.filter((pair) => excessAfter(pair) <= CLEAR_EXCESS / 2),
    excessAfter,
  );
  const over = (port: number): number => efficiencies[port]! - accepted.real[port * (size + 1)];
  const port = greatest(range(size), over)!;
  const cause = swap
    ? `They agree if ports ${pairName(labels, swap)} change places, so the files' order probably differs`
    : over(port) > CLEAR_EXCESS / 2
      ? `Port ${elementName(labels, port)} radiates ${percent(efficiencies[port]!)} of its power, and accepts only ${percent(accepted.real[port * (size + 1)])}. The ports' order, the fields' scale or the reference impedance probably differs`
      : "The ports' order or their reference planes probably differ, or the fields' phase origins do";
  const message = `The far fields and the S-parameters cannot both be right at ${describeFrequency(hertz!, 5)}: the fields carry up to ${percent(excess)} of the incident power more than S lets in. ${cause}.`;
  return [{ code: 'inconsistent-data', severity: 'warning', message }];
}
