import type { JSONPath, Node } from 'jsonc-parser';
import type { Edit } from '../finding';
import { isLengthPath, sizeKey } from '../model/lengths';
import type { Source } from '../reading/read';
import { spanOf } from '../reading/tree';
import { wavelengthsPerUnit } from '../../text/units';
import { roundLike } from './edit';

function lengthNodes(node: Node, path: JSONPath): { node: Node; key: unknown }[] {
  if (node.type === 'number') return isLengthPath(path) ? [{ node, key: path.at(-1) }] : [];
  return (node.children ?? []).flatMap((child, index) =>
    child.type === 'property'
      ? lengthNodes(child.children![1], [...path, child.children![0].value])
      : lengthNodes(child, [...path, index]),
  );
}

/** Scales every length so that the design's size, in its own unit, is `size`. Others get `digits` digits. */
export function resizeEdits({ root, design, model }: Source, size: number, digits: number): Edit[] {
  const factor = (size * wavelengthsPerUnit(design)) / model.size;
  const own = sizeKey(design);
  return lengthNodes(root, []).flatMap(({ node, key }) => {
    const scaled = node.value * factor;
    const isSize = key === own;
    if (!isSize && !Number.isFinite(scaled)) return [];
    const value = isSize ? size : roundLike(scaled, typeof key === 'number' ? size : scaled, digits);
    return [{ ...spanOf(node), text: String(value) }];
  });
}
