import type { TreeNode } from './treeNode';

/** A record's values, keyed by their path. A short list under a key gives `key.x`, `key.y` and `key.z`. */
export function fieldsOf(record: TreeNode, path = ''): TreeNode[] {
  if (record.kind === 'value') return [{ ...record, key: path }];
  const isVector = path !== '' && record.children.length <= 3;
  return record.children.flatMap((child, i) => {
    const key = record.kind === 'object' ? child.key : isVector ? 'xyz'[i] : String(i + 1);
    return fieldsOf(child, path === '' ? key : `${path}.${key}`);
  });
}
