import { caveatsOn } from '../../core/model/antennaArray';
import { spansFrequencies } from '../../core/model/scenario';
import type { Check, Verdict } from '../../document/requirements/verdict';
import {
  atHertz,
  briefCheck,
  describeVerdict,
  majorCaveats,
  resultOf,
} from '../../document/requirements/verdictWords';
import { BEARING_DEFAULTS } from '../../document/schema/realAntennas';
import type { Source } from '../../document/source';
import { fixed, listed, percent } from '../../text/wording';
import type { DesignFigures, RequirementChange } from '../types';

// A lobe counts as a grating lobe once it has risen by 3 dB to within 3 dB of the beam.
const GRATING_DB = 3;

/** A design before and after a change. */
export interface Change {
  before: DesignFigures;
  after: DesignFigures;
  verdicts: { before: Verdict; after: Verdict };
  anyAzimuth: boolean;
  /** The frequency of the MEG, where the other figures are for a band. */
  megHertz?: number;
}

interface SideEffect {
  key: keyof DesignFigures;
  name: string;
  format(value: number): string;
  /** The change for the worse that a short summary must not leave out. */
  notable?: number;
  /** The requirement that shows the same figure. */
  twin?: string;
}

const decibels = (value: number): string => `${value > 0.05 ? '+' : ''}${fixed(value, 1)} dB`;

const SIDE_EFFECTS: SideEffect[] = [
  { key: 'maxCorrelation', name: 'Worst |ρ|', format: (value) => fixed(value, 3), twin: 'threshold' },
  {
    key: 'efficiency',
    name: 'Lowest efficiency',
    format: (value) => percent(value, 1),
    twin: 'limits.minEfficiency',
  },
  { key: 'ambiguity', name: 'Bearing ambiguity', format: (value) => fixed(value, 3), twin: 'bearings' },
  { key: 'sidelobeDb', name: 'Azimuth sidelobe', format: decibels, notable: 1 },
  { key: 'zenithSidelobeDb', name: 'Elevation sidelobe', format: decibels, notable: 1 },
  { key: 'lowestMegDb', name: 'Lowest MEG', format: decibels, notable: -1 },
];

/** Each requirement of the changed design, with how it stood before. */
function checkPairs({ before, after }: Change['verdicts']): { was: Check | undefined; is: Check }[] {
  return after.checks.map((is) => ({ was: before.checks.find(({ key }) => key === is.key), is }));
}

export const brokenChecks = (verdicts: Change['verdicts']): Check[] =>
  checkPairs(verdicts).flatMap(({ was, is }) => (was?.passes !== false && !is.passes ? [is] : []));

export function requirementChanges(verdicts: Change['verdicts']): RequirementChange[] {
  return checkPairs(verdicts).map(({ was, is }) => ({
    key: is.key,
    limit: is.bound,
    before: was?.value ?? null,
    after: is.value,
    passed: was?.passes ?? true,
    passes: is.passes,
  }));
}

function sideEffectsOf({
  before,
  after,
  verdicts,
  anyAzimuth,
}: Change): (SideEffect & { cells: string[] })[] {
  const isShown = ({ key, twin }: SideEffect): boolean =>
    (before[key] !== null || after[key] !== null) &&
    ((anyAzimuth && key === 'maxCorrelation') || !verdicts.after.checks.some((check) => check.key === twin));
  return SIDE_EFFECTS.filter(isShown).map((row) => ({
    ...row,
    name: anyAzimuth && row.key === 'maxCorrelation' ? `${row.name}, any azimuth` : row.name,
    cells: [before[row.key], after[row.key]].map((value) => (value === null ? '–' : row.format(value))),
  }));
}

/** Every requirement, and then what else changes. The first row is the header. */
export function effectsTable(change: Change): string[][] {
  const aims = [...new Set([change.before, change.after].map(({ steeredTo }) => `${fixed(steeredTo, 0)}°`))];
  return [
    ['', 'Now', 'Proposed', 'Limit', 'Result'],
    ...checkPairs(change.verdicts).map(({ was, is }) => [
      is.name,
      was?.shown ?? '–',
      is.shown,
      is.limit,
      resultOf(is),
    ]),
    ...sideEffectsOf(change).map(({ key, name, cells }) => [
      `${name}${/sidelobe/i.test(key) ? `, steered to ${aims.join(' and ')}` : ''}${key === 'lowestMegDb' ? atHertz(change.megHertz) : ''}`,
      ...cells,
      '',
      '',
    ]),
  ];
}

const fromTo = (...cells: (string | undefined)[]): string => [...new Set(cells.filter(Boolean))].join(' → ');

/** "Correlation |ρ| 0.990 → 0.700, Isolation 12.00 dB → 15.01 dB", and whatever else gets notably worse. */
export function effectsLine(change: Change): string {
  const { before, after } = change;
  return [
    ...checkPairs(change.verdicts).map(({ was, is }) => `${is.name} ${fromTo(was?.shown, is.shown)}`),
    ...sideEffectsOf(change)
      .filter(({ key, notable }) => !notable || ((after[key] ?? NaN) - (before[key] ?? -30)) / notable > 1)
      .map(({ name, cells }) => `${name} ${fromTo(...cells)}`),
  ].join(', ');
}

function newGratingLobes({ before, after }: Change): string[] {
  const isNew = (key: 'sidelobeDb' | 'zenithSidelobeDb'): boolean =>
    (after[key] ?? -Infinity) > Math.max(-GRATING_DB, (before[key] ?? -Infinity) + GRATING_DB);
  return [...(isNew('sidelobeDb') ? ['azimuth'] : []), ...(isNew('zenithSidelobeDb') ? ['elevation'] : [])];
}

/** What it breaks, first; then whether it passes, what an array that steers would lose, and what the figures assume. */
export function notesOn(change: Change, source: Source): string[] {
  const { verdicts } = change;
  const broken = brokenChecks(verdicts).map(briefCheck);
  const [was, is] = [change.before, change.after].map(
    ({ ambiguity }) => (ambiguity ?? 0) > BEARING_DEFAULTS.maxAmbiguity,
  );
  const planes = newGratingLobes(change);
  const assumed = caveatsOn(source.array, ['efficiency'], spansFrequencies(source)).filter(
    ({ isMajor }) => isMajor,
  );
  const verdict = describeVerdict(verdicts.after);
  return [
    broken.length > 0 && `It breaks what the design meets now: ${listed(broken, 'and')}.`,
    verdict,
    planes.length > 0 && `The change adds a grating lobe in ${listed(planes, 'and')}.`,
    is && !was && !source.design.bearings && 'Bearings become ambiguous: if they matter, state "bearings".',
    ...(verdicts.after.checks.find(({ key }) => key === 'outline')?.caveats ?? []).map(({ note }) => note),
    ...assumed.map(({ note }) => !verdict.includes(note) && note),
  ].filter((note) => typeof note === 'string');
}

/** For a menu: "|ρ| 0.70, ambiguity 1.00, grating lobe" */
export function briefEffects(change: Change): string {
  const { maxCorrelation, ambiguity, efficiency } = change.after;
  const { after } = change.verdicts;
  const stated = checkPairs(change.verdicts).filter(({ is }) => is.key.startsWith('limits.'));
  return [
    ...(after.passes ? [] : ['still fails']),
    ...stated.map(({ was, is }) => `${is.name} ${fromTo(was?.shown, is.shown)}`),
    `|ρ| ${fixed(maxCorrelation, 2)}`,
    ...(ambiguity === null || stated.length > 0 ? [] : [`ambiguity ${fixed(ambiguity, 2)}`]),
    ...(efficiency === null || stated.length > 0 ? [] : [`${percent(efficiency)} efficient`]),
    ...(newGratingLobes(change).length > 0 ? ['grating lobe'] : []),
    ...majorCaveats(after).map(({ clause }) => clause),
  ].join(', ');
}
