import { extent } from 'd3-array';
import { findAxisSets } from '../axisSets';
import { isNumbered, stemOf, withoutUnit } from '../labels';
import { isNumber } from '../numberText';
import type { ImportOptions } from '../options';
import { excerpt, listed, type Table } from '../table';
import { chooseList } from './chooseList';
import { commentsOf, withCommentLabels } from './comments';
import { layOut } from './layOut';
import { namesSomethingElse } from './listNames';
import { fieldsOf, leavesOf, type Locate, type Tree, type TreeNode } from './treeNode';

const MOST_SETTINGS = 1000;
const ABOUT_THE_FILE = /^(meta(data)?|header|info|units?)$/i;
const BY_COLUMNS = /column(?!s? *:)|\b[23] ?(x|×|-by-) ?[nm\d]|ElementPosition|\b[xyzr] *; *\p{L}/iu;

/** Lays the tree's list of positions out as a table, with what stands around it as remarks. */
export function treeTable(
  tree: Tree,
  text: string,
  locate: Locate,
  options: ImportOptions,
  notes: string[],
): Table {
  const list = chooseList(tree.root, options.list, locate);
  const { path, parts, form, name } = list;
  const holder = path[path.length - 1];
  const { used, ...grid } = layOut(list, locate);
  if (form === 'groups')
    notes.push(
      `Joined the ${holder.children.length} groups of "${excerpt(name) || 'the list'}" into one array.`,
    );
  else if (name !== '' && form === 'records') notes.push(`Read the list "${excerpt(name)}".`);

  const inUse = new Set([...path, ...used]);
  const around = path
    .flatMap((node) => (node === holder && node.kind === 'list' ? [] : node.children))
    .filter((node) => !inUse.has(node));
  const leftOut = around.filter((node) =>
    leavesOf(node).some((leaf) => isNumber(leaf.text) || (leaf.unread && /\d/.test(leaf.text))),
  );
  const leaves = parts.flatMap(leavesOf);
  const isScaled = leaves.some(({ isComputed }) => isComputed);
  if (isScaled) notes.push('Worked out the arithmetic in the list.');
  if (leftOut.length > 0) {
    const names = leftOut.map(({ key, offset }) => excerpt(key) || `line ${locate(offset).line}`);
    notes.push(`${isScaled ? 'Not read as positions' : 'Left out'}: ${listed(names)}.`);
  }

  const settings = around.filter(({ key }) => key !== '').slice(0, MOST_SETTINGS);
  const isPlain = ({ kind, key }: TreeNode): boolean => kind === 'value' || ABOUT_THE_FILE.test(key);
  const spelled = (nodes: TreeNode[]): string[] =>
    nodes.flatMap((node) => fieldsOf(node, node.key).slice(0, 20)).map(({ key, text }) => `${key}: ${text}`);
  const [first = 0, last = 0] = extent(
    [holder.kind === 'list' ? holder : parts[0], ...leaves],
    ({ offset }) => locate(offset).line,
  );
  const comments = commentsOf(tree, text, locate, first, last);
  const origin = holder.origin ?? '';
  const listName =
    `${isScaled ? withoutUnit(origin) : origin} ${path.findLast(({ key }) => key)?.key ?? ''}`.trim();
  const isMap = form === 'records' && holder.kind === 'object';
  const keys = isMap ? parts.map(({ key }) => key) : [];
  const areVariables = Boolean(tree.isScript) && isMap && path.length === 1;
  // `a = [...]` over `b = [...]` may be two coordinates as well as two elements.
  const mayBeAxes =
    areVariables &&
    keys.length <= 3 &&
    keys.every((key) => /^\p{Ll}\D*$/u.test(key) && !namesSomethingElse(key));
  const mayBeTurned =
    mayBeAxes ||
    holder.isTurned ||
    [listName, ...comments.near.map((line) => line.text)].some((remark) => BY_COLUMNS.test(remark));
  return {
    ...withCommentLabels(grid, comments.near, listName, options.layout ?? (mayBeTurned ? undefined : 'rows')),
    remarks: [...spelled(settings.filter(isPlain)), ...comments.general],
    asides: [...spelled(settings.filter((node) => !isPlain(node))), ...comments.elsewhere],
    title: settings.find(
      ({ key, kind, unread }) => key.toLowerCase() === 'name' && kind === 'value' && !unread,
    )?.text,
    listName,
    isScaled,
    mayBeTurned,
    mayHoldOthers: isMap && !mayBeAxes && mayHoldOthers(keys, areVariables),
  };
}

/** Whether the members of an object may not all be elements, as `room`, `mic1` and `mic2` are not. */
function mayHoldOthers(keys: string[], areVariables: boolean): boolean {
  if (findAxisSets(keys).length > 0 && keys.length <= 3) return false;
  if (keys.some(namesSomethingElse)) return true;
  const stems = new Set(keys.map((key) => (stemOf(key).length <= 1 ? '' : stemOf(key))));
  const areLetters = keys.every((key) => /^[A-Z]$/.test(key));
  return (
    areVariables &&
    !areLetters &&
    (stems.size > 1 || !keys.every((key) => isNumbered(key) || key === keys[0]))
  );
}
