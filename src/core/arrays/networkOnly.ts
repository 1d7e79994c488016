import { correlationOf } from '../engine/covariance';
import { losslessCovariance } from '../engine/network';
import { noCorrelation, type AntennaArray, type Caveat, type Network } from '../model/antennaArray';
import { instantPlan } from '../numerics/plan';
import { ORIGIN } from '../numerics/vector';

export const FROM_S_CAVEAT = 'from S alone, which assumes no loss and a uniform sphere';

const FROM_S = { clause: FROM_S_CAVEAT, isMajor: true, needsBand: false };
const CAVEATS: Caveat[] = [
  { ...FROM_S, figures: ['correlation'], note: `ρ comes ${FROM_S_CAVEAT}.` },
  { ...FROM_S, figures: ['diversity'], note: `These figures come ${FROM_S_CAVEAT}.` },
];

/** Ports that are known only by their S-parameters. `frequencies` are the sweep's passive points. */
export function networkOnly(network: Network, frequencies: number[], hertz: number): AntennaArray {
  const ports = network.references.map((_, site) => ({ site }));
  const unknown = (): null[] => ports.map(() => null);
  return {
    ports,
    layout: { positions: ports.map(() => ORIGIN) },
    hertz,
    frequencies,
    atFrequency: (other) => networkOnly(network, frequencies, other),
    turned: () => networkOnly(network, frequencies, hertz),
    whyNoCorrelation: network.gap,
    correlation: ({ phaseSign }) => ({
      seconds: 2e-5 + ports.length ** 2 * 2e-8 + ports.length ** 3 * 5e-10,
      run(progress) {
        if (network.gap) throw noCorrelation(network.gap);
        const covariance = losslessCovariance(network.scattering(hertz)!.run(progress));
        return correlationOf({ ...covariance, imag: covariance.imag.map((value) => 0 + phaseSign * value) });
      },
    }),
    whatToReduce: () => `Reduce the number of ports (${ports.length}).`,
    efficiencies: () => instantPlan(unknown),
    peakGains: unknown,
    branchWeights: () => ports.map(() => 1),
    fields: undefined,
    network,
    geometry: undefined,
    metal: undefined,
    pair: undefined,
    feeding: undefined,
    caveats: network.gap ? [] : CAVEATS,
  };
}
