import { MAX_DEPTH } from '../../../text/limits';
import { checkCellCount, nestedTooDeeply } from '../limits';
import { isUnitWord } from '../units';
import { excerpt } from '../table';
import {
  leavesOf,
  listNode,
  memberNode,
  objectNode,
  type Span,
  type TreeNode,
  valueNode,
} from '../tree/treeNode';
import { callNamed } from './calls';
import { isSymbol, spanOf, splitAt, type Token } from './tokens';
import { abreast, combined, isVector, mapLeaves, numberOf, stacked, transposed } from './values';

/** From the loosest to the tightest. A sign binds between the last two. */
const OPERATORS = [
  ['+', '-'],
  ['*', '/', '.*', './'],
  ['**', '^', '.^'],
];
const KEYWORD = /^(true|false|null|none|nan|inf)$/i;
const PI = /^((np|numpy|math)\.)?pi$|^Math\.PI$/;
const FLOAT_TYPE = /^(\w+\.)?(float\d*|double|single|object|[<>=]?[fd]\d*)$/;
const INTEGER_TYPE = /^(\w+\.)?(u?int\d*|long|short|[<>=]?[iu]\d)$/;
const LONGEST_EXPRESSION = 200;

interface Cursor {
  tokens: Token[];
  next: number;
  /** Spaces separate items here, so `1 -2` is two of them. */
  isSpaced: boolean;
  /** Inside a list, where a line break only wraps a long row. */
  isNested: boolean;
}

/** Reads literals, and what plainly follows from them. No code is run: the rest becomes `unread` nodes. */
export class LiteralReader {
  private work = 0;

  constructor(
    private readonly source: string,
    private readonly lookUp: (name: string) => TreeNode | undefined,
  ) {}

  read(tokens: Token[], isNested = false): TreeNode {
    const items = this.items(
      tokens.filter((token) => !isSymbol(token, '\n')),
      false,
      isNested,
    );
    return items.length === 1 ? items[0] : this.unread(spanOf(tokens));
  }

  /** Members such as `x=1, y=2` or `"x": 1`. */
  object(tokens: Token[], offset: number): TreeNode {
    const endsMember = (token: Token, i: number): boolean =>
      isSymbol(token, ',', ';') || (isSymbol(tokens[i + 2], '=', ':') && isSymbol(token, '\n'));
    const members = splitAt(tokens, endsMember)
      .map((run) => run.filter((token) => !isSymbol(token, '\n')))
      // Or only spaces come between the members.
      .flatMap((run) => {
        const starts = run.flatMap((_, i) =>
          i === 0 || (i > 2 && isSymbol(run[i + 1], '=', ':')) ? [i] : [],
        );
        return starts.map((start, i) => run.slice(start, starts[i + 1]));
      });
    const broken = members.find((run) => run.length < 3 || !isSymbol(run[1], '=', ':'));
    if (broken) return this.unread(spanOf(broken));
    return objectNode(
      members.map(([key, , ...value]) => memberNode(unquoted(key), this.read(value))),
      offset,
    );
  }

  unread({ offset, end }: Span, reason = 'is code, which is not run'): TreeNode {
    const text = excerpt(this.source.slice(offset, Math.min(end, offset + 200)).replace(/\s+/g, ' '));
    return { ...valueNode(text, offset), unread: { offset, problem: `"${text}" ${reason}` } };
  }

  private items(tokens: Token[], isSpaced: boolean, isNested: boolean): TreeNode[] {
    const cursor = { tokens, next: 0, isSpaced, isNested };
    const items: TreeNode[] = [];
    while (cursor.next < tokens.length) {
      const start = cursor.next;
      if (isSymbol(tokens[start], '...', '…'))
        return [this.unread(tokens[start], 'stands for values that were not printed')];
      if (start > 0 && !(isSpaced && tokens[start].followsSpace)) return [this.unread(spanOf(tokens))];
      items.push(this.expression(cursor, 0, start));
    }
    return items;
  }

  private expression(cursor: Cursor, level: number, itemStart: number): TreeNode {
    const { tokens } = cursor;
    const start = cursor.next;
    if (start >= tokens.length || start - itemStart > LONGEST_EXPRESSION) {
      cursor.next = tokens.length;
      return this.unread(spanOf(tokens));
    }
    const settled = (result: TreeNode | undefined, ...operands: TreeNode[]): TreeNode =>
      this.settled(result, operands, { offset: tokens[start].offset, end: tokens[cursor.next - 1].end });
    const isPower = level === OPERATORS.length - 1;
    if (isPower && isSymbol(tokens[start], '+', '-')) {
      cursor.next++;
      const operand = this.expression(cursor, level, itemStart);
      if (tokens[start].text === '+') return operand;
      if (operand.kind !== 'value' || operand.unread || !/^-?[\d.]/.test(operand.text)) {
        return settled(combined(valueNode('-1', operand.offset), '*', operand), operand);
      }
      return { ...operand, text: `-${operand.text}`.replace('--', ''), offset: tokens[start].offset };
    }
    let left = isPower ? this.term(cursor) : this.expression(cursor, level + 1, itemStart);
    while (isSymbol(tokens[cursor.next], ...OPERATORS[level])) {
      const [operator, following] = tokens.slice(cursor.next, cursor.next + 2);
      if (level === 0 && cursor.isSpaced && operator.followsSpace && !following?.followsSpace) break;
      cursor.next++;
      const right = this.expression(cursor, isPower ? level : level + 1, itemStart);
      // `2^3^2` is 64 in MATLAB, and 512 in R and Julia.
      const powers = isPower
        ? tokens.slice(start, cursor.next).filter((token) => isSymbol(token, ...OPERATORS[level]))
        : [];
      left =
        powers.length > 1 && powers.some(({ text }) => text !== '**')
          ? this.unread(
              spanOf(tokens.slice(start, cursor.next)),
              'needs brackets, because languages differ in the order of powers',
            )
          : settled(combined(left, operator.text, right), left, right);
    }
    return left;
  }

  /** A number, a name, a call or brackets, with the transposes and the unit after it. */
  private term(cursor: Cursor): TreeNode {
    const { tokens } = cursor;
    const first = tokens[cursor.next++];
    const isCall =
      first.kind === 'name' && tokens[cursor.next]?.kind === 'group' && !tokens[cursor.next].followsSpace;
    let value = isCall ? this.call(first, tokens[cursor.next++]) : this.atom(first, cursor.isNested);
    for (let token; (token = tokens[cursor.next]); cursor.next++) {
      const span = { offset: first.offset, end: token.end };
      if (isSymbol(token, "'", ".'") && !token.followsSpace)
        value = this.settled(transposed(value), [value], span);
      else if (isSymbol(token, '.') && tokens[cursor.next + 1]?.text === 'T') {
        value = this.settled(turned(value), [value], span);
        cursor.next++;
      } else if (
        token.kind === 'name' &&
        !(cursor.isSpaced && token.followsSpace) &&
        isUnitWord(token.text) &&
        !this.lookUp(token.text)
      ) {
        value = this.settled(
          mapLeaves(value, (leaf) => ({ ...leaf, text: `${leaf.text} ${token.text}` })),
          [value],
          span,
        );
        // C marks single precision with an f.
      } else if (first.kind !== 'number' || token.text !== 'f' || token.followsSpace) break;
    }
    return value;
  }

  private atom(token: Token, isNested: boolean): TreeNode {
    const { kind, text, offset } = token;
    if (kind === 'number') return valueNode(text.replace(/d/i, 'e'), offset);
    if (kind === 'string') return valueNode(unquoted(token), offset);
    if (kind === 'group') return this.group(token, isNested);
    if (kind === 'symbol') return this.unread(token);
    const variable = this.lookUp(text);
    if (variable) return this.settled(variable, [], token);
    const matrix = text.endsWith('.T') && this.lookUp(text.slice(0, -2));
    if (matrix) return this.settled(turned(matrix), [matrix], token);
    if (PI.test(text)) return valueNode(String(Math.PI), offset);
    return KEYWORD.test(text) ? valueNode(text, offset) : this.unread(token, 'has no value here');
  }

  private call(name: Token, group: Token): TreeNode {
    const span = spanOf([name, group]);
    const runs = splitAt(
      group.children.filter((token) => !isSymbol(token, '\n')),
      (token) => isSymbol(token, ','),
    );
    const isKeyword = (run: Token[]): boolean => isSymbol(run[1], '=');
    const typeOf = (run: Token[]): string =>
      run.length === 1 || (run.length === 3 && run[0].text === 'dtype') ? unquoted(run.at(-1)!) : '';
    const isType = (run: Token[], i: number): boolean =>
      (isKeyword(run) || (i > 0 && /int|float/.test(typeOf(run)))) &&
      [FLOAT_TYPE, INTEGER_TYPE].some((type) => type.test(typeOf(run)));
    const args = runs.filter((run, i) => run.length > 0 && !isKeyword(run) && !isType(run, i));
    if (args.length === 0 && /^dict$|(^|\.)[A-Z]\w*$/.test(name.text))
      return this.object(group.children, name.offset);
    // MATLAB's int32 is left out, because it rounds the arithmetic that follows.
    const isCast = /^(np|numpy)\.u?int\d+$/.test(name.text);
    const call = callNamed(isCast ? 'array' : name.text);
    // With a variable of the same name, this is an index.
    const isCall = (group.text === '(') !== name.text.endsWith('c_') && !this.lookUp(name.text);
    if (!call || !isCall || runs.some((run, i) => isKeyword(run) && !isType(run, i)))
      return this.unread(span);
    const values = args.map((run) => this.read(run));
    const truncates =
      (isCast || runs.some((run, i) => isType(run, i) && INTEGER_TYPE.test(typeOf(run)))) &&
      !values.flatMap(leavesOf).every((leaf) => Number.isInteger(numberOf(leaf)));
    return this.settled(truncates ? undefined : call(values, name.offset), values, span);
  }

  private group(group: Token, isNested: boolean): TreeNode {
    const { offset } = group;
    const [first, second] = group.children.filter((token) => !isSymbol(token, '\n'));
    // In MATLAB's brackets, a colon makes a range.
    const isKeyed =
      isSymbol(second, '=') ||
      (isSymbol(second, ':') && (group.text === '{' || (group.text === '(' && /^[xyz]$/i.test(first.text))));
    if (group.children.some(({ kind, text }) => kind === 'name' && text === 'for')) return this.unread(group);
    if (isKeyed) return this.object(group.children, offset);

    const endsRow = (token: Token, i: number): boolean =>
      isSymbol(token, ';') ||
      (isSymbol(token, '\n') &&
        !isNested &&
        !isSymbol(group.children[i + 1], ',') &&
        !isSymbol(group.children[i - 1], ','));
    const lines = splitAt(group.children, endsRow)
      .map((run) => run.filter((token) => !isSymbol(token, '\n')))
      .filter((run) => run.length > 0);
    const rows = lines.map((run) => this.row(run, group.text === '('));
    if (rows.length > 1) {
      const parts = rows.map((items, i) =>
        this.settled(abreast(items, lines[i][0].offset), [], spanOf(lines[i])),
      );
      return this.settled(stacked(parts, offset), [], group);
    }
    const [items = []] = rows;
    const hasCommas = lines[0]?.some((token) => isSymbol(token, ','));
    if (group.text === '(' && items.length === 1 && !hasCommas) return items[0];
    const areColumns =
      items.length > 1 &&
      items.every(
        (item) =>
          item.kind === 'list' && item.isArray && !isVector(item) && item.children[0].children.length === 1,
      );
    const list = areColumns
      ? abreast(items, offset)
      : { ...listNode(items, offset), isArray: items.length > 1 && !hasCommas };
    return this.settled(list, [], group);
  }

  private row(tokens: Token[], isInParentheses: boolean): TreeNode[] {
    const runs = splitAt(tokens, (token) => isSymbol(token, ','));
    // `(a -b)` is a difference, and `(1 2 -3)` a point.
    const isPoint = tokens.some((token, i) => token.kind === 'number' && tokens[i + 1]?.kind === 'number');
    if (runs.length > 1 && runs.at(-1)!.length === 0) runs.pop();
    if (runs.length === 1) return this.items(runs[0], !isInParentheses || isPoint, !isInParentheses);
    return runs.map((run, i) => {
      if (run.length === 0) return valueNode('', runs[i - 1]?.at(-1)?.end ?? tokens[0].offset);
      const isSplitByMinus = run.some(
        (token, j) =>
          j > 0 &&
          isSymbol(token, '-', '+') &&
          token.followsSpace &&
          run[j - 1].kind !== 'symbol' &&
          !run[j + 1]?.followsSpace,
      );
      const isMixed = isSplitByMinus || (run[0].kind === 'number' && run[1]?.kind === 'number');
      return isMixed
        ? this.unread(spanOf(run), 'is separated by spaces, and its neighbours by commas')
        : this.read(run, true);
    });
  }

  /** A result, or else the first reason why there is none. */
  private settled(result: TreeNode | undefined, operands: TreeNode[], span: Span): TreeNode {
    const cause = operands.find(({ unread }) => unread);
    if (cause || !result)
      return cause ?? operands.flatMap(leavesOf).find(({ unread }) => unread) ?? this.unread(span);
    this.charge(result, 0);
    return result;
  }

  /** A few lines that each double or wrap a list must not fill the memory. */
  private charge(node: TreeNode, depth: number): void {
    if (depth > MAX_DEPTH) throw nestedTooDeeply();
    checkCellCount(++this.work / 4);
    for (const child of node.children) this.charge(child, depth + 1);
  }
}

/** NumPy's transpose, which leaves a vector as it is. */
function turned(value: TreeNode): TreeNode | undefined {
  return isVector(value) ? value : transposed(value);
}

export function unquoted({ kind, text }: Token): string {
  return kind === 'string'
    ? text
        .slice(1, -1)
        .replace(/\\(["'\\])/g, '$1')
        .trim()
    : text;
}
