import { findNodeAtOffset, getNodePath } from 'jsonc-parser';
import { bareAntennas } from '../core/model/antennaArray';
import type { Source } from './source';

/** The ports of the site that is written at this offset. None where sites are generated. */
export function portsAtOffset({ root, array }: Source, offset: number): number[] {
  const node = findNodeAtOffset(root, offset, true);
  const [top, list, index] = node ? getNodePath(node) : [];
  if (
    top !== 'array' ||
    !['elements', 'angles', 'ports'].includes(list as string) ||
    typeof index !== 'number'
  )
    return [];
  const { ports } = bareAntennas(array);
  const isThere = (port: number): boolean =>
    (array.feeding?.members[port] ?? [port]).some((antenna) => ports[antenna].site === index);
  return [...array.ports.keys()].filter(isThere);
}
