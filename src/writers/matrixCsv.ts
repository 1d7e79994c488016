import { type CsvCell, csvLines } from './csv';
import { type MatrixExport, matrixRow } from './matrixExport';

/**
 * A line for each matrix row: label, kind, phaseSign, real1 … realM, imag1 … imagM.
 * The conventions are columns, since readers do not agree on comment lines.
 */
export function matrixCsv(data: MatrixExport): Iterable<string> {
  const numbered = (part: string): string[] => data.labels.map((_, n) => `${part}${n + 1}`);
  return csvLines(
    ['label', 'kind', 'phaseSign', ...numbered('real'), ...numbered('imag')],
    rows(data),
    data.labels,
  );
}

function* rows({ matrix: { size, real, imag }, labels, kind, phaseSign }: MatrixExport): Iterable<CsvCell[]> {
  for (let m = 0; m < size; m++) {
    yield [labels[m], kind, phaseSign, ...matrixRow(real, size, m), ...matrixRow(imag, size, m)];
  }
}
