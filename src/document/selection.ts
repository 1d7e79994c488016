import { findNodeAtOffset, getNodePath } from 'jsonc-parser';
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
  return [...array.ports.keys()].filter((port) => array.ports[port].site === index);
}
