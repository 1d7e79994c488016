const LONGEST_QUOTE = 60;

/** A user's text on one line, without characters that would steer a terminal or reverse the reading order. */
export function oneLine(text: string, longest = LONGEST_QUOTE): string {
  const plain = text.slice(0, 4 * longest).replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu, ' ');
  return plain.length > longest ? `${plain.slice(0, longest - 1)}…` : plain;
}

/** With at most this many significant digits and no trailing zeros. */
export function significant(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits)));
}

export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function oneOf(choices: readonly unknown[]): string {
  return listed(
    choices.map((choice) => JSON.stringify(choice)),
    'or',
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A fixed number of decimals, and never "-0.0". */
export function fixed(value: number, decimals: number): string {
  return (Number(value.toFixed(decimals)) || 0).toFixed(decimals);
}

export function percent(share: number, decimals = 0): string {
  return `${fixed(100 * share, decimals)}%`;
}

/** port2 before port10. */
export const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** With a true minus sign, for a plot. */
export const signed = (number: number | string): string => String(number).replace('-', '−');

export const withMinusSigns = (text: string): string => text.replace(/(?<![\w°])-(?=\d)/g, '−');
