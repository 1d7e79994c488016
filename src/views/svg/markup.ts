/** Markup that is already escaped. Plain strings never reach a page without passing through `tag`. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Child = Markup | string | false | undefined | Child[];
export type Attributes = Record<string, string | number | false | undefined>;

const VOID_TAGS = new Set(['meta', 'img', 'link']);

const escape = (text: string): string =>
  text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    // XML has no way to write these.
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

function render(child: Child): string {
  if (Array.isArray(child)) return child.map(render).join('');
  return child instanceof Markup ? child.text : escape(child || '');
}

export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return '';
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escape(value)}"`;
  });
  const open = `<${name}${written.join('')}>`;
  return new Markup(VOID_TAGS.has(name) ? open : `${open}${render(children)}</${name}>`);
}

export type Point = readonly [x: number, y: number];

export function pathThrough(points: Point[]): string {
  return points.map(([x, y], i) => `${i ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}
