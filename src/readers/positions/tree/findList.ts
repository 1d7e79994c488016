import { findAxisSets } from '../axisSets';
import { ImportError } from '../importError';
import { isNumber } from '../numberText';
import { excerpt, listed } from '../table';
import { fieldsOf } from './fields';
import type { TreeNode } from './treeNode';

export interface FoundList {
  records: TreeNode[];
  /** From the root down to the list itself. */
  path: TreeNode[];
}

const POSITION_KEY = /pos|coord|element|antenna|mic|sensor|station|layout|point|xyz|enu/i;

/** The one list of positions in a document, however deeply it is wrapped. */
export function findList(root: TreeNode): FoundList {
  const lists = listsIn([root]);
  const likely = lists.filter(
    ({ records, path }) =>
      POSITION_KEY.test(path[path.length - 1].key) ||
      (records[0].kind === 'object' && findAxisSets(fieldsOf(records[0]).map(({ key }) => key)).length > 0),
  );
  const candidates = likely.length > 0 ? likely : lists;
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) {
    throw new ImportError('Found no positions. Expected a list of [x, y, z], or of items with x, y and z.');
  }
  const names = listed(candidates.map(({ path }) => pathName(path) || 'unnamed'));
  throw new ImportError(`The file has several lists of positions (${names}). Copy one and import that.`);
}

export function pathName(path: TreeNode[]): string {
  return excerpt(path.flatMap(({ key }) => key || []).join('.'));
}

function listsIn(path: TreeNode[]): FoundList[] {
  const node = path[path.length - 1];
  const containers = node.children.filter(({ kind }) => kind !== 'value');
  const holdsRecords =
    !containers.some(holdsList) && 2 * containers.filter(hasTwoNumbers).length >= containers.length;
  if (containers.length > 0 && holdsRecords) {
    if (node.kind === 'list') return [{ records: node.children, path }];
    if (containers.length > 1 && containers.every((record) => isAlike(record, containers[0]))) {
      return [{ records: containers, path }];
    }
  }
  return containers.flatMap((child) => listsIn([...path, child]));
}

/** Whether there is a list of records further in, so that this is only a wrapper. */
function holdsList(node: TreeNode): boolean {
  const isList =
    node.kind === 'list' && node.children.length > 1 && node.children.every(({ kind }) => kind !== 'value');
  return (isList && node.children.some(hasTwoNumbers)) || node.children.some(holdsList);
}

function hasTwoNumbers(record: TreeNode): boolean {
  return fieldsOf(record).filter(({ text }) => isNumber(text)).length >= 2;
}

function isAlike(record: TreeNode, other: TreeNode): boolean {
  return (
    record.kind === other.kind &&
    other.children.slice(0, 3).some(({ key }) => record.children.some((child) => child.key === key))
  );
}
