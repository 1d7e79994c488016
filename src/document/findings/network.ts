import { isInBand } from '../../core/engine/band';
import { mayBePassive } from '../../core/engine/network';
import type { Scenario } from '../../core/model/scenario';
import type { Progress } from '../../core/numerics/progress';
import { scatteringAt, type NetworkFile } from '../../readers/network/networkFile';
import { describeFrequencies } from '../../text/frequency';
import { counted } from '../../text/wording';
import { NETWORK_PATH } from '../files/designData';
import type { Finding, Remark } from '../finding';
import { markAt } from '../reading/tree';
import type { Source } from '../source';
import { overlapRemarks } from './overlap';

const activePoints = new WeakMap<NetworkFile, Set<number>>();

/** What is wrong with a Touchstone file, whether or not a design names it. */
export function networkRemarks(network: NetworkFile, band?: Scenario['band']): Remark[] {
  const remarks = network.notes.map(({ code, message }): Remark => ({
    code,
    message,
    severity: code === 'file-note' ? 'info' : 'warning',
  }));
  const [points, active] = [
    network.frequencies.filter((hertz) => isInBand(band, hertz)),
    activeFrequencies(network),
  ];
  const gaps = points.filter((hertz) => active.has(hertz));
  if (gaps.length > 0) {
    const message = `The data is not passive at ${gaps.length} of ${counted(points.length, 'point')} (${describeFrequencies(gaps)}): more power comes out than goes in. ECC from S and capacity loss have gaps there.`;
    remarks.push({ code: 'not-passive', severity: 'warning', message });
  }

  return remarks;
}

function activeFrequencies(network: NetworkFile): Set<number> {
  if (!activePoints.has(network))
    activePoints.set(
      network,
      new Set(
        network.frequencies.filter(
          (_, point) => !mayBePassive(scatteringAt(network, point), network.hasPhase),
        ),
      ),
    );
  return activePoints.get(network)!;
}

export function networkFindings(source: Source, progress: Progress): Finding[] {
  const {
    root,
    data: { network },
    band,
    array,
  } = source;
  if (!network) return [];
  const remarks = [...networkRemarks(network, band), ...overlapRemarks(source, progress)];
  if (network.ports !== array.ports.length) {
    const message = `The network has ${counted(network.ports, 'port')} and the far fields ${array.ports.length}, so its figures may be of other ports than theirs.`;
    remarks.push({ code: 'port-count-mismatch', severity: 'warning', message });
  }

  return remarks.map((remark) => ({ ...remark, span: markAt(root, NETWORK_PATH) }));
}
