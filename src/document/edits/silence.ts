import { findNodeAtLocation } from 'jsonc-parser';
import type { Fix } from '../finding';
import type { Source } from '../reading/read';
import { indentAt, lineEndingOf } from './edit';

export function silenceFix({ text, root }: Source, code: string): Fix {
  const title = `Silence ${code} in this file`;
  const list = findNodeAtLocation(root, ['ignore']);
  if (list) {
    return {
      title,
      edits: [{ offset: list.offset + 1, length: 0, text: `"${code}"${list.children!.length ? ', ' : ''}` }],
    };
  }
  // Before the first key, where no comma and no trailing comment is in the way.
  const { offset } = root.children![0];
  const gap =
    text.lastIndexOf('\n', offset) > root.offset ? lineEndingOf(text) + indentAt(text, offset) : ' ';
  return { title, edits: [{ offset, length: 0, text: `"ignore": ["${code}"],${gap}` }] };
}
