import { max, range } from 'd3-array';
import type { Palette } from '../palette';
import { textWidth } from '../svg/frame';
import { tag, type Child } from '../svg/markup';
import type { Schematic } from './schematic';
import { endingOf, schematicLayout, schematicSvg } from './schematicSvg';

const GAP = 12;
// Beside a value, for the part that it belongs to.
const SYMBOL_WIDTH = 18;

/** A schematic that is too long for the width goes on in strips below, so that its type keeps its size. */
export function foldedSchematic(
  schematic: Schematic,
  width: number,
  palette: Palette,
): { markup: Child; height: number } {
  const { rows, items, columns } = schematic;
  const { room, leastPitch } = schematicLayout(schematic, [width, 0]);
  const pitch = Math.max(leastPitch, SYMBOL_WIDTH + (max(items, ({ label }) => textWidth(label)) ?? 0));
  const strips = Math.ceil(columns / Math.max(1, Math.floor(room / pitch)));
  const perStrip = Math.ceil(columns / strips);
  let top = 0;
  const markup = range(0, columns, perStrip).map((first) => {
    const strip = {
      rows,
      columns: perStrip,
      items: items
        .filter(({ column }) => column >= first && column < first + perStrip)
        .map((item) => ({ ...item, column: item.column - first })),
    };
    const fold = {
      isFirst: first === 0,
      isLast: first + perStrip >= columns,
      ended: range(rows.length).filter((row) => (endingOf(items, row)?.column ?? Infinity) < first),
    };
    const layout = schematicLayout(strip, [width, 0]);
    const spare = Math.max(0, room - perStrip * layout.pitch);
    const transform = `translate(${Math.floor(spare / 2)} ${top})`;
    top += layout.whole[1] + GAP;
    return tag('g', { transform }, schematicSvg(strip, { size: [width, 0], palette, fold }));
  });
  return { markup, height: top - GAP };
}
