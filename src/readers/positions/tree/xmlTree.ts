import { groups } from 'd3-array';
import { Parser } from 'htmlparser2';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { ImportError } from '../importError';
import { nestedTooDeeply, tooManyElements } from '../limits';
import { excerpt } from '../table';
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

/** Parses XML. Attributes and child elements become members, and a repeated element becomes a list. */
export function xmlTree(text: string, locate: Locate): Tree {
  const open = [objectNode([], 0)];
  const comments: Span[] = [];
  const current = (): TreeNode => open[open.length - 1];
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (open.push({ ...objectNode([], parser.startIndex), key: localName(name) }) > MAX_DEPTH + 1)
          throw nestedTooDeeply();
      },
      onattribute(name, value) {
        if (!name.startsWith('xmlns'))
          current().children.push(textNode(localName(name), value, parser.startIndex));
      },
      oncomment: () => void comments.push({ offset: parser.startIndex, end: parser.endIndex + 1 }),
      ontext(content) {
        current().text += content;
      },
      onclosetag(name, isImplied) {
        const element = open.pop()!;
        // The parser forgives a missing end tag, which would hide that the file was cut short.
        if (
          isImplied &&
          (parser.startIndex !== element.offset || !text.startsWith('/>', parser.endIndex - 1))
        ) {
          const place = locate(element.offset);
          throw new ImportError(
            `The element <${excerpt(name)}> on line ${place.line} is never closed.`,
            place,
          );
        }
        if (current().children.push(finished(element)) > 2 * MAX_ELEMENTS) throw tooManyElements();
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  const document = finished({ ...open[0], text: '' });
  return { root: document.children.length === 1 ? document.children[0] : document, comments };
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const textNode = (key: string, text: string, offset: number): TreeNode =>
  memberNode(key, valueNode(text.trim(), offset));

function finished(element: TreeNode): TreeNode {
  const { key, text, offset, children } = element;
  if (children.length === 0) return textNode(key, text, offset);
  const members = groups(children, (child) => child.key).map(([name, alike]) => {
    const items = alike.map((child) => ({ ...child, key: '' }));
    return memberNode(name, items.length === 1 ? items[0] : listNode(items, items[0].offset));
  });
  return { ...element, children: text.trim() ? [...members, textNode('value', text, offset)] : members };
}
