import { range } from 'd3-array';
import { portLabel, type Naming } from './portNames';
import { textWidth, ticksOf } from './svg/frame';

export interface PortTick {
  port: number;
  text: string;
}

const MOST_LETTERS = 12;
const GAP_PIXELS = 5;

/** The ticks of either side of a heatmap, `pixels` long. Names are used where they fit under the columns. */
export function portTicks(naming: Naming, [first, last]: [number, number], pixels: number): PortTick[] {
  const count = last - first + 1;
  const cell = pixels / count;
  if (cell >= 6 + 7 * String(last + 1).length) {
    const ports = range(first, last + 1);
    const names = ports.map((port) => portLabel(naming, port) ?? String(port + 1));
    const fit = names.every((name) => name.length <= MOST_LETTERS && textWidth(name) + GAP_PIXELS <= cell);
    return ports.map((port, index) => ({ port, text: fit ? names[index] : String(port + 1) }));
  }
  const perRow = (naming.columns ?? 0) * (naming.slants?.length ?? 1);
  if (perRow > 1 && count >= 2 * perRow) {
    // At the first port of a panel's rows, where the blocks of the matrix begin.
    const step = perRow * Math.ceil((14 + 7 * String(last + 1).length) / (cell * perRow));
    return range(perRow * Math.ceil(first / perRow), last + 1, step).map((port) => ({
      port,
      text: String(port + 1),
    }));
  }
  return ticksOf({ label: '', min: first + 1, max: last + 1, wholeNumbers: true }, 1.4 * pixels).map(
    (number) => ({ port: number - 1, text: String(number) }),
  );
}
