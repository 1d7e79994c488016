import { groups } from 'd3-array';
import { Parser } from 'htmlparser2';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../../text/limits';
import { ImportError } from '../importError';
import { nestedTooDeeply, tooManyElements } from '../limits';
import { isNumber } from '../numberText';
import { excerpt } from '../table';
import type { Locate, TreeNode } from './treeNode';

/** Parses XML. Attributes and child elements become members, and a repeated element becomes a list. */
export function xmlTree(text: string, locate: Locate): TreeNode {
  const open = [newNode('object', '', 0)];
  const current = (): TreeNode => open[open.length - 1];
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (open.push(newNode('object', name, parser.startIndex)) > MAX_DEPTH + 1) throw nestedTooDeeply();
      },
      onattribute(name, value) {
        if (!name.startsWith('xmlns')) current().children.push(valueNode(name, value, parser.startIndex));
      },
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
  return document.children.length === 1 ? document.children[0] : document;
}

function newNode(kind: TreeNode['kind'], name: string, offset: number, text = ''): TreeNode {
  return { kind, key: name.slice(name.indexOf(':') + 1), text, offset, children: [] };
}

/** Text such as "0 0.5 1" is a list of coordinates. */
function valueNode(name: string, text: string, offset: number): TreeNode {
  const trimmed = text.trim();
  const parts = isNumber(trimmed) && !/\s/.test(trimmed) ? [] : trimmed.split(/[,;]\s+|\s+|[,;]/, 4);
  if (parts.length < 2 || parts.length > 3 || !parts.every(isNumber))
    return newNode('value', name, offset, trimmed);
  return {
    ...newNode('list', name, offset),
    children: parts.map((part) => newNode('value', '', offset, part)),
  };
}

function finished(element: TreeNode): TreeNode {
  const { key, text, offset, children } = element;
  if (children.length === 0) return valueNode(key, text, offset);
  const members = groups(children, (child) => child.key).map(([name, alike]) =>
    alike.length === 1
      ? alike[0]
      : {
          ...newNode('list', name, alike[0].offset),
          children: alike.map((child) => ({ ...child, key: '' })),
        },
  );
  return { ...element, children: text.trim() ? [...members, valueNode('value', text, offset)] : members };
}
