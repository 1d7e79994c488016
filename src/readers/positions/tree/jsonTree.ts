import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { ImportError } from '../importError';
import { nestedTooDeeply, tooManyElements } from '../limits';
import type { Locate, TreeNode } from './treeNode';

/** Parses JSON with comments and trailing commas, or JSON Lines. */
export function jsonTree(text: string, locate: Locate): TreeNode {
  const isJsonLines =
    /^\s*[[{].*[\]}][ \t]*\n\s*[[{]/.test(text.slice(0, 10_000)) && !/^\s*\[\s*[[{]/.test(text);
  // Each comma takes the place of a line break, which keeps the offsets.
  const source = isJsonLines ? `[${text.replace(/(?<=[\]}][ \t]{0,80})\n/g, ',')}\n]` : text;
  const shift = isJsonLines ? 1 : 0;

  const open: TreeNode[] = [{ kind: 'list', key: '', text: '', offset: 0, children: [] }];
  let key = '';
  const add = (kind: TreeNode['kind'], offset: number, value = ''): void => {
    const node = { kind, key, text: value, offset: Math.max(offset - shift, 0), children: [] };
    key = '';
    if (open[open.length - 1].children.push(node) > 2 * MAX_ELEMENTS) throw tooManyElements();
    if (kind !== 'value' && open.push(node) > MAX_DEPTH + 1) throw nestedTooDeeply();
  };
  visit(
    source,
    {
      onArrayBegin: (offset) => add('list', offset),
      onObjectBegin: (offset) => add('object', offset),
      onArrayEnd: () => void open.pop(),
      onObjectEnd: () => void open.pop(),
      onObjectProperty: (name) => void (key = name),
      onLiteralValue: (value: unknown, offset) => add('value', offset, String(value ?? '').trim()),
      onError: (code, offset) => {
        throw syntaxError(code, locate(Math.max(offset - shift, 0)));
      },
    },
    { allowTrailingComma: true },
  );
  return open[0].children[0];
}

function syntaxError(code: ParseErrorCode, place: { line: number; column: number }): ImportError {
  const reason = printParseErrorCode(code)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  return new ImportError(`Line ${place.line}, column ${place.column} is not valid JSON: ${reason}.`, place);
}
