import { findAxisSets } from '../axisSets';
import { chooseNamed } from '../chooseNamed';
import { errorAt, ImportError } from '../importError';
import { isNumbered, namesCoordinate, readLabel, stemOf } from '../labels';
import { excerpt } from '../table';
import { fieldsOf } from './fields';
import { findLists, type FoundList } from './findLists';
import { namesPositions, namesSomethingElse } from './listNames';
import { leavesOf, type Locate, type TreeNode, type Unread } from './treeNode';

const PRINT_THEM = 'Print the final positions, and import that.';

/** The one list of positions in a tree, which no unread code may have a bearing on. */
export function chooseList(
  root: TreeNode,
  requested: string | undefined,
  locate: Locate,
): FoundList & { name: string } {
  const refusal = ({ offset, problem }: Unread): ImportError => errorAt(locate(offset), problem, PRINT_THEM);
  const lists = named(findLists([root]), locate);
  if (lists.length === 0) {
    const code = leavesOf(root).filter(({ unread }) => unread);
    const cause =
      code.find(({ holdsRows }) => holdsRows) ??
      code.find(({ key }) => namesPositions(key) || namesCoordinate(key)) ??
      code.find(({ text }) => /\d|\.\.\./.test(text));
    throw cause ? refusal(cause.unread!) : noPositions(root);
  }
  const list = chooseNamed(
    requested === undefined ? plausible(lists) : lists,
    requested,
    'lists of positions',
  );
  const holder = list.path[list.path.length - 1];
  const nodes = [...list.path, ...list.parts];
  const isPositional = list.form === 'coordinates' || list.parts.every(({ kind }) => kind !== 'object');
  const spoilt = [...nodes, ...(isPositional ? list.parts.flatMap(leavesOf) : [])].find(
    ({ unread }) => unread,
  );
  if (spoilt) throw refusal(spoilt.unread!);

  const stems = new Set(list.parts.filter(({ key }) => isNumbered(key)).map(({ key }) => stemOf(key)));
  const parts = new Set(list.parts);
  const lost = holder.children.find(
    (member) =>
      member.kind === 'value' &&
      !parts.has(member) &&
      isNumbered(member.key) &&
      stems.has(stemOf(member.key)),
  );
  if (lost)
    throw refusal(lost.unread ?? { offset: lost.offset, problem: `"${excerpt(lost.key)}" has no position` });
  const listed = new Set(lists.flatMap((each) => each.parts));
  const twin =
    list.form === 'coordinates' &&
    holder.children.find((member) => !listed.has(member) && list.parts.some(({ key }) => key === member.key));
  if (twin) throw errorAt(locate(twin.offset), `"${excerpt(twin.key)}" is given twice`);
  if (requested !== undefined) return list;

  const doubt = nodes.find((node) => node.doubt)?.doubt;
  if (doubt)
    throw errorAt(locate(doubt.offset), `${doubt.problem}, and it may change the positions`, PRINT_THEM);
  const isLikely = list.form === 'coordinates' || namesPositions(list.name);
  const rival = unreadIn(root).find(
    ({ key, text, holdsRows }) =>
      !namesSomethingElse(key) &&
      (holdsRows || (!isLikely && (namesPositions(key) || /load|read/.test(text)))),
  );
  if (rival) throw refusal(rival.unread!);
  const stray = root.children
    .flatMap((member) => [member, ...(member.kind === 'object' ? member.children : [])])
    .find(
      (member) =>
        member.kind === 'list' &&
        !parts.has(member) &&
        member !== holder &&
        /^(z|heights?)$/i.test(member.key),
    );
  if (stray)
    throw errorAt(
      locate(stray.offset),
      `"${stray.key}" is apart from the other coordinates`,
      'Put them in one list, or each in its own.',
    );
  return list;
}

function named(lists: FoundList[], locate: Locate): (FoundList & { name: string })[] {
  const names = lists.map(({ path, parts, form }) => {
    const keys = [...path, ...(form === 'coordinates' ? [parts[0]] : [])].map(({ key }) => key);
    return keys.filter(Boolean).join('.');
  });
  const repeated = new Set(
    names
      .toSorted()
      .filter((name, i, sorted) => name === sorted[i + 1] || (name === '' && sorted.length > 1)),
  );
  return lists.map((list, i) => {
    const { line, column } = locate(list.parts[0].offset);
    const isCrowded = [lists[i - 1], lists[i + 1]].some(
      (other) => other && locate(other.parts[0].offset).line === line,
    );
    return {
      ...list,
      name: repeated.has(names[i]) ? `${names[i]}@${line}${isCrowded ? `:${column}` : ''}` : names[i],
    };
  });
}

/** Leaves out the lists that are plainly something else, where others remain. */
function plausible<List extends FoundList & { name: string }>(lists: List[]): List[] {
  const nameOf = ({ path }: List): string =>
    `${path.findLast(({ key }) => key)?.key ?? ''} ${path[path.length - 1].origin ?? ''}`.trim();
  const hasAxes = ({ form, parts }: List): boolean =>
    form === 'coordinates' || findAxisSets(fieldsOf(parts[0]).map(({ key }) => key)).length > 0;
  const cube = lists.find(
    ({ path }) =>
      path.length > 1 &&
      path.at(-2)!.kind === 'list' &&
      path.at(-2)!.children.length > 1 &&
      path.at(-1)!.kind === 'list',
  );
  const left = lists.filter((list) => !namesSomethingElse(nameOf(list)));
  const likely = left.filter(
    (list) => hasAxes(list) || list.parts[0].kind === 'list' || namesPositions(nameOf(list)),
  );
  const chosen = [likely, left, lists].find((found) => found.length > 0)!;
  if (cube && chosen.includes(cube))
    throw new ImportError('The numbers are nested three deep. Reshape them to a row for each element.');
  const [first] = chosen;
  // Angles are refused later, unless a comment names their columns. Offsets may well be the positions.
  if (
    left.length === 0 &&
    !hasAxes(first) &&
    !readLabel(nameOf(first)).isAngle &&
    !/offset/i.test(nameOf(first))
  ) {
    throw new ImportError(
      `Found no positions. The name "${excerpt(first.name)}" says that its list holds something else.`,
    );
  }
  return chosen;
}

function unreadIn(node: TreeNode): TreeNode[] {
  return node.unread ? [node] : node.kind === 'object' ? node.children.flatMap(unreadIn) : [];
}

function noPositions(root: TreeNode): ImportError {
  const flat = [root, ...root.children].find(
    ({ kind, children }) =>
      kind === 'list' && children.length > 1 && children.every((item) => item.kind === 'value'),
  );
  const cause = flat ? `${flat.key ? `"${excerpt(flat.key)}"` : 'This'} is one flat list. ` : '';
  return new ImportError(
    `Found no positions. ${cause}Expected a list of [x, y, z], items with x, y and z, or lists named x and y.`,
  );
}
