import type { JSONPath, Node } from 'jsonc-parser';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import type { Edit } from '../finding';
import { isLengthPath, lengthAt, sizeKey } from '../model/lengths';
import { spanOf } from '../reading/tree';
import type { Source } from '../source';
import { roundLike } from './edit';

function lengthNodes(node: Node, path: JSONPath): { node: Node; path: JSONPath }[] {
  if (!node.children) return isLengthPath(path) ? [{ node, path }] : [];
  return node.children.flatMap((child, index) =>
    child.type === 'property'
      ? lengthNodes(child.children![1], [...path, child.children![0].value])
      : lengthNodes(child, [...path, index]),
  );
}

/** Whether the design's unit comes only from lengths such as "30 mm", so that a bare number would lose it. */
export function isUnitImplied({ root, design }: Source): boolean {
  return (
    design.unit !== undefined && !root.children!.some((property) => property.children![0].value === 'unit')
  );
}

/** A length in the design's unit, spelled with that unit where `node` is, or where it has to be. */
export function lengthValue(source: Source, value: number, node?: Node): number | string {
  return node?.type === 'string' || (value !== 0 && isUnitImplied(source))
    ? `${value} ${unitSymbol(source.design)}`
    : value;
}

export function setLength(source: Source, node: Node, value: number): Edit {
  return { ...spanOf(node), text: JSON.stringify(lengthValue(source, value, node)) };
}

/** Scales every length so that the design's size, in its own unit, is `size`. Others get `digits` digits. */
export function resizeEdits(source: Source, size: number, digits: number): Edit[] {
  const { root, design, array } = source;
  const factor = (size * wavelengthsPerUnit(design)) / array.geometry!.size;
  const own = sizeKey(design);
  return lengthNodes(root, []).flatMap(({ node, path }) => {
    const [key, scaled] = [path.at(-1), lengthAt(design, path) * factor];
    if (key !== own && !Number.isFinite(scaled)) return [];
    return setLength(
      source,
      node,
      key === own ? size : roundLike(scaled, typeof key === 'number' ? size : scaled, digits),
    );
  });
}
