import { hermitianSquareRoot } from '../core/numerics/algebra';
import { positionOf } from '../core/model/model';
import type { Progress } from '../core/numerics/progress';
import type { Study } from '../document/study';
import { allPairs, PAIR_COLUMNS } from '../views/pairTable';
import { csvLines } from './csv';
import type { MatrixExport } from './matrixExport';

export function matrixExportOf(
  { matrix, labels, model }: Study,
  kind: MatrixExport['kind'],
  progress: Progress,
): MatrixExport {
  return {
    matrix: kind === 'squareRoot' ? hermitianSquareRoot(matrix, progress) : matrix,
    kind,
    labels,
    positions: labels.map((_, port) => [...positionOf(model, port)]),
    phaseSign: model.phaseSign,
  };
}

export function pairsCsv(study: Study): Iterable<string> {
  return csvLines(PAIR_COLUMNS, allPairs(study), study.labels);
}
