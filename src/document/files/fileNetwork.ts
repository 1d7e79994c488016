import { bisectLeft } from 'd3-array';
import { isSameFrequency } from '../../core/engine/band';
import type { Network } from '../../core/model/antennaArray';
import { instantPlan } from '../../core/numerics/plan';
import {
  entryNames,
  scatteringAt,
  unknownEntries,
  type NetworkFile,
} from '../../readers/network/networkFile';

function gapOf(file: NetworkFile): string | undefined {
  const unknown = unknownEntries(file);
  const gaps = [
    ...(unknown.length > 0
      ? [`${entryNames(file.ports, unknown)} ${unknown.length > 1 ? 'were' : 'was'} not measured`]
      : []),
    ...(file.hasPhase ? [] : ['the data has no phases']),
  ];
  return gaps.join(', and ') || undefined;
}

/** Between two of the file's points, S lies on the straight line. */
export function fileNetwork(file: NetworkFile): Network {
  const { frequencies, references } = file;
  return {
    references,
    frequencies,
    scattering(hertz = NaN) {
      const above = bisectLeft(frequencies, hertz);
      const own = [above, above - 1].find((point) => isSameFrequency(frequencies[point], hertz));
      if (own !== undefined) return instantPlan(() => scatteringAt(file, own));
      if (above < 1 || above === frequencies.length) return undefined;
      const share = (hertz - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
      const [low, high] = [scatteringAt(file, above - 1), scatteringAt(file, above)];
      const between = (part: 'real' | 'imag'): Float64Array =>
        low[part].map((value, at) => value + share * (high[part][at] - value));
      return instantPlan(() => ({ size: low.size, real: between('real'), imag: between('imag') }));
    },
    hasPhase: file.hasPhase,
    gap: gapOf(file),
    remarks: [],
  };
}
