import { distance } from '../../core/numerics/vector';
import { parseFrequency } from '../../text/frequency';
import { unitSymbol } from '../../text/units';
import { significant } from '../../text/wording';
import type { Finding } from '../finding';
import { sizePath } from '../model/lengths';
import { markAt } from '../reading/tree';
import type { Source } from '../source';
import { SAME_PLACE } from './cause';

// In wavelengths. Sites placed one by one are often meant to be far apart.
const TINY = 0.02;
const HUGE = { generated: 20, custom: 200 };
const LOWEST_LIKELY_HERTZ = 1e4;

export function suspiciousUnit({ root, design, array }: Source): Finding[] {
  const report = (severity: Finding['severity'], message: string, path = sizePath(design)): Finding[] => [
    { code: 'suspicious-unit', severity, message, span: markAt(root, path) },
  ];
  const hertz = design.frequency === undefined ? Infinity : parseFrequency(design.frequency)!;
  if (hertz < LOWEST_LIKELY_HERTZ) {
    return report(
      'warning',
      `The frequency is ${hertz} Hz. If you meant more, give the unit, as in "${hertz} GHz".`,
      ['frequency'],
    );
  }
  if (!array.geometry) return [];
  const { positions } = array.layout;
  const distances = positions
    .map((position) => distance(position, positions[0]))
    .filter((d) => d > SAME_PLACE);
  if (distances.length === 0) return [];
  const question = `Are the lengths really in ${unitSymbol(design).replace('λ', 'wavelengths')}? Check "unit" and "frequency".`;
  const [nearest, farthest] = [Math.min(...distances), Math.max(...distances)];
  if (farthest < TINY)
    return report('warning', `The array is only about ${significant(farthest)} λ across. ${question}`);
  if (nearest > HUGE[design.array.type === 'custom' ? 'custom' : 'generated']) {
    return report('info', `Neighbours are about ${significant(nearest)} λ apart. ${question}`);
  }
  return [];
}
