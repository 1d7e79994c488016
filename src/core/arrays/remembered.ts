import type { AntennaArray, Correlation } from '../model/antennaArray';
import type { Channel } from '../model/channel';
import { once, type Plan } from '../numerics/plan';
import { Recent } from '../numerics/recent';

const MEGABYTE = 2 ** 20;
// Above this many ports the matrices of a band take too much memory to keep.
const MOST_PORTS = 512;

const bytesOf = ({ ports: { length } }: AntennaArray): number => 20_000 + 3 * 16 * length * length;

/**
 * The same array, which keeps its matrices, and itself at other frequencies. A feed that is edited in front of it
 * then solves and integrates nothing again. Estimates stay as they were, so no answer depends on what came before.
 */
export function remembered(array: AntennaArray): AntennaArray {
  if (array.ports.length > MOST_PORTS) return array;
  const tuned = new Recent<AntennaArray>(64 * MEGABYTE);
  const atFrequency = (hertz: number): AntennaArray =>
    tuned.get(String(hertz), () => atOneFrequency(array.atFrequency(hertz), atFrequency), bytesOf(array));
  return atOneFrequency(array, atFrequency);
}

function atOneFrequency(array: AntennaArray, atFrequency: AntennaArray['atFrequency']): AntennaArray {
  const { network, hertz } = array;
  const matrices = new WeakMap<Channel, Plan<Correlation>>();
  let efficiencies: Plan<(number | null)[]> | undefined;
  return {
    ...array,
    atFrequency,
    correlation(channel, accuracy) {
      if (accuracy.method !== 'exact' || accuracy.roughness) return array.correlation(channel, accuracy);
      if (!matrices.has(channel))
        matrices.set(
          channel,
          once(() => array.correlation(channel, accuracy)),
        );
      return matrices.get(channel)!;
    },
    efficiencies: () => (efficiencies ??= once(array.efficiencies)),
    network:
      network?.frequencies === 'any'
        ? {
            ...network,
            scattering: (other) =>
              (other === hertz ? network : atFrequency(other!).network!).scattering(other),
          }
        : network,
  };
}
