import { getNodeValue } from 'jsonc-parser';
import type { Candidate } from '../../core/analysis/requirements/assessment';
import { meetsGoal, Scorer, type Score, type ScoreOptions } from '../../core/analysis/requirements/score';
import type { Trial } from '../../core/analysis/search/lengthScan';
import { portion, type Progress } from '../../core/numerics/progress';
import { applyEdits, roundLike } from '../../document/edits/edit';
import { resizeEdits } from '../../document/edits/resize';
import type { Edit } from '../../document/finding';
import { sizeKey } from '../../document/model/lengths';
import { fixedSites } from '../../document/model/outline';
import { readDesign } from '../../document/reading/read';
import type { Source } from '../../document/source';
import { inlineText } from '../../text/designText';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { listed } from '../../text/wording';
import type { KeyChange, Remedy } from '../types';
import { brokenChecks, notesOn, requirementChanges, type Change } from './effects';
import { changeOf } from './figures';
import type { Task } from './task';

export interface ProposedEdit extends Remedy, Change {
  edits: Edit[];
  score: Score;
}

/** Edits, and the design that the edited text reads as. */
export interface Draft {
  edits: Edit[];
  source: Source;
  score: Score;
  /** Stands in where the changed keys are too many to read out. */
  title?: string;
  /** What the figures rest on, as a clause. */
  assumed?: string;
  /** What else it costs or assumes, in sentences. */
  remarks?: string[];
}

// What rounding may add to the shortfall of a proposal that does not pass in any case.
const ROUNDING_LOSS = 1e-3;

/** Undefined where the edited text is no design, cannot be built, or breaks a requirement that held. */
export function draftOf(
  task: Task,
  edits: Edit[],
  progress: Progress,
  options: ScoreOptions = {},
): Draft | undefined {
  const { text, files, workLimit } = task.study;
  const { source } = readDesign(applyEdits(text, edits), { files, workLimit });
  const allowed = { broken: 0, missed: Infinity };
  const score = source && new Scorer(task.goalFor(source)).score(source, progress, { allowed, ...options });
  return score && { edits, source, score };
}

/** The fewest digits of `value` with which the edited text, read back, is as good as `found`. */
export function shortestDraft(
  task: Task,
  {
    value,
    found,
    editsFor,
  }: { value: number; found: Score; editsFor(value: number, digits: number): Edit[] },
  progress: Progress,
): (Draft & { value: number }) | undefined {
  const { threshold } = task.goal;
  const allowed = { broken: 0, missed: found.missed && found.missed + ROUNDING_LOSS };
  const most = found.worst.magnitude <= threshold ? threshold : found.worst.magnitude + ROUNDING_LOSS;
  for (let digits = 3; digits <= 12; digits++) {
    const step = portion(progress, 1 - 0.3 ** (digits - 3), 1 - 0.3 ** (digits - 2));
    // A value that is short already needs no nudge from its last binary digit.
    const shorts = new Set(
      [Math.ceil, Math.floor].map((round) => roundLike(Number(value.toPrecision(13)), value, digits, round)),
    );
    for (const short of shorts) {
      const draft = draftOf(task, editsFor(short, digits), step, { allowed, below: most + 1e-15 });
      if (draft && draft.score.worst.magnitude <= most) return { ...draft, value: short };
    }
  }
  return undefined;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function changesBetween(from: unknown, to: unknown, key: string): KeyChange[] {
  if (JSON.stringify(from) === JSON.stringify(to)) return [];
  if (key === 'array.rings' && Array.isArray(from) && Array.isArray(to))
    return to.flatMap((ring, i) => changesBetween(from[i], ring, `${key}[${i}]`));
  if (!isRecord(to)) return [{ key, from: from ?? null, to: to ?? null }];
  const old = isRecord(from) ? from : {};
  return Object.keys({ ...old, ...to }).flatMap((name) =>
    changesBetween(old[name], to[name], key ? `${key}.${name}` : name),
  );
}

/** As the two texts spell them. */
export function keyChanges(before: Source, after: Source): KeyChange[] {
  const [from, to] = [before, after].map(({ root }): unknown =>
    JSON.parse(JSON.stringify(getNodeValue(root))),
  );
  return changesBetween(from, to, '');
}

/** "Set spacing to 155 mm and rowSpacing to 216 mm" */
function describeChanges({ design }: Source, changes: KeyChange[]): string {
  const clauses = changes.map(({ key, to }) => {
    const name = key.replace(/^array\./, '');
    if (!/(radius|spacing)$/i.test(key)) return `${name} to ${inlineText(to)}`;
    return `${name} to ${typeof to === 'number' ? `${to} ${unitSymbol(design)}` : String(to)}`;
  });
  return `Set ${listed(clauses, 'and')}`;
}

/** Undefined where the edits change nothing, or break a requirement that the design meets now. */
export function proposedEditOf(
  task: Task,
  { edits, source, score, title, assumed, remarks = [] }: Draft,
  progress: Progress,
): ProposedEdit | undefined {
  const changes = keyChanges(task.study, source);
  if (changes.length === 0) return undefined;
  const change = changeOf(task, source, score, progress);
  if (brokenChecks(change.verdicts).length > 0) return undefined;
  return {
    ...change,
    title: `${title ?? describeChanges(task.study, changes)}${change.anyAzimuth ? ', for any azimuth' : ''}${assumed ? `, ${assumed}` : ''}`,
    changes,
    passes: change.verdicts.after.passes,
    requirements: requirementChanges(change.verdicts),
    notes: [...notesOn(change, source), ...remarks],
    design: source.written,
    edits,
    score,
  };
}

/** The fields that the library and the CLI promise. */
export function publicRemedy({
  title,
  changes,
  passes,
  requirements,
  notes,
  before,
  after,
  design,
}: ProposedEdit): Remedy {
  return { title, changes, passes, requirements, notes, before, after, design };
}

/** A scan's best trial with its score over the whole band and every pose. Undefined where it then breaks something. */
export function scoredInFull(
  task: Task,
  trial: Trial,
  candidate: Candidate,
  progress: Progress,
): Trial | undefined {
  if ((!candidate.band && !candidate.poses) || meetsGoal(trial, task.goal)) return trial;
  const score = new Scorer(task.goal).score(candidate, progress);
  return score?.broken === 0 ? { ...score, length: trial.length } : undefined;
}

/** The whole array at the trial's size. Without one key for its size, it is the factor that is kept short. */
export function resizedDraft(task: Task, trial: Trial, progress: Progress): Draft | undefined {
  const { study } = task;
  const { design, array } = study;
  const perUnit = wavelengthsPerUnit(design);
  const step = sizeKey(design) ? 1 : array.geometry!.size / perUnit;
  const isCustom = design.array.type === 'custom';
  const editsFor = (value: number, digits: number): Edit[] =>
    resizeEdits(study, value * step, digits + (isCustom ? 5 : 1));
  const draft = shortestDraft(
    task,
    { value: trial.length / perUnit / step, found: trial, editsFor },
    progress,
  );
  if (!draft || !isCustom) return draft;
  const what = fixedSites(design).length > 0 ? 'every distance from the fixed element' : 'every position';
  return { ...draft, title: `Multiply ${what} by ${draft.value}` };
}
