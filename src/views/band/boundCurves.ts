import type { FullBand } from '../../answers/band';
import { lossBound, networkFigures } from '../../core/analysis/network';
import type { Pair } from '../../core/model/model';
import { isOnePath } from '../../document/files/frequencies';
import { pointAt } from '../../document/networkPoints';
import type { NetworkFile } from '../../readers/touchstone/readTouchstone';
import type { Series } from '../linePlot';

/** At the far fields' frequencies: the range that S and the losses leave for a pair's ECC on the sphere. */
export function boundCurves(band: FullBand, file: NetworkFile, [m, n]: Pair): Omit<Series, 'x'>[] {
  if (file.ports !== band.labels.length || isOnePath(file)) return [];
  const bounds = band.frequencies.map((hertz, point) => {
    const s = hertz === null ? undefined : pointAt(file, hertz)?.s;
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
