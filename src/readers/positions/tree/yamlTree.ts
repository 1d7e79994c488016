import { isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { errorAt, ImportError } from '../importError';
import { checkCellCount, nestedTooDeeply, tooManyElements } from '../limits';
import {
  listNode,
  type Locate,
  memberNode,
  objectNode,
  type Tree,
  type TreeNode,
  valueNode,
} from './treeNode';

/** The parser is slow, and 4096 elements take far less. */
const MOST_CHARACTERS = 1 << 20;
/** Blocks, which only YAML has. Flat `key: value` lines are read as a script's are. */
const BLOCK =
  /^ *(?:- +)?[\w"'][^\n:=()]{0,80}:(?: +[&!]\S+)? *(?:#.*)?\n(?: *(?:#.*)?\n){0,20}(?: *- | +[\w"'][^\n:=]{0,80}:\s)|^ *- +(?:[[{]|- |\w+: .*\n +\w+:)/m;
const CODE = /^ *(?:def |class |for |if |[\w.]+ *= )/m;

/** Parses YAML. Undefined if the text is something else. */
export function yamlTree(text: string, locate: Locate): Tree | undefined {
  const start = text.slice(0, MOST_CHARACTERS);
  if (!BLOCK.test(start) || CODE.test(start)) return undefined;
  if (text.length > MOST_CHARACTERS)
    throw new ImportError('The file is larger than 1 MB, which is the limit for YAML.');
  if ((text.match(/^ *- /gm)?.length ?? 0) > 4 * MAX_ELEMENTS) throw tooManyElements();
  // The failsafe schema keeps every value as it is written, such as the name 011.
  const documents = parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = documents.flatMap(({ errors }) => errors);
  // A list in a note may have a title above it.
  if (error && !/^ +\w+: /m.test(text)) return undefined;
  if (error) throw errorAt(locate(error.pos[0]), `this is not valid YAML (${error.message.slice(0, 100)})`);

  let count = 0;
  const targets = new Map<string, unknown>();
  const convert = (node: unknown, depth: number): TreeNode => {
    checkCellCount(++count);
    if (depth > MAX_DEPTH) throw nestedTooDeeply();
    const offset = (isNode(node) && node.range?.[0]) || 0;
    const inner = (child: unknown): TreeNode => convert(child, depth + 1);
    if (isNode(node) && !isAlias(node) && node.anchor) targets.set(node.anchor, node);
    if (isAlias(node)) return inner(targets.get(node.source));
    if (isSeq(node)) return asMap(node.items.map(inner), offset);
    if (!isMap(node)) return valueNode(isScalar(node) ? String(node.value ?? '').trim() : '', offset);
    const members = node.items.map(({ key, value }) => memberNode(inner(key).text, inner(value)));
    const own = members.filter(({ key }) => key !== '<<');
    const merged = members
      .filter(({ key }) => key === '<<')
      .flatMap((base) => (base.kind === 'list' ? base.children : [base]))
      .flatMap(({ children }) => children);
    const keys = new Set(own.map(({ key }) => key));
    return objectNode([...own, ...merged.filter(({ key }) => !keys.has(key) && keys.add(key))], offset);
  };
  const roots = documents
    .map((document) => convert(document.contents, 0))
    .filter(({ kind }) => kind !== 'value');
  const comments = [...text.matchAll(/(?<!\S)#.*/g)].map(({ index, 0: found }) => ({
    offset: index,
    end: index + found.length,
  }));
  return { root: roots.length === 1 ? roots[0] : listNode(roots, 0), comments };
}

/** Items such as `- A1: [0, 0]` are a map written as a list. */
function asMap(nodes: TreeNode[], offset: number): TreeNode {
  const items = nodes.map((node) => memberNode('', node));
  const members = items.flatMap(({ kind, children }) =>
    kind === 'object' && children.length === 1 ? children : [],
  );
  return items.length > 0 && members.length === items.length
    ? objectNode(members, offset)
    : listNode(items, offset);
}
