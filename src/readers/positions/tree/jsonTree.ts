import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { ImportError } from '../importError';
import { nestedTooDeeply, tooManyElements } from '../limits';
import {
  listNode,
  type Locate,
  memberNode,
  objectNode,
  type Span,
  type Tree,
  type TreeNode,
  valueNode,
} from './treeNode';

/** Parses JSON with comments and trailing commas. Undefined if the text is something else, such as Python. */
export function jsonTree(text: string, locate: Locate): Tree | undefined {
  const open = [listNode([], 0)];
  const comments: Span[] = [];
  let key = '';
  const add = (unnamed: TreeNode): void => {
    const node = memberNode(key, unnamed);
    key = '';
    if (open[open.length - 1].children.push(node) > 2 * MAX_ELEMENTS) throw tooManyElements();
    if (unnamed.kind !== 'value' && open.push(node) > MAX_DEPTH + 1) throw nestedTooDeeply();
  };
  try {
    visit(
      text,
      {
        onArrayBegin: (offset) => add(listNode([], offset)),
        onObjectBegin: (offset) => add(objectNode([], offset)),
        onArrayEnd: () => void open.pop(),
        onObjectEnd: () => void open.pop(),
        onObjectProperty: (name) => void (key = name),
        onLiteralValue: (value: unknown, offset) => add(valueNode(String(value ?? '').trim(), offset)),
        onComment: (offset, length) => void comments.push({ offset, end: offset + length }),
        onError: (code, offset) => {
          if (offset < text.trimEnd().length) throw new SyntaxError();
          const reason = printParseErrorCode(code)
            .replace(/(?<=.)[A-Z]/g, ' $&')
            .toLowerCase();
          const place = locate(offset);
          throw new ImportError(
            `Line ${place.line}, column ${place.column} is not valid JSON: ${reason}.`,
            place,
          );
        },
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  return { root: open[0].children[0], comments };
}
