import { findNodeAtLocation } from 'jsonc-parser';
import { inlineText } from '../../text/designText';
import { describePartValue } from '../../text/partValue';
import { unitSymbol } from '../../text/units';
import type { Design } from '../design';
import { partOf } from '../feed/rules';
import type { Edit } from '../finding';
import { spanOf } from '../reading/tree';
import { kindsIn, type StepSpec } from '../schema/feed';
import type { Source } from '../source';
import { indentAt, lineEndingOf } from './edit';
import { appended } from './keys';
/** Adds steps at the radio's end of the feed, one to a line where the design is written that way. */
export function appendSteps(source: Pick<Source, 'text' | 'root'>, steps: StepSpec[]): Edit[] {
  const { text, root } = source;
  const list = findNodeAtLocation(root, ['feed']);
  const items = steps.map(inlineText);
  if (list?.children!.length) return [appended(text, list, items)];
  const { offset } = list?.parent ?? root.children!.at(-1)!;
  const [isOnOwnLine, indent] = [text.lastIndexOf('\n', offset) > root.offset, indentAt(text, offset)];
  const lineBreak = lineEndingOf(text) + indent;
  const inner = isOnOwnLine
    ? `${items.map((item) => lineBreak + (indent || '  ') + item).join(',')}${lineBreak}`
    : items.join(', ');
  return [
    list ? { offset: list.offset + 1, length: 0, text: inner } : appended(text, root, [`"feed": [${inner}]`]),
  ];
}

/** A part's value in ohms, henries or farads, or a line's length in the unit that it is written in. */
export function stepValueEdits({ design, root }: Source, index: number, value: number): Edit[] {
  const spec = design.feed?.[index];
  const part = spec && partOf(spec);
  if (!spec || (!part && spec.line === undefined)) return [];
  const node = findNodeAtLocation(root, ['feed', index, kindsIn(spec)[0]])!;
  const length = Number(value.toPrecision(5));
  const written = part
    ? describePartValue({ unit: part.unit, value })
    : typeof spec.line === 'string'
      ? `${length} ${lineUnitOf(design, spec)}`
      : length;
  return [{ ...spanOf(node), text: JSON.stringify(written) }];
}

/** As it is written, or else the design's. */
export const lineUnitOf = (design: Design, { line }: StepSpec): string =>
  typeof line === 'string' ? /\p{L}+(?=\s*$)/u.exec(line)![0] : unitSymbol(design);
