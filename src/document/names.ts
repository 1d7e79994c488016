import type { AntennaArray } from '../core/model/antennaArray';
import type { Pair } from '../core/model/elements';
import { listed, oneLine } from '../text/wording';
import type { Source } from './source';

const MAX_NAMES = 4;

/** What a row of the matrix is called. It is an element only where it is one antenna at a known place. */
export const rowNoun = ({ geometry, feeding }: AntennaArray): 'Element' | 'Port' =>
  geometry && !feeding ? 'Element' : 'Port';

/** "3", or "3 (North)". */
export function elementName(labels: string[] | undefined, port: number): string {
  const number = String(port + 1);
  return !labels || labels[port] === number ? number : `${number} (${shownLabel(labels[port])})`;
}

/** Behind a feed, a port without a name goes by the numbers of its elements. */
export function shownLabel(label: string): string {
  const isNumbers = /^\d+(\+[\d…]+)*$/.test(label);
  return isNumbers ? `${label.includes('+') ? 'elements' : 'element'} ${label}` : oneLine(label);
}

/** "+45°" */
export const describeSlant = (slant: number): string =>
  `${slant > 0 ? '+' : slant < 0 ? '−' : ''}${Math.abs(slant)}°`;

export function pairName(labels: string[] | undefined, [m, n]: Pair): string {
  return `${elementName(labels, m)} and ${elementName(labels, n)}`;
}

/** "1, 2, 3, 4 and 12 more" */
export function elementNames(labels: string[], ports: number[]): string {
  const shown = ports.slice(0, MAX_NAMES).map((port) => elementName(labels, port));
  return listed(ports.length > MAX_NAMES ? [...shown, `${ports.length - MAX_NAMES} more`] : shown, 'and');
}

/** " in pose 14 (azimuth 30°)" for a design in one of its poses, and otherwise nothing. */
export const inPoseOf = ({ pose }: Pick<Source, 'pose'>): string =>
  pose ? ` in pose ${pose.index + 1} (${pose.label})` : '';
