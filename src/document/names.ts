import type { Pair } from '../core/model/model';
import { oneLine } from '../text/wording';

/** "3", or "3 (North)". */
export function elementName(labels: string[] | undefined, port: number): string {
  const number = String(port + 1);
  return !labels || labels[port] === number ? number : `${number} (${oneLine(labels[port])})`;
}

export function pairName(labels: string[] | undefined, [m, n]: Pair): string {
  return `${elementName(labels, m)} and ${elementName(labels, n)}`;
}
