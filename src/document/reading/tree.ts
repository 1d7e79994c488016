import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import type { Span } from '../finding';

export const spanOf = ({ offset, length }: Node): Span => ({ offset, length });

/** The deepest node that exists on the way to `path`. */
export function nearestNode(root: Node, path: JSONPath): Node {
  return findNodeAtLocation(root, path) ?? nearestNode(root, path.slice(0, -1));
}

/** A number or text is marked with its key. An object or list is marked by its key alone, or its bracket. */
export function markOf(node: Node): Span {
  const property = node.parent?.type === 'property' ? node.parent : undefined;
  if (!node.children) return spanOf(property ?? node);
  if (property) return spanOf(property.children![0]);
  return node.parent ? spanOf(node) : { offset: node.offset, length: 1 };
}

export function markAt(root: Node, path: JSONPath): Span {
  return markOf(nearestNode(root, path));
}

export function keyOrValueAt(root: Node, path: JSONPath): Span {
  const node = nearestNode(root, path);
  return spanOf(node.parent?.type === 'property' ? node.parent.children![0] : node);
}

export function keyNodes(object: Node): Node[] {
  return object.type === 'object' ? object.children!.map((property) => property.children![0]) : [];
}
