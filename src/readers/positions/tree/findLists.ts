import { findAxisSets } from '../axisSets';
import { isNumbered, readLabel } from '../labels';
import { isNumber } from '../numberText';
import { fieldsOf, leavesOf, type TreeNode } from './treeNode';

/** Something in a tree that could be the positions. */
export interface FoundList {
  /** From the root down to the node that holds the parts. */
  path: TreeNode[];
  /** A record for each element, or a list for each coordinate. */
  parts: TreeNode[];
  form: 'records' | 'coordinates' | 'groups';
}

const IDENTIFIER = /(^|[^a-z])(id|index|idx|n[or]|num|number|name|label|tile|panel|group|count)$/i;

export function findLists(path: TreeNode[]): FoundList[] {
  const node = path[path.length - 1];
  const byCoordinates = coordinateLists(node).map((parts): FoundList => ({
    path,
    parts,
    form: 'coordinates',
  }));
  const taken = new Set(byCoordinates.flatMap(({ parts }) => parts));
  const containers = node.children.filter((child) => child.kind !== 'value' && !taken.has(child));
  const wrappers = new Set(containers.filter(holdsList));
  const records = containers.filter((child) => !wrappers.has(child));
  const areRecords = records.length > 0 && 2 * records.filter(hasTwoNumbers).length >= records.length;
  if (node.kind === 'list' && areRecords && wrappers.size === 0)
    return [{ path, parts: node.children, form: 'records' }];

  const inner = (children: TreeNode[]): FoundList[] =>
    children.flatMap((child) => findLists([...path, child]));
  if (node.kind === 'list') return joined(inner(containers), path);
  // Beside a proper list, a few vectors are settings, unless they are numbered.
  const stands = wrappers.size + taken.size === 0 || records.filter(({ key }) => isNumbered(key)).length > 1;
  const filled = records.filter(({ children }) => children.length > 0);
  const isMap =
    areRecords && stands && filled.length > 1 && filled.every((record) => isAlike(record, filled[0]));
  return [
    ...byCoordinates,
    ...(isMap ? [{ path, parts: filled, form: 'records' } as const] : []),
    ...inner(isMap ? [...wrappers] : containers),
  ];
}

/** Members such as `x: [...]` and `y: [...]`, for each set of axes. One number may stand for a whole list. */
function coordinateLists({ kind, children }: TreeNode): TreeNode[][] {
  if (kind !== 'object' || !children.some((child) => child.kind === 'list')) return [];
  // A lone n or h is a count or a constant.
  const members = children.filter(
    (child) => child.kind === 'list' || (child.kind === 'value' && !/^[ehnu]$/i.test(child.key)),
  );
  const sets = findAxisSets(members.map(({ key }) => key))
    .map(({ columns }) => columns.flatMap((column) => members[column ?? -1] ?? []))
    .filter(
      (set) =>
        set.some((member) => member.kind === 'list') &&
        set.every((member) => member.children.every((item) => item.kind !== 'object')),
    );
  // Elements may be called N, E, S and W, or A to Z.
  const points = members.filter(
    (member) =>
      member.children.length <= 3 &&
      member.children.length > 1 &&
      member.key.replace(/\d+/, '').length <= 5 &&
      hasTwoNumbers(member),
  );
  const others = points.filter(
    ({ key }) => /^([a-z]\d*|south|west)$/i.test(key) && readLabel(key).axis === undefined,
  );
  return others.length >= 2 && sets.flat().every((member) => points.includes(member)) ? [] : sets;
}

/** The lists of sibling groups, such as panels, are one array unless a group has a place or a unit of its own. */
function joined(lists: FoundList[], path: TreeNode[]): FoundList[] {
  const groups = path[path.length - 1].children;
  const isPlain = ({ path: own, form }: FoundList): boolean =>
    form === 'records' &&
    own.length === path.length + 2 &&
    own.at(-1)!.key === lists[0].path.at(-1)!.key &&
    own.at(-2)!.kind === 'object' &&
    own.at(-2)!.children.every((member) => member === own.at(-1) || onlyNames(member));
  if (lists.length < 2 || lists.length !== groups.length || !lists.every(isPlain)) return lists;
  const parts = lists.flatMap((list) => list.parts);
  const places = parts.map((record) => {
    const fields = fieldsOf(record);
    const columns = findAxisSets(fields.map(({ key }) => key))[0]?.columns;
    return String(
      (columns?.map((column) => fields[column ?? -1]) ?? fields).map((field) => Number(field?.text)),
    );
  });
  // Places that repeat are measured from each group's own origin.
  return new Set(places).size < places.length ? lists : [{ path, parts, form: 'groups' }];
}

function onlyNames({ kind, key, text }: TreeNode): boolean {
  return kind === 'value' && (IDENTIFIER.test(key) || (!isNumber(text) && !/unit/i.test(key)));
}

/** Whether there is a list of records further in, so that this is only a wrapper. */
function holdsList(node: TreeNode): boolean {
  const isList =
    node.kind === 'list' &&
    (node.children.length > 1 || node.key !== '') &&
    node.children.every(({ kind }) => kind !== 'value');
  return (
    (isList && node.children.some(hasTwoNumbers)) ||
    coordinateLists(node).length > 0 ||
    node.children.some(holdsList)
  );
}

function hasTwoNumbers(record: TreeNode): boolean {
  return leavesOf(record).filter(({ text, unread }) => unread ?? isNumber(text)).length >= 2;
}

function isAlike(record: TreeNode, other: TreeNode): boolean {
  return (
    record.kind === other.kind &&
    other.children.slice(0, 3).some(({ key }) => record.children.some((child) => child.key === key))
  );
}
