import { findNodeAtLocation, visit } from 'jsonc-parser';
import { designText } from '../../text/designText';
import type { Edit } from '../finding';
import { positionPath } from '../model/lengths';
import { customSites, type CustomArray } from '../model/sites';
import type { Source } from '../reading/read';
import { spanOf } from '../reading/tree';
import { indentAt, lineEndingOf } from './edit';

/** Moves one site of a custom array. `position` is in the design's unit; an undefined coordinate stays. */
export function moveEdits({ root, design }: Source, site: number, position: (number | undefined)[]): Edit[] {
  const coordinates = findNodeAtLocation(root, positionPath(design, site))!.children!;
  return position.flatMap((value, axis) => {
    const node = coordinates.at(axis);
    if (value === undefined || value === (node?.value ?? 0)) return [];
    if (node) return [{ ...spanOf(node), text: String(value) }];
    return [{ offset: coordinates[1].offset + coordinates[1].length, length: 0, text: `, ${value}` }];
  });
}

/** Puts the same sites in new places. A generated array becomes a custom one, and its comments are kept. */
export function relayoutEdits(source: Source, array: CustomArray): Edit[] {
  const { text, root, design } = source;
  if (design.array.type === 'custom') {
    return customSites(array).flatMap(({ position: [x, y, z = 0] }, site) =>
      moveEdits(source, site, [x, y, z]),
    );
  }
  const node = findNodeAtLocation(root, ['array'])!;
  const old = text.slice(node.offset, node.offset + node.length);
  const comments: string[] = [];
  visit(old, {
    onComment: (offset, length) => void comments.push(`  ${old.slice(offset, offset + length)}`),
  });
  const [open, ...rest] = designText(array).trimEnd().split('\n');
  const lineBreak = lineEndingOf(text) + indentAt(text, node.offset);
  return [{ ...spanOf(node), text: [open, ...comments, ...rest].join(lineBreak) }];
}
