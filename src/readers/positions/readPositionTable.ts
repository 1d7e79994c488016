import { stripComments } from 'jsonc-parser';
import type { ImportOptions } from './options';
import { refuseOtherFiles } from './otherFiles';
import { isStructured } from './script/isStructured';
import { scriptTree } from './script/scriptTree';
import { checkSize, sourceText } from './sourceText';
import type { Table } from './table';
import { readText } from './text/readText';
import { jsonTree } from './tree/jsonTree';
import { type Locate, locator, type Tree } from './tree/treeNode';
import { treeTable } from './tree/treeTable';
import { xmlTree } from './tree/xmlTree';
import { yamlTree } from './tree/yamlTree';
import { sheetText } from './workbook';

/** Tells the format from the content, because the clipboard has no file name. */
export function readPositionTable(
  input: Uint8Array | string,
  options: ImportOptions,
  notes: string[],
): Table {
  checkSize(input);
  const wantedLabels = options.columns?.filter((column) => !/^\s*\d+\s*$/.test(column)) ?? [];
  if (typeof input !== 'string' && String.fromCharCode(...input.subarray(0, 4)) === 'PK\x03\x04') {
    return readText(sheetText(input, options.list, notes), wantedLabels, notes, '\t');
  }
  const text = sourceText(input, notes);
  refuseOtherFiles(text);
  const locate = locator(text);
  const tree = treeOf(text, locate);
  return tree ? treeTable(tree, text, locate, options, notes) : readText(text, wantedLabels, notes);
}

function treeOf(text: string, locate: Locate): Tree | undefined {
  const start = stripComments(text.slice(0, 10_000)).trimStart();
  if (/^<[?!\p{L}]/u.test(start)) return xmlTree(text, locate);
  const json = /^[[{]/.test(start) ? jsonTree(text, locate) : undefined;
  return json ?? (isStructured(text) ? (yamlTree(text, locate) ?? scriptTree(text, locate)) : undefined);
}
