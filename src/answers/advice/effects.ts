import { BEARING_DEFAULTS } from '../../document/schema/realAntennas';
import { fixed, listed, percent } from '../../text/wording';
import type { DesignFigures } from '../types';

// A lobe counts as a grating lobe once it has risen by 3 dB to within 3 dB of the beam.
const GRATING_DB = 3;

const decibels = (value: number): string => `${value > 0.05 ? '+' : ''}${fixed(value, 1)} dB`;

/** `notable` is the change for the worse that a short summary must not leave out. */
const ROWS: { key: keyof DesignFigures; name: string; format(value: number): string; notable?: number }[] = [
  { key: 'maxCorrelation', name: 'worst |ρ|', format: (value) => fixed(value, 3) },
  { key: 'ambiguity', name: 'bearing ambiguity', format: (value) => fixed(value, 3) },
  { key: 'sidelobeDb', name: 'azimuth sidelobe', format: decibels, notable: 1 },
  { key: 'zenithSidelobeDb', name: 'elevation sidelobe', format: decibels, notable: 1 },
  { key: 'efficiency', name: 'lowest efficiency', format: (value) => percent(value) },
  { key: 'lowestMegDb', name: 'lowest MEG', format: decibels, notable: -1 },
];

interface Change {
  before: DesignFigures;
  after: DesignFigures;
}

function rowsOf({ before, after }: Change): ((typeof ROWS)[number] & { cells: string[] })[] {
  return ROWS.filter(({ key }) => before[key] !== null || after[key] !== null).map((row) => ({
    ...row,
    cells: [before[row.key], after[row.key]].map((value) => (value === null ? '–' : row.format(value))),
  }));
}

/** The first row is the header. */
export function effectsTable(change: Change): string[][] {
  const aims = [...new Set([change.before, change.after].map(({ steeredTo }) => `${fixed(steeredTo, 0)}°`))];
  return [
    ['', 'Now', 'Proposed'],
    ...rowsOf(change).map(({ key, name, cells }) => [
      `${name[0].toUpperCase()}${name.slice(1)}${/sidelobe/i.test(key) ? `, steered to ${aims.join(' and ')}` : ''}`,
      ...cells,
    ]),
  ];
}

/** "worst |ρ| 0.990 → 0.700, bearing ambiguity 0.400 → 0.990", and whatever else gets notably worse. */
export function effectsLine(change: Change): string {
  const { before, after } = change;
  return rowsOf(change)
    .filter(({ key, notable }) => !notable || ((after[key] ?? NaN) - (before[key] ?? -30)) / notable > 1)
    .map(({ name, cells }) => `${name} ${[...new Set(cells)].join(' → ')}`)
    .join(', ');
}

function newGratingLobes({ before, after }: Change): string[] {
  const isNew = (key: 'sidelobeDb' | 'zenithSidelobeDb'): boolean =>
    (after[key] ?? -Infinity) > Math.max(-GRATING_DB, (before[key] ?? -Infinity) + GRATING_DB);
  return [...(isNew('sidelobeDb') ? ['azimuth'] : []), ...(isNew('zenithSidelobeDb') ? ['elevation'] : [])];
}

/** In words, what an array that steers would lose. Empty where it loses nothing. */
export function caution(change: Change, { hasBearings }: { hasBearings: boolean }): string {
  const [was, is] = [change.before, change.after].map(
    ({ ambiguity }) => (ambiguity ?? 0) > BEARING_DEFAULTS.maxAmbiguity,
  );
  const planes = newGratingLobes(change);
  const sentences = planes.length > 0 ? [`It adds a grating lobe in ${listed(planes, 'and')}.`] : [];
  if (is && !was && !hasBearings)
    sentences.push('Bearings become ambiguous: if they matter, state "bearings".');
  return sentences.join(' ');
}

/** For a menu: "|ρ| 0.70, ambiguity 1.00, grating lobe" */
export function briefEffects(change: Change): string {
  const { maxCorrelation, ambiguity, efficiency } = change.after;
  return [
    `|ρ| ${fixed(maxCorrelation, 2)}`,
    ...(ambiguity === null ? [] : [`ambiguity ${fixed(ambiguity, 2)}`]),
    ...(efficiency === null ? [] : [`${percent(efficiency)} efficient`]),
    ...(newGratingLobes(change).length > 0 ? ['grating lobe'] : []),
  ].join(', ');
}
