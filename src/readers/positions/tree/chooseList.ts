import { chooseNamed } from '../ask';
import { findAxisSets } from '../axisSets';
import { errorAt, ImportError } from '../importError';
import { isNumbered, namesCoordinate, readLabel, stemOf } from '../labels';
import { excerpt } from '../table';
import { findLists, type FoundList } from './findLists';
import { namesPositions, namesSomethingElse } from './listNames';
import { fieldsOf, leavesOf, type Locate, type TreeNode, type Unread } from './treeNode';

const PRINT_THEM = 'Print the final positions, and import that.';
const MOST_OFFERED = 100;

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
  const candidates = requested === undefined ? plausible(lists) : lists;
  const listed = new Set(lists.flatMap((each) => each.parts));
  const flawOf = (each: FoundList): ImportError | undefined => flawIn(each, listed, locate);
  const offered = candidates.slice(0, MOST_OFFERED).filter((each) => !flawOf(each));
  if (requested === undefined && offered.length === 0) throw flawOf(candidates[0]);
  const list = chooseNamed(candidates, requested, 'lists of positions', offered);
  const flaw = flawOf(list);
  if (flaw) throw flaw;
  if (requested !== undefined) return list;

  const doubt = [...list.path, ...list.parts].find((node) => node.doubt)?.doubt;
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
        !list.parts.includes(member) &&
        member !== list.path.at(-1) &&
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

/** Why a list cannot be read even if it is asked for. `listed` are the parts of all lists. */
function flawIn(
  { path, parts, form }: FoundList,
  listed: Set<TreeNode>,
  locate: Locate,
): ImportError | undefined {
  const isPositional = form === 'coordinates' || parts.every(({ kind }) => kind !== 'object');
  const spoilt = [...path, ...parts, ...(isPositional ? parts.flatMap(leavesOf) : [])].find(
    ({ unread }) => unread,
  );
  const members = path[path.length - 1].children;
  const stems = new Set(parts.filter(({ key }) => isNumbered(key)).map(({ key }) => stemOf(key)));
  const lost =
    spoilt ??
    members.find(
      (member) =>
        member.kind === 'value' &&
        isNumbered(member.key) &&
        stems.has(stemOf(member.key)) &&
        !parts.includes(member),
    );
  if (lost) {
    const { offset, problem = `"${excerpt(lost.key)}" has no position` } = { ...lost, ...lost.unread };
    return errorAt(locate(offset), problem, PRINT_THEM);
  }
  const twin = members.find(
    (member) => form === 'coordinates' && !listed.has(member) && parts.some(({ key }) => key === member.key),
  );
  return twin && errorAt(locate(twin.offset), `"${excerpt(twin.key)}" is given twice`);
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
