import { max } from 'd3-array';
import { isCounter } from '../columnKinds';
import { errorAt } from '../importError';
import { namesCoordinate, readLabel } from '../labels';
import { checkCellCount } from '../limits';
import { isNumber } from '../numberText';
import { type Cell, excerpt, padRow, type Table } from '../table';
import type { FoundList } from './findLists';
import { fieldsOf, leavesOf, type Locate, type TreeNode } from './treeNode';

type TableCells = Pick<Table, 'header' | 'rows'>;
type ToCell = (node: TreeNode, text?: string) => Cell;

/** A list as rows and columns, and the nodes that went into them. */
export function layOut({ path, parts, form }: FoundList, locate: Locate): TableCells & { used: TreeNode[] } {
  const toCell: ToCell = (node, text = written(node)) => ({ text, ...locate(node.offset) });
  const holder = path[path.length - 1];
  if (form === 'coordinates') return byCoordinates(parts, holder, toCell);
  const columnNames = path
    .flatMap(({ children }) => children)
    .find(({ key, kind }) => key === 'columns' && kind === 'list');
  const grid = parts.some(({ kind }) => kind === 'object')
    ? keyedGrid(parts, toCell)
    : listedGrid(parts, columnNames, toCell);
  const keys = parts.map((part) => toCell(part, part.key));
  if (holder.kind !== 'object' || isCounter(keys)) return { ...grid, used: parts };
  // Without a header, a key that is a number would pass for x.
  const names = keys.map((key) =>
    !grid.header && isNumber(key.text) ? { ...key, text: `#${key.text}` } : key,
  );
  return {
    header: grid.header && [toCell(holder, 'name'), ...grid.header],
    rows: grid.rows.map((row, i) => [names[i], ...row]),
    used: parts,
  };
}

/** Fifteen digits drop the rounding error of the arithmetic. */
function written({ text, isComputed }: TreeNode): string {
  return isComputed && Number.isFinite(Number(text)) ? String(Number(Number(text).toPrecision(15))) : text;
}

function byCoordinates(
  axes: TreeNode[],
  holder: TreeNode,
  toCell: ToCell,
): TableCells & { used: TreeNode[] } {
  const [first, ...others] = axes.filter(({ kind }) => kind === 'list');
  const count = leavesOf(first).length;
  const uneven = others.find((list) => leavesOf(list).length !== count);
  if (uneven ?? count === 0) {
    const [key, found] = [excerpt((uneven ?? first).key), leavesOf(uneven ?? first).length];
    throw errorAt(
      toCell(uneven ?? first),
      `"${key}" has ${found} values${uneven ? `, but "${excerpt(first.key)}" has ${count}` : ''}`,
    );
  }
  const extras = holder.children.filter(
    (member) =>
      member.kind === 'list' &&
      !axes.includes(member) &&
      !namesCoordinate(member.key) &&
      member.children.length === count &&
      member.children.every(({ kind }) => kind === 'value'),
  );
  const used = [...axes, ...extras];
  const columns = used.map(leavesOf);
  return {
    header: used.map((member) => toCell(member, member.key)),
    rows: Array.from({ length: count }, (_, i) => columns.map((leaves) => toCell(leaves[i] ?? leaves[0]))),
    used,
  };
}

function keyedGrid(records: TreeNode[], toCell: ToCell): TableCells {
  const fields = records.map((record) => {
    const found = new Map<string, TreeNode>();
    for (const field of fieldsOf(record)) {
      const key = field.key.toLowerCase();
      const isCoordinate = (found.has(key) || field.unread) && namesCoordinate(key);
      if (isCoordinate)
        throw errorAt(toCell(field), field.unread?.problem ?? `"${excerpt(field.key)}" is given twice`);
      found.set(key, field);
    }
    return found;
  });
  const columns = new Map(fields.flatMap((found) => [...found]));
  checkCellCount(records.length * columns.size);
  return {
    header: [...columns.values()].map((field) => toCell(field, field.key)),
    rows: records.map((record, i) =>
      [...columns.keys()].map((key) =>
        fields[i].has(key) ? toCell(fields[i].get(key)!) : toCell(record, ''),
      ),
    ),
  };
}

function listedGrid(records: TreeNode[], columnNames: TreeNode | undefined, toCell: ToCell): TableCells {
  const leaves = records.map(leavesOf);
  const lists = leaves.map((found, i) =>
    found.length > 0 ? found.map((leaf) => toCell(leaf)) : [toCell(records[i], '')],
  );
  const width = max(lists, (cells) => cells.length) ?? 0;
  checkCellCount(lists.length * width);
  const rows = lists.map((cells) => padRow(cells, width));
  const isUnnamed = records[0].key === '';
  if (
    isUnnamed &&
    lists.length > 1 &&
    lists[0].length > 1 &&
    lists[0].every(({ text }) => text && !isNumber(text))
  ) {
    return { header: lists[0], rows: rows.slice(1) };
  }
  const rowLabels = isUnnamed && stackedLabels(leaves, toCell);
  if (rowLabels) return { rows: rows.map((row, i) => [rowLabels[i], ...row]) };
  const columns = width <= 3 ? leaves[0].map((_, column) => leaves.flatMap((row) => row[column] ?? [])) : [];
  return {
    header: stackedLabels(columns, toCell) ?? columnNames?.children.map((name) => toCell(name)),
    rows,
  };
}

/** The names of the variables that a matrix was stacked from. One without a name is the axis of its place. */
function stackedLabels(lines: TreeNode[][], toCell: ToCell): Cell[] | undefined {
  const isWhole = (line: TreeNode[]): boolean =>
    line.length > 0 && line.every(({ label }) => label === line[0].label);
  if (lines.length > 3 || !lines.every(isWhole) || !lines.some(([{ label }]) => label)) return undefined;
  const { qualifier } = readLabel(lines.find(([{ label }]) => label)![0].label!);
  return lines.map(([first], axis) => toCell(first, first.label ?? `${qualifier} ${'xyz'[axis]}`.trim()));
}
