import type { Study } from '../document/study';
import { allPairs, PAIR_COLUMNS } from '../views/pairTable';
import { csvLines } from './csv';

export function pairsCsv(study: Study): Iterable<string> {
  return csvLines(PAIR_COLUMNS, allPairs(study), study.labels);
}
