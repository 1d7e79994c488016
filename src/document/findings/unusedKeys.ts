import type { JSONPath } from 'jsonc-parser';
import type { Finding } from '../finding';
import { customSites, siteElements } from '../model/sites';
import { markAt } from '../reading/tree';
import type { Source } from '../source';

const PATTERN_OF_KEY = { exponent: 'cosine', beamwidth: '3gpp' } as const;
const MAX_FINDINGS = 5;

/** A pattern's parameter, written where that pattern is not used. */
export function unusedKeys({ root, design }: Source): Finding[] {
  const patterns = siteElements(design).map(({ pattern }) => pattern);
  const sites = design.array.type === 'custom' ? customSites(design.array) : [];
  return (['exponent', 'beamwidth'] as const).flatMap((key) => {
    const pattern = PATTERN_OF_KEY[key];
    const paths = sites.flatMap((site, index): JSONPath[] =>
      key in site && patterns[index] !== pattern ? [['array', 'elements', index, key]] : [],
    );
    if (design.element?.[key] !== undefined && !patterns.includes(pattern)) paths.unshift(['element', key]);
    return paths.slice(0, MAX_FINDINGS).map((path): Finding => ({
      code: 'unused-key',
      severity: 'warning',
      message: `"${key}" has no effect here. Set "pattern" to "${pattern}", or remove it.`,
      span: markAt(root, path),
    }));
  });
}
