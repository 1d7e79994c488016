import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import { add, norm, scale, subtract } from '../../core/numerics/vector';
import { wavelengthsPerUnit } from '../../text/units';
import type { Edit } from '../finding';
import { isLengthPath, lengthAt, sizeKey } from '../model/lengths';
import { resizingCentre } from '../model/outline';
import { customSites } from '../model/sites';
import type { Source } from '../source';
import { roundLike, setLength } from './edit';
import { moveEdits } from './layout';

function lengthNodes(node: Node, path: JSONPath): { node: Node; path: JSONPath }[] {
  // The metal keeps its size.
  if (path.includes('antenna')) return [];
  if (!node.children) return isLengthPath(path) ? [{ node, path }] : [];
  return node.children.flatMap((child, index) =>
    child.type === 'property'
      ? lengthNodes(child.children![1], [...path, child.children![0].value])
      : lengthNodes(child, [...path, index]),
  );
}

/**
 * Scales the array's lengths, about its fixed element if it has one, so that the design's size, in its own unit,
 * is `size`. Others get `digits` digits.
 */
export function resizeEdits(source: Source, size: number, digits: number): Edit[] {
  const { root, design, array } = source;
  const factor = (size * wavelengthsPerUnit(design)) / array.geometry!.size;
  const [own, centre] = [sizeKey(design), resizingCentre(design)];
  if (!centre) return [];
  if (norm(centre) > 0 && design.array.type === 'custom') {
    return customSites(design.array).flatMap(({ position: [x, y, z = 0], fixed }, site) => {
      const moved = add(centre, scale(subtract([x, y, z], centre), factor));
      return fixed
        ? []
        : moveEdits(
            source,
            site,
            moved.map((value) => roundLike(value, size, digits)),
          );
    });
  }
  return lengthNodes(findNodeAtLocation(root, ['array'])!, ['array']).flatMap(({ node, path }) => {
    const [key, scaled] = [path.at(-1), lengthAt(design, path) * factor];
    if (key !== own && !Number.isFinite(scaled)) return [];
    return setLength(
      source,
      node,
      key === own ? size : roundLike(scaled, typeof key === 'number' ? size : scaled, digits),
    );
  });
}
