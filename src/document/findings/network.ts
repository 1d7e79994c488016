import { isPassive } from '../../core/analysis/network';
import type { Model } from '../../core/model/model';
import type { NetworkFile } from '../../readers/touchstone/readTouchstone';
import { describeFrequencies } from '../../text/frequency';
import { counted } from '../../text/wording';
import { NETWORK_PATH } from '../files/designData';
import type { Finding } from '../finding';
import { filePoints } from '../networkPoints';
import { markAt } from '../reading/tree';
import type { Source } from '../source';
import { FROM_S_CAVEAT } from './correlatedPairs';

export type Remark = Pick<Finding, 'code' | 'severity' | 'message'>;

const activePoints = new WeakMap<NetworkFile, Set<number | null>>();

/** What is wrong with a Touchstone file, whether or not a design names it. */
export function networkRemarks(network: NetworkFile, band?: Model['band']): Remark[] {
  const remarks = network.notes.map(({ code, message }): Remark => ({
    code,
    message,
    severity: code === 'file-note' ? 'info' : 'warning',
  }));
  const [points, active] = [filePoints(network, band), activeFrequencies(network)];
  const gaps = points.flatMap(({ hertz }) => (active.has(hertz) ? [hertz!] : []));
  if (gaps.length > 0) {
    const message = `The data is not passive at ${gaps.length} of ${counted(points.length, 'point')} (${describeFrequencies(gaps)}): more power comes out than goes in. ECC from S and capacity loss have gaps there.`;
    remarks.push({ code: 'not-passive', severity: 'warning', message });
  }
  if (points.length === 0) {
    const message = `The network has no point in the band. It has ${describeFrequencies(network.frequencies)}.`;
    remarks.push({ code: 'uncovered-band', severity: 'warning', message });
  }
  return remarks;
}

function activeFrequencies(network: NetworkFile): Set<number | null> {
  if (!activePoints.has(network))
    activePoints.set(
      network,
      new Set(filePoints(network, undefined).flatMap(({ hertz, s }) => (isPassive(s) ? [] : [hertz]))),
    );
  return activePoints.get(network)!;
}

export function networkFindings({ root, model, data: { network } }: Source): Finding[] {
  if (!network) return [];
  const remarks = networkRemarks(network, model.band);
  if (network.ports !== model.ports.length) {
    const message = `The network has ${counted(network.ports, 'port')} and the far fields ${model.ports.length}, so its figures may be of other ports than theirs.`;
    remarks.push({ code: 'port-count-mismatch', severity: 'warning', message });
  }
  if (model.covariance) {
    const message = `ρ comes ${FROM_S_CAVEAT}. With lossy antennas the true value can be several times higher; their far fields give it.`;
    remarks.push({ code: 'file-note', severity: 'info', message });
  }
  return remarks.map((remark) => ({ ...remark, span: markAt(root, NETWORK_PATH) }));
}
