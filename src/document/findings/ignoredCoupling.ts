import { findNodeAtLocation } from 'jsonc-parser';
import { modelsInBand } from '../../core/engine/band';
import { coupledCovariance, couplingSeconds } from '../../core/engine/coupling/coupling';
import { isBuildable } from '../../core/engine/coupling/wires';
import { correlationOf, covarianceOf } from '../../core/engine/covariance';
import type { Pair } from '../../core/model/model';
import { dipole } from '../../core/model/patterns/builtIn';
import { magnitudeAt } from '../../core/numerics/matrix';
import type { Progress } from '../../core/numerics/progress';
import { fixed } from '../../text/wording';
import { setKeys } from '../edits/keys';
import type { Finding } from '../finding';
import { sitePath } from '../model/lengths';
import { couplingOf } from '../model/toModel';
import { pairName } from '../names';
import { markAt } from '../reading/tree';
import type { Study } from '../study';

const NOTICEABLE = 0.05;
// Findings must stay quick, so a larger array goes without this hint.
const MOST_SECONDS = 0.5;

export function ignoredCoupling(study: Study, progress: Progress): Finding[] {
  const { model, matrix, root, labels, design } = study;
  if (model.coupling || model.ports.some(({ antenna }) => antenna.pattern !== dipole)) return [];
  const coupling = { model: 'dipoles' } as const;
  const coupled = { ...model, coupling: couplingOf({ coupling }) };
  if (couplingSeconds(coupled) > MOST_SECONDS || ![coupled, modelsInBand(coupled)[0]].every(isBuildable))
    return [];
  const other = correlationOf(coupledCovariance(coupled, covarianceOf(study), progress)).matrix;
  let worst = { change: 0, pair: [0, 0] as Pair };
  for (let m = 0; m < matrix.size; m++) {
    for (let n = m + 1; n < matrix.size; n++) {
      const change = Math.abs(magnitudeAt(other, m, n) - magnitudeAt(matrix, m, n));
      if (change > worst.change + 1e-9) worst = { change, pair: [m, n] };
    }
  }
  const { change, pair } = worst;
  if (change <= NOTICEABLE) return [];
  const [without, withIt] = [matrix, other].map((one) => fixed(magnitudeAt(one, ...pair), 3));
  const path = findNodeAtLocation(root, ['element', 'pattern'])
    ? ['element', 'pattern']
    : sitePath(design, 0);
  return [
    {
      code: 'coupling-ignored',
      severity: 'info',
      message: `These dipoles couple, and the design leaves that out. With matched loads it moves |ρ| by up to ${fixed(change, 3)}: elements ${pairName(labels, pair)} go from ${without} to ${withIt}.`,
      span: markAt(root, path),
      fixes: [{ title: 'Add "coupling" between the dipoles', edits: setKeys(study, [], { coupling }) }],
    },
  ];
}
