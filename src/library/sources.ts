import type { Design } from '../document/design';
import { requireDesign, type Source } from '../document/reading/read';

const sources = new WeakMap<Design, { json: string; source: Source }>();

/** A copy of the source's design, which the caller may keep and change. */
export function handOut(source: Source): Design {
  const json = JSON.stringify(source.design);
  const design = JSON.parse(json) as Design;
  sources.set(design, { json, source });
  return design;
}

/** A design that was built or changed in code is validated like a file. */
export function sourceOf(design: Design): Source {
  const known = sources.get(design);
  return known?.json === JSON.stringify(design)
    ? known.source
    : requireDesign(JSON.stringify(design, null, 2) ?? '');
}
