import type { Pair } from '../core/model/elements';
import { describeSlant, rowNoun, shownLabel } from '../document/names';
import type { Source } from '../document/source';
import { oneLine } from '../text/wording';

/** Enough to name any port, without a string for each of a large panel's. */
export interface Naming {
  /** By default "Port". */
  noun?: ReturnType<typeof rowNoun>;
  labels?: string[];
  /** Sites in each row of a panel or a cylinder. */
  columns?: number;
  slants?: number[];
}

export function namingOf({
  design,
  array: own,
  labels,
}: Pick<Source, 'design' | 'array' | 'labels'>): Naming {
  // Beside S-parameters, every plot speaks of ports.
  const noun = own.network ? 'Port' : rowNoun(own);
  if (labels.some((label, port) => label !== String(port + 1)))
    return { noun, labels: labels.map((label) => oneLine(label)) };
  const { array, element } = design;
  if (array.type === 'custom') return { noun };
  const hasRows = (array.type === 'rectangular' || array.type === 'cylindrical') && array.rows > 1;
  return {
    noun,
    columns: hasRows ? own.layout.positions.length / array.rows : undefined,
    slants: (element?.slants?.length ?? 1) > 1 ? element!.slants : undefined,
  };
}

/** "North" or "r2 c5 +45°". Undefined where a port has only its number. */
export function portLabel({ labels, columns, slants }: Naming, port: number): string | undefined {
  if (labels) return labels[port] === String(port + 1) ? undefined : labels[port];
  if (!columns && !slants) return undefined;
  const site = Math.floor(port / (slants?.length ?? 1));
  const place = columns
    ? `r${Math.floor(site / columns) + 1} c${(site % columns) + 1}`
    : `position ${site + 1}`;
  const slant = slants?.[port % slants.length];
  return slant === undefined ? place : `${place} ${describeSlant(slant)}`;
}

/** "3", or "3 (North)". */
export function portName(naming: Naming, port: number): string {
  const label = portLabel(naming, port);
  return label ? `${port + 1} (${shownLabel(label)})` : String(port + 1);
}

export const pairLabel = (naming: Naming, [m, n]: Pair): string =>
  `${portName(naming, m)} and ${portName(naming, n)}`;

/** "Elements 1 and 4" */
export const pairTitle = (naming: Naming, pair: Pair): string =>
  `${naming.noun ?? 'Port'}s ${pairLabel(naming, pair)}`;
