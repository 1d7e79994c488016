import { stripComments } from 'jsonc-parser';
import type { Table } from './table';
import { readText } from './text/readText';
import { jsonTree } from './tree/jsonTree';
import { locator } from './tree/treeNode';
import { treeTable } from './tree/treeTable';
import { xmlTree } from './tree/xmlTree';

/** A matrix as MATLAB takes it or NumPy prints it: `[0 0; 1 0]`, `p = [0, 0; 1, 0];`, `[[0. 0.]⏎ [1. 0.]]`. */
const MATRIX_LITERAL = /^\s*(?:\w+\s*=\s*)?\[[-+\d.eE\s,;[\]]*\];?\s*$/;

/** Tells the format from the content, because the clipboard has no file name. */
export function readTable(text: string, wantedLabels: string[], notes: string[]): Table {
  if (isMatrixLiteral(text)) return readText(matrixRows(text), wantedLabels, notes);
  const start = stripComments(text.slice(0, 10_000)).trimStart();
  const isXml = /^<[?!\p{L}]/u.test(start);
  if (!isXml && !/^(\{|\[\s*([-\d"[\]{]|$))/.test(start)) return readText(text, wantedLabels, notes);
  const locate = locator(text);
  return treeTable((isXml ? xmlTree : jsonTree)(text, locate), locate, notes);
}

function isMatrixLiteral(text: string): boolean {
  const isJson = /\]\s*,\s*\[/.test(text) || (text.includes(',') && /^\s*\[\s*\[/.test(text));
  return !isJson && MATRIX_LITERAL.test(text);
}

function matrixRows(text: string): string {
  return text
    .replace(/^ *\w+ *=|[[\]]|;(?=[ \t]*$)/gm, (found) => found.replace(/./g, ' '))
    .replaceAll(';', '\n');
}
