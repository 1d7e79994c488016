import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import type { Edit } from '../finding';
import { spanOf } from '../reading/tree';

/** Replaces one value and nothing around it, so that comments and layout stay. */
export function setValue(root: Node, path: JSONPath, value: number): Edit {
  return { ...spanOf(findNodeAtLocation(root, path)!), text: String(value) };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let end = 0;
  const pieces = [...edits]
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, length, text: inserted }) => {
      const piece = text.slice(end, offset) + inserted;
      end = offset + length;
      return piece;
    });
  return pieces.join('') + text.slice(end);
}

/** Rounded to the decimal place that gives `scale` this many significant digits. */
export function roundLike(value: number, scale: number, digits: number, round = Math.round): number {
  if (!(scale > 0)) return value;
  const decimals = digits - 1 - Math.floor(Math.log10(scale));
  return Number(`${round(value * 10 ** decimals)}e${-decimals}`) || 0;
}

export function lineEndingOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))![0];
}
