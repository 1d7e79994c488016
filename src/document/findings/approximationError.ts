import { findNodeAtLocation } from 'jsonc-parser';
import type { Pair } from '../../core/model/elements';
import type { Progress } from '../../core/numerics/progress';
import { fixed } from '../../text/wording';
import type { Finding } from '../finding';
import { pairName } from '../names';
import { markAt, spanOf } from '../reading/tree';
import { otherMethodMatrix, type Study } from '../study';

const TOLERATED = 0.05;

/** Measured, because a small spread promises nothing for a pair that points at the source. */
export function approximationError(study: Study, progress: Progress): Finding[] {
  const exact = study.method === 'approximate' && otherMethodMatrix(study, progress);
  if (!exact) return [];
  const { size, real, imag } = study.matrix;
  let [largest, worst] = [0, 0];
  for (let at = 0; at < real.length; at++) {
    const squared = (real[at] - exact.real[at]) ** 2 + (imag[at] - exact.imag[at]) ** 2;
    if (squared > largest) [largest, worst] = [squared, at];
  }
  if (Math.sqrt(largest) <= TOLERATED) return [];
  const pair: Pair = [Math.floor(worst / size), worst % size];
  const method = findNodeAtLocation(study.root, ['method']);
  return [
    {
      code: 'approximation-error',
      severity: 'warning',
      message: `The approximation is off by ${fixed(Math.sqrt(largest), 3)} for elements ${pairName(study.labels, pair)}, which is more than ${TOLERATED}. Use "exact".`,
      span: markAt(study.root, ['method']),
      fixes: method && [
        { title: 'Switch to the exact method', edits: [{ ...spanOf(method), text: '"exact"' }] },
      ],
    },
  ];
}
