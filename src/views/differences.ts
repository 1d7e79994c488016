import type { Design } from '../document/design';
import { counted, oneLine } from '../text/wording';

const UNCOMPARED = ['name', 'description', '$schema', 'version', 'ignore'];
const MOST_NAMED = 3;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function changes(key: string, before: unknown, after: unknown): string[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (before === undefined || after === undefined)
    return [`${key} ${before === undefined ? 'added' : 'removed'}`];
  if (isObject(before) && isObject(after)) {
    const kind = ['type', 'distribution'].find((name) => before[name] !== after[name]);
    if (kind) return changes(key, before[kind], after[kind]);
    return Object.keys({ ...before, ...after })
      .filter((name) => key !== '' || !UNCOMPARED.includes(name))
      .flatMap((name) => changes(name, before[name], after[name]));
  }
  if (key === 'elements' && Array.isArray(before) && Array.isArray(after)) {
    if (before.length !== after.length) return changes(key, before.length, after.length);
    const moved = after.filter((one, i) => JSON.stringify(one) !== JSON.stringify(before[i]));
    return [`${counted(moved.length, 'element')} changed`];
  }
  if (before instanceof Object || after instanceof Object) return [`${key} changed`];
  return [`${key} ${oneLine(String(before), 20)} → ${oneLine(String(after), 20)}`];
}

/** "radius 0.5 → 2, sigma 10 → 20". Empty for designs that say the same. */
export function differences(before: Design, after: Design): string {
  const all = changes('', before, after);
  const more = all.length > MOST_NAMED ? [`${all.length - MOST_NAMED} more`] : [];
  return [...all.slice(0, MOST_NAMED), ...more].join(', ');
}
