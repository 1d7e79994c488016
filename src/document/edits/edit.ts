import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import { unitSymbol } from '../../text/units';
import type { Edit } from '../finding';
import { spanOf } from '../reading/tree';
import type { Source } from '../source';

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

/** Whether the design's unit comes only from lengths such as "30 mm", so that a bare number would lose it. */
export function isUnitImplied({ root, design }: Source): boolean {
  return (
    design.unit !== undefined && !root.children!.some((property) => property.children![0].value === 'unit')
  );
}

/** A length in the design's unit, spelled with that unit where `node` is, or where it has to be. */
export function lengthValue(source: Source, value: number, node?: Node): number | string {
  return node?.type === 'string' || (value !== 0 && isUnitImplied(source))
    ? `${value} ${unitSymbol(source.design)}`
    : value;
}

export function setLength(source: Source, node: Node, value: number): Edit {
  return { ...spanOf(node), text: JSON.stringify(lengthValue(source, value, node)) };
}
