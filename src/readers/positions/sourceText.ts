import { MAX_FILE_BYTES } from '../../text/limits';
import { decodeText } from '../../text/decodeText';
import { ImportError } from './importError';

const BINARY_FORMATS: [signature: string, advice: string][] = [
  ['%PDF-', 'This is a PDF file. Copy the table from it.'],
  [
    '\xd0\xcf\x11\xe0',
    'This is an old or an encrypted Excel workbook. Save the sheet as CSV, or copy its cells.',
  ],
  ['MATLAB 5.0 MAT-file', 'This is a MAT-file. Save the positions with writematrix.'],
  ['MATLAB 7.3 MAT-file', 'This is a MAT-file. Save the positions with writematrix.'],
  ['\x93NUMPY', 'This is a .npy file. Save the positions with numpy.savetxt.'],
];

// eslint-disable-next-line no-control-regex
const TERMINAL_COLOUR = /\x1b\[[\d;]{0,20}m/g;
const INVISIBLE = /(?![\t\r\n\x85])[\p{Cc}\uFEFF\u200B\u200E\u200F\u2060]/gu;
const MARKDOWN_FENCE = /^```\w*$/gm;

export function checkSize(input: Uint8Array | string): void {
  if ((typeof input === 'string' ? new TextEncoder().encode(input).length : input.length) > MAX_FILE_BYTES) {
    throw new ImportError('The table is larger than 8 MB.');
  }
}

/** The input as text with \n line ends, and without what copying from elsewhere leaves in it. */
export function sourceText(input: Uint8Array | string, notes: string[]): string {
  return (typeof input === 'string' ? input : decoded(input, notes))
    .replace(TERMINAL_COLOUR, '')
    .replace(INVISIBLE, '')
    .replace(/\r{0,2}\n|[\r\x85\u2028\u2029]/g, '\n')
    .replace(MARKDOWN_FENCE, '');
}

function decoded(bytes: Uint8Array, notes: string[]): string {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const advice = BINARY_FORMATS.find(([signature]) => start.startsWith(signature))?.[1];
  if (advice !== undefined) throw new ImportError(advice);
  const { text, encoding } = decodeText(bytes);
  // A stray zero in a cell, or padding at the end, still leaves a text file.
  if (text.slice(0, 1000).replace(/\0+$/, '').split('\0').length > 3) {
    throw new ImportError('This is not a text file. Save the positions as CSV.');
  }
  const hint = encoding === 'windows-1252' ? ' If names look wrong, save the file as UTF-8.' : '';
  if (encoding !== 'utf-8') notes.push(`Read the text as ${encoding}.${hint}`);
  if (text.includes('\uFFFD')) notes.push('Some characters are damaged, and appear as \uFFFD.');
  return text;
}
