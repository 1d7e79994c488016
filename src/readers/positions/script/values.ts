import { MAX_ELEMENTS } from '../../../text/limits';
import { withoutUnit } from '../labels';
import { leavesOf, listNode, type TreeNode, valueNode } from '../tree/treeNode';

/** What can be done to literals: arithmetic by one number, turning and stacking. Anything else is undefined. */
type Result = TreeNode | undefined;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

export const isVector = (node: TreeNode): boolean =>
  node.kind === 'list' && node.children.every(({ kind }) => kind === 'value');

const isMatrix = (node: TreeNode): boolean =>
  node.kind === 'list' &&
  node.children.length > 0 &&
  node.children.every((row) => isVector(row) && row.children.length === node.children[0].children.length);

const rowOf = (items: TreeNode[]): TreeNode => listNode(items, items[0]?.offset ?? 0);

export function numberOf(node: TreeNode | undefined): number {
  return node?.kind === 'value' && !node.unread && node.text !== '' ? Number(node.text) : NaN;
}

export function numberNode(value: number, offset: number): Result {
  return Number.isFinite(value) ? { ...valueNode(String(value), offset), isComputed: true } : undefined;
}

export function mapLeaves(node: TreeNode, change: (leaf: TreeNode) => TreeNode): TreeNode {
  return node.kind === 'value'
    ? change(node)
    : { ...node, children: node.children.map((child) => mapLeaves(child, change)) };
}

export function combined(left: TreeNode, symbol: string, right: TreeNode): Result {
  const operator = symbol.replace('**', '^').replace('.', '');
  const apply = ARITHMETIC[operator];
  if (left.kind === 'value' && right.kind === 'value')
    return numberNode(apply(numberOf(left), numberOf(right)), left.offset);
  const [list, number] = left.kind === 'value' ? [right, numberOf(left)] : [left, numberOf(right)];
  if (
    list.kind !== 'list' ||
    Number.isNaN(number) ||
    operator === '^' ||
    (operator === '/' && list === right)
  )
    return undefined;
  if (symbol === '*' && !list.isArray && Number.isInteger(number) && number > 1) {
    // Python repeats a plain list where MATLAB scales it. Only with one item is it clear which is meant.
    return list.children.length === 1 ? filled(list.children[0], number) : undefined;
  }
  if (leavesOf(list).some((leaf) => Number.isNaN(numberOf(leaf)))) return undefined;
  return mapLeaves({ ...list, isArray: true }, (leaf) => ({
    ...leaf,
    text: String(list === left ? apply(numberOf(leaf), number) : apply(number, numberOf(leaf))),
    isComputed: true,
    label: leaf.label && withoutUnit(leaf.label),
  }));
}

export function filled(item: TreeNode, count: number): Result {
  if (!Number.isInteger(count) || count < 1 || count * leavesOf(item).length > 4 * MAX_ELEMENTS)
    return undefined;
  return listNode(Array<TreeNode>(count).fill(item), item.offset);
}

/** MATLAB's transpose, for which a vector is a row. */
export function transposed(node: TreeNode): Result {
  const rows = isVector(node) ? [node] : isMatrix(node) ? node.children : undefined;
  if (!rows) return undefined;
  const columns = rows[0].children.map((_, i) => rowOf(rows.map((row) => row.children[i])));
  const isRow = columns.length === 1 && !isVector(node);
  return { ...node, children: isRow ? columns[0].children : columns, isArray: true, isTurned: true };
}

/** One above the other. A number or a vector is a row. */
export function stacked(parts: TreeNode[], offset: number): TreeNode {
  const rows = parts.flatMap((part) => {
    if (part.kind === 'value') return rowOf([part]);
    return part.kind === 'list' && !isVector(part) ? part.children : part;
  });
  return { ...listNode(rows, offset), isArray: true, isTurned: parts.some((part) => part.isTurned) };
}

/** Numbers and vectors end to end, or matrices side by side. */
export function abreast(parts: TreeNode[], offset: number): Result {
  if (parts.length === 1) return parts[0];
  if (parts.every((part) => part.kind === 'value' || isVector(part)))
    return { ...listNode(parts.flatMap(leavesOf), offset), isArray: true };
  if (!parts.every((part) => isMatrix(part) && part.children.length === parts[0].children.length))
    return undefined;
  const rows = parts[0].children.map((_, i) => rowOf(parts.flatMap((part) => part.children[i].children)));
  return { ...listNode(rows, offset), isArray: true, isTurned: true };
}

/** NumPy's `column_stack`, for which a vector is a column. */
export function asColumns(parts: TreeNode[], offset: number): Result {
  const columns = parts.map((part) =>
    isVector(part) ? transposed(part) : isMatrix(part) ? part : undefined,
  );
  return columns.length > 0 && columns.every((part) => part !== undefined)
    ? abreast(columns, offset)
    : undefined;
}
