import type { Pair } from '../core/model/elements';
import { listed, oneLine } from '../text/wording';

const MAX_NAMES = 4;

/** "3", or "3 (North)". */
export function elementName(labels: string[] | undefined, port: number): string {
  const number = String(port + 1);
  return !labels || labels[port] === number ? number : `${number} (${oneLine(labels[port])})`;
}

export function pairName(labels: string[] | undefined, [m, n]: Pair): string {
  return `${elementName(labels, m)} and ${elementName(labels, n)}`;
}

/** "1, 2, 3, 4 and 12 more" */
export function elementNames(labels: string[], ports: number[]): string {
  const shown = ports.slice(0, MAX_NAMES).map((port) => elementName(labels, port));
  return listed(ports.length > MAX_NAMES ? [...shown, `${ports.length - MAX_NAMES} more`] : shown, 'and');
}
