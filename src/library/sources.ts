import { workLimitFor } from '../core/numerics/plan';
import type { Design } from '../document/design';
import { NO_FILES, type Files } from '../document/files/references';
import { requireDesign, type ReadOptions } from '../document/reading/read';
import type { Source } from '../document/source';

/** What a design needs beside its keys. */
export interface Context {
  files: Files;
  allowLong: boolean;
}

const PLAIN: Context = { files: NO_FILES, allowLong: false };

// A symbol, so that { ...design } keeps it and JSON does not show it.
const CONTEXT = Symbol('files');

const sources = new WeakMap<Design, { json: string; source: Source }>();

export const readOptionsOf = ({ files, allowLong }: Context): ReadOptions => ({
  files,
  workLimit: workLimitFor(allowLong),
});

export const contextOf = (design: Design): Context =>
  (design as { [CONTEXT]?: Context } | undefined)?.[CONTEXT] ?? PLAIN;

/** A copy of the design, which the caller may keep and change. */
export function handOut(design: Design, context: Context, source?: Source): Design {
  const json = JSON.stringify(design);
  const copy = JSON.parse(json) as Design;
  if (source) sources.set(copy, { json, source });
  const isPlain = !context.allowLong && (context.files === NO_FILES || source?.data.paths.length === 0);
  return isPlain ? copy : Object.assign(copy, { [CONTEXT]: context });
}

/** The text that it was read from, while it is unchanged. */
export function textOfDesign(design: Design): string {
  if (typeof design !== 'object' || design === null || ArrayBuffer.isView(design))
    throw new TypeError('Expected a design, as parseDesign or readDesign returns it.');
  const known = sources.get(design);
  return known?.json === JSON.stringify(design) ? known.source.text : JSON.stringify(design, null, 2);
}

/** A design that was built or changed in code is validated like a file. */
export function sourceOf(design: Design): Source {
  const [text, known] = [textOfDesign(design), sources.get(design)?.source];
  return known?.text === text ? known : requireDesign(text, readOptionsOf(contextOf(design)));
}
