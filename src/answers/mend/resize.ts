import type { Goal, Trial } from '../../core/analysis/search/lengthScan';
import type { Progress } from '../../core/numerics/progress';
import { resizeEdits } from '../../document/edits/resize';
import { sizeKey } from '../../document/model/lengths';
import type { Source } from '../../document/reading/read';
import { wavelengthsPerUnit } from '../../text/units';
import { shortestDraft, type Draft } from './proposal';

/** The whole array at the trial's size. Without one key for its size, it is the factor that is kept short. */
export function resizedDraft(
  source: Source,
  { length, worst }: Trial,
  goal: Goal,
  progress: Progress,
): Draft | undefined {
  const { design, model } = source;
  const perUnit = wavelengthsPerUnit(design);
  const step = sizeKey(design) ? 1 : model.size / perUnit;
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
