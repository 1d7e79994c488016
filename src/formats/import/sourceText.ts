import { decodeText } from '../decodeText';
import { ImportError } from './importError';
import { MAX_IMPORT_BYTES } from './limits';

const BINARY_FORMATS: [signature: string, advice: string][] = [
  ['PK\x03\x04', 'This is a workbook or a ZIP archive. Save the sheet as CSV, or copy its cells.'],
  ['ÐÏ\x11à', 'This is an Excel workbook. Save the sheet as CSV, or copy its cells.'],
  ['MATLAB 5.0 MAT-file', 'This is a MAT-file. Save the positions with writematrix.'],
  ['MATLAB 7.3 MAT-file', 'This is a MAT-file. Save the positions with writematrix.'],
  ['“NUMPY', 'This is a .npy file. Save the positions with numpy.savetxt.'],
];

/** The input as text with \n line ends and without invisible characters. */
export function sourceText(input: Uint8Array | string, notes: string[]): string {
  if ((typeof input === 'string' ? Buffer.byteLength(input) : input.length) > MAX_IMPORT_BYTES) {
    throw new ImportError('The table is larger than 8 MB.');
  }
  const { text, encoding } =
    typeof input === 'string' ? { text: input, encoding: 'utf-8' } : decodeText(input);
  const advice = BINARY_FORMATS.find(([signature]) => text.startsWith(signature))?.[1];
  if (advice !== undefined) throw new ImportError(advice);
  if (/\0[^\0]/.test(text)) throw new ImportError('This is not a text file. Save the positions as CSV.');
  if (encoding !== 'utf-8') notes.push(`Read the text as ${encoding}.`);
  return text
    .replace(/(?![\t\r\n\x85])[\p{Cc}\uFEFF\u200B\u200E\u200F\u2060]/gu, '')
    .replace(/\r{0,2}\n|[\r\x85\u2028\u2029]/g, '\n');
}
