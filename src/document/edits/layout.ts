import { findNodeAtLocation, visit } from 'jsonc-parser';
import { designText } from '../../text/designText';
import type { Edit } from '../finding';
import { lengthAt, positionPath } from '../model/lengths';
import { customSites, type CustomArray } from '../model/sites';
import { spanOf } from '../reading/tree';
import type { Source } from '../source';
import { indentAt, isUnitImplied, lengthValue, lineEndingOf, setLength } from './edit';
import { setKeys } from './keys';

/** Moves one site of a custom array. `position` is in the design's unit; an undefined coordinate stays. */
export function moveEdits(source: Source, site: number, position: (number | undefined)[]): Edit[] {
  const path = positionPath(source.design, site);
  const coordinates = findNodeAtLocation(source.root, path)!.children!;
  return position.flatMap((value, axis) => {
    const node = coordinates.at(axis);
    if (value === undefined || value === (lengthAt(source.design, [...path, axis]) ?? 0)) return [];
    if (node) return [setLength(source, node, value)];
    return [
      {
        offset: coordinates[1].offset + coordinates[1].length,
        length: 0,
        text: `, ${JSON.stringify(lengthValue(source, value))}`,
      },
    ];
  });
}

/** Puts the same sites in new places. A generated array becomes a custom one, and its comments are kept. */
export function relayoutEdits(source: Source, array: CustomArray): Edit[] {
  if (source.design.array.type !== 'custom') return replaceArrayEdits(source, array);
  return customSites(array).flatMap(({ position: [x, y, z = 0] }, site) =>
    moveEdits(source, site, [x, y, z]),
  );
}

/** The old array's comments move to the head of the new one. */
export function replaceArrayEdits(source: Source, array: CustomArray): Edit[] {
  const { text, root, design } = source;
  const node = findNodeAtLocation(root, ['array'])!;
  const old = text.slice(node.offset, node.offset + node.length);
  const comments: string[] = [];
  visit(old, {
    onComment: (offset, length) => void comments.push(`  ${old.slice(offset, offset + length)}`),
  });
  const [open, ...rest] = designText(array).trimEnd().split('\n');
  const lineBreak = lineEndingOf(text) + indentAt(text, node.offset);
  const unit = isUnitImplied(source) ? setKeys(source, [], { unit: design.unit }) : [];
  return [{ ...spanOf(node), text: [open, ...comments, ...rest].join(lineBreak) }, ...unit];
}
