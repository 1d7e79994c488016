import { max } from 'd3-array';
import { checkCellCount } from '../limits';
import { isNumber } from '../numberText';
import { type Cell, padRow, type Table } from '../table';
import { fieldsOf } from './fields';
import { findList, pathName } from './findList';
import type { Locate, TreeNode } from './treeNode';

type ToCell = (node: TreeNode, text?: string) => Cell;

/** Lays the document's list of positions out as a table. */
export function treeTable(root: TreeNode, locate: Locate, notes: string[]): Table {
  const { records, path } = findList(root);
  if (pathName(path) !== '') notes.push(`Read the list "${pathName(path)}".`);
  const toCell: ToCell = (node, text = node.text) => ({ text, ...locate(node.offset) });
  const surroundings = path.flatMap(({ children }) => children).filter(({ key }) => key !== '');
  const metadata = surroundings.filter(({ kind }) => kind === 'value');
  const columnNames = surroundings.find(({ key, kind }) => key === 'columns' && kind === 'list');

  const table = records.some(({ kind }) => kind === 'object')
    ? keyedTable(records, toCell)
    : listedTable(records, columnNames, toCell);
  const isNamedByKey = path[path.length - 1].kind === 'object';
  return {
    ...table,
    ...(isNamedByKey && {
      header: table.header && [toCell(root, 'name'), ...table.header],
      rows: table.rows.map((row, i) => [toCell(records[i], records[i].key), ...row]),
    }),
    remarks: metadata.map(({ key, text }) => `${key}: ${text}`),
    title: metadata.find(({ key }) => key.toLowerCase() === 'name')?.text,
  };
}

function keyedTable(records: TreeNode[], toCell: ToCell): Pick<Table, 'header' | 'rows'> {
  const fields = records.map(
    (record) => new Map(fieldsOf(record).map((field) => [field.key.toLowerCase(), field])),
  );
  const columns = new Map(fields.flatMap((found) => [...found]));
  checkCellCount(records.length * columns.size);
  return {
    header: [...columns.values()].map((field) => toCell(field, field.key)),
    rows: records.map((record, i) =>
      [...columns.keys()].map((key) => toCell(fields[i].get(key) ?? record, fields[i].get(key)?.text ?? '')),
    ),
  };
}

function listedTable(
  records: TreeNode[],
  columnNames: TreeNode | undefined,
  toCell: ToCell,
): Pick<Table, 'header' | 'rows'> {
  const lists = records.map((record) => {
    const cells = fieldsOf(record).map((field) => toCell(field));
    return cells.length > 0 ? cells : [toCell(record, '')];
  });
  const width = max(lists, (cells) => cells.length) ?? 0;
  checkCellCount(lists.length * width);
  const startsWithHeader =
    records[0].key === '' &&
    lists.length > 1 &&
    lists[0].length > 1 &&
    lists[0].every(({ text }) => text && !isNumber(text));
  return {
    header: startsWithHeader ? lists[0] : columnNames?.children.map((name) => toCell(name)),
    rows: lists.slice(startsWithHeader ? 1 : 0).map((cells) => padRow(cells, width)),
  };
}
