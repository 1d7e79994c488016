import { isUnitWord } from '../units';
import { unquoted } from './literal';
import { isSymbol, spanOf, splitAt, type Token } from './tokens';

/** One line of a script, a settings file or a list in a note. */
export interface Statement {
  tokens: Token[];
  /**
   * `value` may have a name. A `heading` has only a name, for what follows. A `change` alters the variables in
   * `target` in part. `control` starts a branch or a loop. `display` shows things, or prepares to.
   */
  kind: 'value' | 'heading' | 'change' | 'control' | 'display';
  name: string;
  target: Token[];
  value: Token[];
}

const CONTROL = /^(if|elif|else|elseif|for|while|switch|case|otherwise|try)$/;
const DISPLAY =
  /^(import|from|clc|clear|close|end|figure|hold|grid|axis|print|f?printf|disp|(plot|scatter)3?|[xyz](label|lim)|title|text|(plt|ax|fig)\..*)$/;
const DECLARATION = /^(const|constexpr|let|var|export|static|final|float|double|int|real|auto|std)$/;
const ASSIGNMENT = ['=', '<-', '+=', '-=', '*=', '/='];

export const isAssignment = (token: Token): boolean => isSymbol(token, ...ASSIGNMENT);

export function statementsOf(tokens: Token[], source: string): Statement[] {
  const startsNumber = (token?: Token): boolean => token?.kind === 'number' || isSymbol(token, '-', '+');
  const ends = (token: Token, i: number): boolean =>
    isSymbol(token, '\n') || (isSymbol(token, ';') && !startsNumber(tokens[i + 1]));
  return splitAt(tokens, ends)
    .map(bare)
    .filter((run) => run.length > 0)
    .map((run) => statementOf(run, source));
}

/** Without a list's bullet or number before it, or a comma or full stop after it. */
function bare(run: Token[]): Token[] {
  const [first, second] = run;
  const isBullet =
    second?.followsSpace &&
    (isSymbol(first, '-', '*', '•') ||
      first.text === 'return' ||
      (/^\d+\.$/.test(first.text) && /^(name|group)$/.test(second.kind)));
  const start = isBullet ? 1 : first?.kind === 'number' && isSymbol(second, ')') ? 2 : 0;
  return run.slice(start, isSymbol(run.at(-1), ',', '.') ? -1 : undefined);
}

function statementOf(tokens: Token[], source: string): Statement {
  const [first, second] = tokens;
  const labelOf = (run: Token[]): string => {
    if (run.length <= 1) return run.map(unquoted).join('');
    const { offset, end } = spanOf(run);
    return source
      .slice(offset, end)
      .replace(/[*`]|,$/g, '')
      .trim();
  };
  const base = { tokens, name: '', target: [], value: [] };
  const other = (kind: Statement['kind'], target: Token[] = []): Statement => ({ ...base, kind, target });
  const named = (name: string, value: Token[]): Statement => ({
    ...other(value[0] ? 'value' : 'heading'),
    name,
    value,
  });

  if (first.kind === 'name' && !isSymbol(second, '=')) {
    if (CONTROL.test(first.text)) return other('control');
    if (DISPLAY.test(first.text) && !isSymbol(second, ':') && !tokens.some(isAssignment))
      return other('display');
  }
  const section =
    tokens.length === 1 &&
    /^\[{1,2}(\p{L}[^[\],;=]{0,80})\]{1,2}$/u.exec(source.slice(first.offset, first.end));
  if (section) return named(section[1], []);

  const signs = tokens.flatMap((token, i) =>
    isSymbol(token, ':', ...ASSIGNMENT) && !isSymbol(tokens[i + 1], ':') && !isSymbol(tokens[i - 1], ':')
      ? [i]
      : [],
  );
  const isMember = (sign: number): boolean =>
    /^[xyz]|^(r|lat|lon|east|north)/i.test(tokens[sign - 1]?.text ?? '');
  // `A1: x=0, y=1`
  const members = signs.length >= 2 ? signs.findIndex(isMember) : -1;
  if (
    members >= 0 &&
    signs.length - members >= 2 &&
    members <= 1 &&
    signs.every((sign) => isSymbol(tokens[sign], ':', '='))
  ) {
    const hasLabel = members === 1 && signs[0] === signs[1] - 2;
    const start = hasLabel ? signs[1] - 1 : signs[0] - 1;
    const record: Token = {
      ...first,
      kind: 'group',
      text: '{',
      end: tokens.at(-1)!.end,
      children: tokens.slice(start),
    };
    if (start >= 0) return named(labelOf(tokens.slice(0, hasLabel ? signs[0] : start)), [record]);
  }

  const isTyped =
    signs.length === 2 && signs[0] === 1 && isSymbol(second, ':') && isSymbol(tokens[signs[1]], '=');
  const sign = isTyped ? signs[1] : signs[0];
  if (sign === undefined) {
    if (
      isIndexed(tokens) &&
      second.text === '[' &&
      tokens.slice(2).some(({ kind }) => kind === 'number') &&
      !first.text.endsWith('_') &&
      tokens[2].followsSpace &&
      !isSymbol(tokens[2], '*', '/')
    )
      return other('change', [first]);
    // `Antenna 1 (0, 0, 0)`
    const point = tokens.findIndex(({ kind }) => kind === 'group');
    const isLabel =
      point > 0 &&
      tokens.slice(0, point).every((token) => token.kind !== 'symbol' || isSymbol(token, ',', '#')) &&
      (tokens[point].followsSpace || isSymbol(tokens[point - 1], ','));
    const hasNumbers = tokens[point]?.children.some(({ kind }) => kind === 'number');
    return isLabel && hasNumbers
      ? named(labelOf(tokens.slice(0, point)), tokens.slice(point))
      : named('', tokens);
  }

  const [target, value] = [tokens.slice(0, isTyped ? 1 : sign), tokens.slice(sign + 1)];
  const { text: operator } = tokens[sign];
  if (operator === ':' && !isIndexed(target))
    return named(labelOf(target), value[0]?.text === '**' ? value.slice(1) : value);
  if (target.length > 1 && DECLARATION.test(first.text))
    return named(target.findLast(({ kind }) => kind === 'name')!.text, value);
  const isWhole =
    target.length > 0 &&
    first.kind !== 'group' &&
    !isIndexed(target) &&
    !target.some((token) => token.kind === 'symbol' && token.text !== '-');
  if (!isWhole) return other('change', isIndexed(target) ? [first] : target);
  if (!/^[-+*/]=$/.test(operator)) return named(labelOf(target), value);
  if (value.length === 0) return other('change', target);
  const operand: Token = { ...value[0], ...spanOf(value), kind: 'group', text: '(', children: value };
  return named(labelOf(target), [...target, { ...tokens[sign], text: operator[0] }, operand]);
}

/** `p(1, :)` is a part of a variable, but `x(mm)` is a label. */
function isIndexed([first, second]: Token[]): boolean {
  return (
    first?.kind === 'name' &&
    second?.kind === 'group' &&
    !second.followsSpace &&
    !isUnitWord(second.children[0]?.text ?? '')
  );
}
