import { describeDataFile } from '../fileKind';
import { ImportError } from './importError';

const SAMPLED_CHARACTERS = 20_000;
const NOT_POSITIONS = 'not a table of positions.';

/** Text files full of numbers that could pass for a table. */
const SIGNATURES: [signature: RegExp, advice: string][] = [
  [
    /^GW[ \t,]*\d.*\n[^]*^(GE|EN)\b|^(CM|CE)\b.*\n[^]*^G[WAH][ \t,]*\d/m,
    `This is a NEC deck, which describes wires, ${NOT_POSITIONS} List the feed points instead.`,
  ],

  [
    /^ *facet normal |^ *0\nSECTION\n *2\n|^ISO-10303-21;|^%FS[LT][AI]X\d|^ply\nformat /m,
    `This is a drawing or a mesh, ${NOT_POSITIONS}`,
  ],
  [
    /^ *Columns? \d+( (through|and) \d+)?:? *$/m,
    'MATLAB has printed this matrix in blocks of columns. Print it with mat2str, or transposed.',
  ],
  [/^ *\[\d+ rows x \d+ columns\] *$/m, 'pandas has printed only a part of this table. Save it with to_csv.'],
];

export function refuseOtherFiles(text: string): void {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const what = describeDataFile(new TextEncoder().encode(sample));
  if (what)
    throw new ImportError(`This is ${what}, ${NOT_POSITIONS} New Design from Files reads such files.`);
  const advice = SIGNATURES.find(([signature]) => signature.test(sample))?.[1];
  if (advice) throw new ImportError(advice);
}
