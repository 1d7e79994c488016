import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { errorAt } from '../importError';
import { checkCellCount, nestedTooDeeply, tooManyElements } from '../limits';
import type { Locate, Span } from '../tree/treeNode';

/** A pair of brackets is one token, whose `text` is the opening one. A line break is the symbol "\n". */
export interface Token extends Span {
  kind: 'number' | 'name' | 'string' | 'symbol' | 'group';
  text: string;
  followsSpace: boolean;
  children: Token[];
}

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
const USES_NUMPY = /\b(?:np|numpy|torch)\.\w/;
const BLOCK_COMMENTS = [
  ['"""', '"""'],
  ["'''", "'''"],
  ['/*', '*/'],
  ['%{\n', '%}'],
];
const PROMPT = /^(?:>>>?|(?:In |Out)\[\d*\]:| {1,8}\.\.\.:)/gm;

/** What may follow Python's `%` or `//`: an operand, and then no prose. */
const DIVISOR =
  /^(%|\/\/)(?:=| *[-+( ]*(?:\.?\d[\d._]*(?:e[+-]?\d+)?|(\w+)|\w+(?:\.\w+)+|\w+(?=[([]))(?:[([]| *(?:$|[-+*/%,;)\]#]|if |for )))/;
const SPACE = /[^\S\n]+|\\\n/y;
const CONTINUATION = /\.\.\.[ \t]*(?:%.*)?\n/y;
const PATTERNS: [Token['kind'], RegExp][] = [
  ['number', /(?:\d+(?:\.(?!\.\.|[*/^'])\d*)?|\.\d+)(?:[ed][+-]?\d+)?/iy],
  ['name', /[\p{L}_°][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*){0,20}/uy],
  ['string', /"(?:[^"\\\n]|\\.){0,100000}"|(?<![\p{L}\d_.)\]}'])'(?:[^'\\\n]|\\.){0,100000}'/uy],
  ['symbol', /\.\.\.|\*\*|<-|\/\/|[-+*/=<>!~]=|\.[*/^']|[^]/uy],
];

/** Splits a piece of Python, MATLAB or the like into tokens and comments. */
export function tokensOf(source: string, locate: Locate): { tokens: Token[]; comments: Span[] } {
  const text = withoutPrompts(source).replaceAll('−', '-');
  const isPython = USES_NUMPY.test(text);
  const comment = isPython ? /#.*/y : /(?:[#%]|\/\/|(?<=^|\n)[!;](?! *[-.\d\]])).*/y;
  const open = [{ text: '', offset: 0, children: [] as Token[] } as Token];
  const comments: Span[] = [];
  let [offset, previousEnd, count] = [0, -1, 0];
  const matchOf = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0];
  };
  const markers = new Set(text.match(/(?<=^[ \t]{0,80})(?:%(?= )|\/\/)/gm));
  const names = new Set<string>();
  // Where `%` or `//` could be Python's operator, it stays as code, and so is refused.
  const mayDivide = (remark: string, before: Token[]): boolean => {
    const [found, marker, name] = DIVISOR.exec(remark.slice(0, 200)) ?? [];
    const isDivisor = found && !markers.has(marker) && (!name || names.has(name) || /[([]$/.test(found));
    const last = before.at(-1);
    const isSpacedRow = /[\d.] +-?[\d.]+ *$/.test(text.slice(Math.max(0, offset - 80), offset));
    return Boolean(
      isDivisor && last && (/^(number|name)$/.test(last.kind) || last.text === '(') && !isSpacedRow,
    );
  };

  while (offset < text.length) {
    checkCellCount(++count / 4);
    const group = open[open.length - 1];
    // Dots on a line of their own stand for rows that NumPy did not print.
    const isMidLine = group.children.at(-1)?.text !== '\n';
    const gap = matchOf(SPACE) ?? (isMidLine ? matchOf(CONTINUATION) : undefined);
    const rest = gap ? undefined : (blockComment(text, offset) ?? matchOf(comment));
    const remark = rest && mayDivide(rest, group.children) ? undefined : rest;
    if (remark) comments.push({ offset, end: offset + remark.length });
    if (gap ?? remark) {
      offset += (gap ?? remark)!.length;
      continue;
    }
    const [kind, pattern] = PATTERNS.find(([, each]) => matchOf(each))!;
    const token: Token = {
      kind,
      text: text.slice(offset, pattern.lastIndex),
      offset,
      end: pattern.lastIndex,
      followsSpace: offset > previousEnd,
      children: [],
    };
    offset = previousEnd = token.end;
    if (kind === 'name') names.add(token.text);
    if (isPython && token.text === '^') token.text = 'xor';
    if (token.text === '\n' && !isMidLine) continue;
    if (token.text === CLOSERS[group.text]) {
      open.pop()!.end = offset;
      continue;
    }
    if (kind === 'symbol' && token.text in CLOSERS) {
      token.kind = 'group';
      if (open.push(token) > MAX_DEPTH + 1) throw nestedTooDeeply();
    }
    if (group.children.push(token) > 32 * MAX_ELEMENTS) throw tooManyElements();
  }
  if (open.length > 1)
    throw errorAt(locate(open.at(-1)!.offset), `the bracket ${open.at(-1)!.text} is never closed`);
  return { tokens: open[0].children, comments };
}

function blockComment(text: string, offset: number): string | undefined {
  const [opener, closer] = BLOCK_COMMENTS.find(([start]) => text.startsWith(start, offset)) ?? [];
  if (!opener) return undefined;
  const end = text.indexOf(closer, offset + opener.length);
  return text.slice(offset, end < 0 ? undefined : end + closer.length);
}

/** Blanks the prompts of an interactive session, which keeps the offsets. */
function withoutPrompts(text: string): string {
  const continued = /^>>> /m.test(text) ? text.replace(/^\.\.\.(?= )/gm, '   ') : text;
  return continued.replace(PROMPT, (prompt) => ' '.repeat(prompt.length));
}

export const isSymbol = (token: Token | undefined, ...texts: string[]): boolean =>
  token?.kind === 'symbol' && texts.includes(token.text);

/** The runs of tokens between separators. Empty runs are kept. */
export function splitAt(tokens: Token[], separates: (token: Token, index: number) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  tokens.forEach((token, i) => (separates(token, i) ? runs.push([]) : runs[runs.length - 1].push(token)));
  return runs;
}

export function everyToken(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...everyToken(token.children)]);
}

export const spanOf = (tokens: Token[]): Span => ({
  offset: tokens[0].offset,
  end: tokens[tokens.length - 1].end,
});
