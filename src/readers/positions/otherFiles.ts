import { ImportError } from './importError';

const SAMPLED_CHARACTERS = 20_000;
const NOT_POSITIONS = 'not a table of positions.';

/** Text files full of numbers that could pass for a table. */
const SIGNATURES: [signature: RegExp, advice: string][] = [
  [
    /^ *# *[kmg]?hz +[syzgh] +(db|ma|ri)\b|^ *# *[syzgh] +(db|ma|ri) +r\b|^\[Number of Ports\]/im,
    `This is a Touchstone file of network parameters, ${NOT_POSITIONS}`,
  ],
  [/NUMERICAL ELECTROMAGNETICS CODE|- RADIATION PATTERNS -/, `This is the output of NEC, ${NOT_POSITIONS}`],
  [
    /^GW[ \t,]*\d.*\n[^]*^(GE|EN)\b|^(CM|CE)\b.*\n[^]*^G[WAH][ \t,]*\d/m,
    `This is a NEC deck, which describes wires, ${NOT_POSITIONS} List the feed points instead.`,
  ],
  [
    /CST Farfield Source|^ *Theta *\[deg\.?\] +Phi +\[deg\.?\] +Abs/im,
    `This is a far field from CST, ${NOT_POSITIONS}`,
  ],
  [/^##File Type: *Far ?field/im, `This is a far field from Feko, ${NOT_POSITIONS}`],
  [
    /^\s*(?:(?:[-+\d.e]+[ \t,]+){2}\d+ *\n\s*){2}(?:Frequenc|(?:(?:[-+\d.e]+[ \t,]+){3}[-+\d.e]+ *\n\s*){8})/i,
    `This is a far field from HFSS, ${NOT_POSITIONS}`,
  ],
  [
    /^(?=.{0,80}(?:theta|elev))(?=.{0,80}(?:phi|azim)).{0,160}(?:\b(?:abs|mag|re|im|dB)\(|\(rE)/im,
    `This is a far field, ${NOT_POSITIONS}`,
  ],
  [/^HORIZONTAL +360\b/m, `This is an antenna pattern in the Planet format, ${NOT_POSITIONS}`],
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
  const advice = SIGNATURES.find(([signature]) => signature.test(sample))?.[1];
  if (advice) throw new ImportError(advice);
}
