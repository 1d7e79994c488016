import type { AntennaArray, Network } from '../model/antennaArray';

/**
 * Ports whose embedded patterns a solver or a chamber has sampled. The patterns hold the coupling, so `patterns`
 * may treat them as independent elements, but they cannot be moved.
 */
export function sampledPorts(patterns: AntennaArray, network: Network | undefined): AntennaArray {
  return {
    ...patterns,
    atFrequency: (hertz) => sampledPorts(patterns.atFrequency(hertz), network),
    turned: (by) => sampledPorts(patterns.turned(by), network),
    network,
    geometry: undefined,
    pair: (pair) => sampledPorts(patterns.pair!(pair), undefined),
  };
}
