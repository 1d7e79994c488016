const INDENT = '  ';
const LINE_WIDTH = 100;
const LISTS = ['elements', 'ports'];

/** Writes a design as plain JSON for people: small objects on one line, one array element a line. */
export function designText(design: object): string {
  // The round trip drops undefined values, exactly as JSON.stringify would.
  return `${block(JSON.parse(JSON.stringify(design)) as object, '', false)}\n`;
}

function block(container: object, indent: string, oneItemPerLine: boolean): string {
  const inner = indent + INDENT;
  const isList = Array.isArray(container);
  const lines = Object.entries(container).map(([key, value]: [string, unknown]) => {
    const start = isList ? inner : `${inner}${JSON.stringify(key)}: `;
    const flat = start + inlineText(value);
    if (oneItemPerLine || !isFilledContainer(value)) return flat;
    const staysFlat = flat.length < LINE_WIDTH && !LISTS.some((list) => key === list || list in value);
    return staysFlat ? flat : start + block(value, inner, LISTS.includes(key));
  });
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

export function inlineText(value: unknown): string {
  if (!isFilledContainer(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inlineText).join(', ')}]`;
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}: ${inlineText(member)}`,
  );
  return `{ ${members.join(', ')} }`;
}

function isFilledContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}
