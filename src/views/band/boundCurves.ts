import type { FullBand } from '../../answers/band';
import { lossBound, networkFigures } from '../../core/engine/network';
import type { Network } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import { ignoreProgress } from '../../core/numerics/progress';
import type { Series } from '../linePlot';

/** At the far fields' frequencies: the range that S and the losses leave for a pair's ECC on the sphere. */
export function boundCurves(band: FullBand, network: Network, [m, n]: Pair): Omit<Series, 'x'>[] {
  if (network.references.length !== band.labels.length || network.gap) return [];
  const bounds = band.frequencies.map((hertz, point) => {
    const s = hertz === null ? undefined : network.scattering(hertz)?.run(ignoreProgress);
    const totals = band.totalEfficiency[point];
    if (!s || totals[m] === null || totals[n] === null) return undefined;
    const { ecc, accepted } = networkFigures(s);
    const own = ecc[m * s.size + n];
    return own === null ? undefined : lossBound(own, totals[m] / accepted[m], totals[n] / accepted[n]);
  });
  const edge = (side: number): (number | null)[] => bounds.map((bound) => bound?.[side] ?? null);
  const label = 'Loss bound';
  return [
    { label: `${label}, lower`, colour: 0, style: 'edge', unlisted: true, y: edge(0) },
    { label, colour: 0, style: 'area', y: edge(1) },
  ];
}
