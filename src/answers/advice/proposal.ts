import { getNodeValue } from 'jsonc-parser';
import { worstInBand } from '../../core/analysis/search/bandCase';
import { shortfall } from '../../core/analysis/search/demands';
import type { Goal, Trial } from '../../core/analysis/search/lengthScan';
import { portion, type Progress } from '../../core/numerics/progress';
import { applyEdits, roundLike } from '../../document/edits/edit';
import { resizeEdits } from '../../document/edits/resize';
import type { Edit } from '../../document/finding';
import { sizeKey } from '../../document/model/lengths';
import { readDesign } from '../../document/reading/read';
import type { Source } from '../../document/source';
import { inlineText } from '../../text/designText';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { listed } from '../../text/wording';
import type { DesignFigures, KeyChange, Remedy } from '../types';
import { caution } from './effects';
import { figuresOf } from './figures';

export interface ProposedEdit extends Remedy {
  edits: Edit[];
  caution: string;
}

/** Edits, and the design that the edited text reads as. */
export interface Draft {
  edits: Edit[];
  source: Source;
  worst: number;
  /** Stands in where the changed keys are too many to read out. */
  title?: string;
  /** What the figures rest on, as a clause. */
  assumed?: string;
}

// What rounding may add to the |ρ| of a proposal that does not pass in any case.
const ROUNDING_LOSS = 1e-3;

/** Undefined where the edited text is no design, or breaks a demand. */
export function draftOf(original: Source, edits: Edit[], goal: Goal, progress: Progress): Draft | undefined {
  const { source } = readDesign(applyEdits(original.text, edits), {
    files: original.files,
    workLimit: original.workLimit,
  });
  if (!source || shortfall(source, goal, portion(progress, 0, 0.5)) > 0) return undefined;
  const worst = worstInBand(source, goal.anyAzimuth, portion(progress, 0.5, 1)).magnitude;
  return { edits, source, worst };
}

/** The fewest digits of `value` with which the edited text, read back, is as good as was found. */
export function shortestDraft(
  original: Source,
  {
    value,
    worst,
    editsFor,
  }: { value: number; worst: number; editsFor(value: number, digits: number): Edit[] },
  goal: Goal,
  progress: Progress,
): (Draft & { value: number }) | undefined {
  const allowed = worst <= goal.threshold ? goal.threshold : worst + ROUNDING_LOSS;
  for (let digits = 3; digits <= 12; digits++) {
    const step = portion(progress, 1 - 0.3 ** (digits - 3), 1 - 0.3 ** (digits - 2));
    for (const [i, round] of [Math.ceil, Math.floor].entries()) {
      const short = roundLike(value, value, digits, round);
      const draft = draftOf(original, editsFor(short, digits), goal, portion(step, i / 2, (i + 1) / 2));
      if (draft && draft.worst <= allowed) return { ...draft, value: short };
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

export function proposedEditOf(
  original: Source,
  { edits, source, title, assumed }: Draft,
  { goal, before }: { goal: Goal; before: DesignFigures },
  progress: Progress,
): ProposedEdit | undefined {
  const changes = keyChanges(original, source);
  if (changes.length === 0) return undefined;
  const after = figuresOf(source, goal.anyAzimuth, progress);
  return {
    title: `${title ?? describeChanges(original, changes)}${goal.anyAzimuth ? ', for any azimuth' : ''}${assumed ? `, ${assumed}` : ''}`,
    changes,
    passes: after.maxCorrelation <= goal.threshold,
    before,
    after,
    design: source.written,
    caution: caution({ before, after }, { hasBearings: goal.bearings !== undefined }),
    edits,
  };
}

/** The fields that the library and the CLI promise. */
export function publicRemedy({ title, changes, passes, before, after, design }: ProposedEdit): Remedy {
  return { title, changes, passes, before, after, design };
}

/** The whole array at the trial's size. Without one key for its size, it is the factor that is kept short. */
export function resizedDraft(
  source: Source,
  { length, worst }: Trial,
  goal: Goal,
  progress: Progress,
): Draft | undefined {
  const { design, array } = source;
  const perUnit = wavelengthsPerUnit(design);
  const step = sizeKey(design) ? 1 : array.geometry!.size / perUnit;
  const isCustom = design.array.type === 'custom';
  const draft = shortestDraft(
    source,
    {
      value: length / perUnit / step,
      worst: worst.magnitude,
      editsFor: (value, digits) => resizeEdits(source, value * step, digits + (isCustom ? 5 : 1)),
    },
    goal,
    progress,
  );
  return draft && isCustom ? { ...draft, title: `Multiply every position by ${draft.value}` } : draft;
}
