import { namesCoordinate, readLabel, withoutUnit } from '../labels';
import { namesPositions } from '../tree/listNames';
import {
  leavesOf,
  listNode,
  type Locate,
  memberNode,
  numberList,
  objectNode,
  type Span,
  type Tree,
  type TreeNode,
  valueNode,
} from '../tree/treeNode';
import { LiteralReader } from './literal';
import { isAssignment, type Statement, statementsOf } from './statements';
import { everyToken, isSymbol, spanOf, type Token, tokensOf } from './tokens';
import { isVector, mapLeaves } from './values';

/** Asking for a list's size cannot change it. */
const MEASURES = /^((np\.)?(len|length|numel|size|shape)|.*\.(shape|size))$/;

/** Reads variables from Python, MATLAB and the like, settings, and labelled points, as the members of one object. */
export function scriptTree(source: string, locate: Locate): Tree {
  const { tokens, comments } = tokensOf(source, locate);
  const script = new Script(source, comments);
  for (const statement of statementsOf(tokens, source)) script.add(statement);
  return { root: script.finish(), comments, isScript: true };
}

class Script {
  private readonly root = objectNode([], 0);
  private section = this.root;
  /** Rows without names, on consecutive lines. */
  private rows: TreeNode | undefined;
  private readonly variables = new Map<string, TreeNode>();
  /** Lists that live on in a later variable. */
  private readonly absorbed = new Set<TreeNode>();
  private used = new Set<TreeNode>();
  private hasBranches = false;
  private setInBranch: TreeNode[] = [];
  /** Lists from a branch that another has followed, and which that one's code cannot reach. */
  private readonly bypassed = new Set<TreeNode>();
  private readonly reader: LiteralReader;

  constructor(
    private readonly source: string,
    private readonly comments: Span[],
  ) {
    this.reader = new LiteralReader(source, (name) => this.lookUp(name));
  }

  add(statement: Statement): void {
    const { kind, name, tokens, target } = statement;
    if (kind !== 'value' || name !== '') this.rows = undefined;
    if (kind === 'value') return this.addValue(statement);
    if (kind === 'heading') {
      this.root.children.push((this.section = { ...objectNode([], tokens[0].offset), key: name }));
      this.comments.push(spanOf(tokens));
    } else if (kind === 'change') {
      const change = this.reader.unread(
        spanOf(tokens),
        target.length === 1 && target[0].kind === 'name'
          ? 'sets a part of a list, and only whole lists are read'
          : undefined,
      );
      this.leaveOut(change, tokens);
      for (const { text } of everyToken(target)) this.spoil(text, change);
    } else if (kind === 'control') {
      this.hasBranches = true;
      if (/^(el|case|otherwise)/.test(tokens[0].text))
        this.setInBranch.forEach((list) => this.bypassed.add(list));
      this.setInBranch = [];
      const branch = this.reader.unread(spanOf(tokens));
      this.leaveOut(branch, tokens);
      if (!tokens.some(isAssignment)) return;
      for (const { text } of tokens) this.spoil(text, branch);
    }
  }

  finish(): TreeNode {
    const live = ({ children }: TreeNode): TreeNode[] =>
      children
        .filter((node) => !this.absorbed.has(node))
        .map((node) => (node.isRun && node.children.length === 1 ? node.children[0] : node));
    this.root.children = live(this.root).map((node) =>
      node.kind === 'object' ? { ...node, children: live(node) } : node,
    );
    return this.root;
  }

  private addValue({ name, tokens, value: valueTokens }: Statement): void {
    this.used = new Set();
    const value = this.valueOf(valueTokens, name !== '');
    const sources = [...this.used].filter(({ kind }) => kind !== 'value');
    if (value.unread || (name === '' && value.kind === 'value')) {
      this.rows = undefined;
      const node = { ...(value.unread ? value : this.reader.unread(spanOf(tokens))), key: name };
      this.spoil(name, node);
      this.leaveOut(node, valueTokens);
      if (name !== '') this.variables.set(name, node);
      else if (!node.holdsRows) this.comments.push(spanOf(tokens));
      return;
    }
    // A variable on a line of its own is only being shown.
    if (name === '' && valueTokens.length === 1 && valueTokens[0].kind === 'name') return;

    const earlier = this.variables.get(name);
    const isUpdate = earlier !== undefined && this.used.has(earlier);
    if (this.hasBranches && earlier && (isUpdate || value.kind === 'value')) {
      return this.spoil(
        name,
        this.reader.unread(spanOf(tokens), 'is in a branch or a loop, and code is not run'),
      );
    }
    // After `p_mm /= 1000`, the name no longer gives the unit.
    const isConverted =
      isUpdate && readLabel(name).unit && leavesOf(value).some(({ isComputed }) => isComputed);
    const node = memberNode(isConverted ? withoutUnit(name) : name, value);
    if (node.kind !== 'value') {
      for (const source of sources)
        if (source === earlier || supersedes(node, source)) this.absorbed.add(source);
      node.origin = sources
        .map(({ key, origin }) => origin || (namesCoordinate(key) && !readLabel(key).isAngle ? '' : key))
        .join(' ')
        .slice(0, 200);
      this.setInBranch.push(node);
      node.doubt = sources.find(({ doubt }) => doubt)?.doubt;
    }
    if (name !== '') {
      this.variables.set(name, node);
      this.section.children.push(node);
    } else {
      if (!this.rows) this.section.children.push((this.rows = { ...listNode([], node.offset), isRun: true }));
      const isSeveral = valueTokens.some((token) => isSymbol(token, ',')) && !isVector(node);
      for (const row of isSeveral ? node.children : [node]) this.rows.children.push(row);
    }
  }

  private valueOf(tokens: Token[], isNamed: boolean): TreeNode {
    const span = spanOf(tokens);
    const isCode = tokens.some(({ kind }) => kind === 'group' || kind === 'string');
    const plain = isNamed && !isCode && numberList(this.source.slice(span.offset, span.end), span.offset);
    if (plain) return plain;
    // Python needs no brackets around a tuple.
    const isTuple = isCode && tokens.some((token) => isSymbol(token, ','));
    const value = this.reader.read(
      isTuple ? [{ ...tokens[0], ...span, kind: 'group', text: '(', children: tokens }] : tokens,
    );
    // Such text may still be a setting, as in `unit = mm` or `frequency: 3.5 GHz`.
    return value.unread ? { ...value, text: this.reader.unread(span).text } : value;
  }

  private lookUp(name: string): TreeNode | undefined {
    const variable = this.variables.get(name);
    if (!variable) return undefined;
    this.used.add(variable);
    if (variable.unread) return { ...valueNode(name, variable.offset), unread: variable.unread };
    if (variable.kind === 'value') return { ...variable, key: '', isComputed: true };
    const isColumn =
      variable.kind === 'list' &&
      (isVector(variable) || variable.children.every((row) => row.children.length === 1));
    const label = isColumn && namesCoordinate(name) ? variable.key : undefined;
    // The label follows the numbers through any stacking and turning.
    return mapLeaves({ ...variable, key: '' }, (leaf) => (label ? { ...leaf, label } : leaf));
  }

  /** Keeps a line that cannot be read, and casts doubt on the lists that it works with. */
  private leaveOut(node: TreeNode, tokens: Token[]): void {
    node.holdsRows = holdsRows(tokens);
    this.section.children.push(node);
    const mention = (run: Token[]): void =>
      run.forEach((token, i) => {
        if (token.kind === 'group' && !MEASURES.test(run[i - 1]?.text ?? '')) mention(token.children);
        if (token.kind !== 'name' || MEASURES.test(token.text)) return;
        const parts = token.text.split('.');
        for (const name of parts.map((_, end) => parts.slice(0, end + 1).join('.'))) {
          const variable = this.variables.get(name);
          if (variable && variable.kind !== 'value') variable.doubt ??= node.unread;
          // A method called for its own sake, such as append, changes the list.
          if (name !== token.text && i === 0 && run === tokens && node.key === '') this.spoil(name, node);
        }
      });
    mention(tokens);
  }

  private spoil(name: string, { unread }: TreeNode): void {
    const variable = this.variables.get(name);
    if (variable) variable[this.bypassed.has(variable) ? 'doubt' : 'unread'] ??= unread;
  }
}

/** Whether a list replaces the one it was made from. A scaled copy may be for some other purpose. */
function supersedes(node: TreeNode, source: TreeNode): boolean {
  const isComputed = (list: TreeNode): boolean => leavesOf(list).some((leaf) => leaf.isComputed);
  if (
    !isComputed(node) ||
    (source.children.length > 0 && namesCoordinate(source.key) && namesPositions(node.key))
  )
    return true;
  const isFinal = namesPositions(node.key) || namesCoordinate(node.key);
  return isFinal && (!namesPositions(source.key) || readLabel(source.key).unit !== undefined);
}

/** Whether numbers stand side by side, other than as the arguments of a call. */
function holdsRows(tokens: Token[]): boolean {
  const count = (run: Token[], kind: Token['kind']): number =>
    run.filter((token) => token.kind === kind).length;
  const holdsList = (run: Token[]): boolean =>
    run.some((token, i) => {
      const isCall = run[i - 1]?.kind === 'name' && !token.followsSpace;
      return (
        token.kind === 'group' &&
        ((!isCall && count(token.children, 'number') >= 2) || holdsList(token.children))
      );
    });
  const isRow =
    count(tokens, 'number') > Math.max(1, count(tokens, 'name')) &&
    !tokens.some((token) => isSymbol(token, '*', '/', ':', '^', '**'));
  return isRow || holdsList(tokens);
}
