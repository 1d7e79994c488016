import { range } from 'd3-array';
import { oneLine } from '../text/wording';
import { portLabel, type Naming } from './portNames';
import { ticksOf } from './svg/frame';

export interface PortTick {
  port: number;
  text: string;
}

const LINE_PIXELS = 13;

/** The ticks of one side of a heatmap. Rows have room for `letters` of a name; columns get numbers. */
export function portTicks(
  naming: Naming,
  [first, last]: [number, number],
  pixels: number,
  letters = 0,
): PortTick[] {
  const count = last - first + 1;
  const needed = letters ? LINE_PIXELS : 6 + 7 * String(last + 1).length;
  const perRow = (naming.columns ?? 0) * (naming.slants?.length ?? 1);
  if (pixels / count >= needed) {
    return range(first, last + 1).map((port) => {
      const label = letters > 0 && portLabel(naming, port);
      return { port, text: label ? oneLine(label, letters) : String(port + 1) };
    });
  }
  if (letters && perRow > 0 && count >= 2 * perRow) {
    const step = perRow * Math.ceil((1.5 * LINE_PIXELS * count) / (pixels * perRow));
    return range(perRow * Math.ceil(first / perRow), last + 1, step).map((port) => ({
      port,
      text: `row ${port / perRow + 1}`,
    }));
  }
  return ticksOf({ label: '', min: first + 1, max: last + 1, wholeNumbers: true }, 1.4 * pixels).map(
    (number) => ({ port: number - 1, text: String(number) }),
  );
}
