import { Option, type Command } from 'commander';
import { checkMatrixOptions, matrixExportOf, type MatrixExport } from '../../answers/matrix';
import type { MatrixOptions } from '../../answers/types';
import { degrees } from '../../core/numerics/angles';
import type { Design } from '../../document/design';
import { elementName } from '../../document/names';
import type { Study } from '../../document/study';
import { counted, fixed } from '../../text/wording';
import { worstPairsTable } from '../../views/pairTable';
import { MATRIX_FORMATS, type MatrixFormat } from '../../writers/matrixFormats';
import { readSource } from '../input';
import { DESIGN_ARGUMENT, examples, parseNumber } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { studyWithWarnings } from '../study';
import { tableLines } from '../table';

const FORMATS = ['table', ...(Object.keys(MATRIX_FORMATS) as MatrixFormat[])] as const;
const LARGEST_TABLE = 32;

interface Options extends MatrixOptions, OutputOptions<(typeof FORMATS)[number]> {
  method?: Design['method'];
  sqrt?: boolean;
}

export function addMatrix(program: Command): void {
  withOutputOptions(program.command('matrix'), FORMATS)
    .description('the complex correlation matrix')
    .argument(...DESIGN_ARGUMENT)
    .addOption(new Option('--method <method>', "instead of the design's").choices(['exact', 'approximate']))
    .option('--sqrt', 'its Hermitian square root instead, for simulators')
    .option('--covariance', "keep the branches' unequal powers, at a mean of 1")
    .addOption(new Option('--order <order>', "of a panel's ports").choices(['design', 'sionna']))
    .option(
      '--loading <share>',
      'mix in this much of the identity, so that a Cholesky factor exists',
      parseNumber,
    )
    .addHelpText(
      'after',
      examples('matrix ring.array.json', 'matrix ring.array.json --covariance --sqrt -o root.mat'),
    )
    .action(async (file: string, options: Options) => {
      const output = new Output(options, FORMATS, [file]);
      const { format } = output;
      if (output.isTerminal && (format === 'npy' || format === 'mat')) {
        throw new RangeError(`The ${format} format is binary. Write it to a file with -o.`);
      }
      const source = await readSource(file, options);
      checkMatrixOptions(source, options);
      const study = studyWithWarnings(file, source);
      const data = withProgress('Taking the square root', (progress) =>
        matrixExportOf(study, options, progress),
      );
      await output.write(format === 'table' ? forPeople(study, data) : MATRIX_FORMATS[format](data));
    });
}

function* forPeople(
  study: Study,
  { matrix: { size, real, imag }, labels, kind, phaseSign }: MatrixExport,
): Iterable<string> {
  const grid = (title: string, cell: (real: number, imag: number) => string): string[] =>
    tableLines([
      [title, ...labels.map((_, n) => String(n + 1))],
      ...labels.map((_, m) => [
        elementName(labels, m),
        ...labels.map((_, n) => cell(real[m * size + n], imag[m * size + n])),
      ]),
    ]);
  if (size > LARGEST_TABLE) {
    yield `${size} elements are too many for a table. For the matrix, use --format json, csv, npy or mat.\n`;
  } else {
    yield* grid(kind === 'correlation' ? '|ρ|' : kind === 'covariance' ? '|C|' : '|S|', (x, y) =>
      fixed(Math.hypot(x, y), 3),
    );
    yield '\n';
    yield* grid('Phase (°)', (x, y) => fixed(degrees(Math.atan2(y, x)), 1));
  }
  yield `\nPhase sign ${phaseSign}. ${counted(study.ranking.overThreshold, 'pair')} above ${study.threshold}.\n`;
  if (size > 1) yield* ['\n', ...tableLines(worstPairsTable(study, 5))];
}
