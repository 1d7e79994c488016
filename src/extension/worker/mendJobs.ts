import { describeOutcome, optimizeLayoutOf, presentRadius } from '../../answers/optimize';
import type { Progress } from '../../core/numerics/progress';
import { roundLike } from '../../document/edits/edit';
import { relayoutEdits } from '../../document/edits/layout';
import type { Edit } from '../../document/finding';
import type { CustomArray } from '../../document/model/sites';
import { toModel } from '../../document/model/toModel';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import type { OptimizeOptions } from '../../answers/types';
import type { Proposal } from '../../protocol';
import { sceneOf } from '../../views/drawing/scene';
import { cachedSource, type DesignInput } from './cache';

/** The present radius and a quarter wavelength, in the design's unit. */
export function suggestConstraints({ design }: { design: DesignInput }): {
  maxRadius: number;
  minSpacing: number;
  unit: string;
} {
  const source = cachedSource(design);
  const inUnit = (wavelengths: number): number => {
    const length = wavelengths / wavelengthsPerUnit(source.design);
    return roundLike(length * (1 - 1e-9), length, 3, Math.ceil);
  };
  return {
    maxRadius: inUnit(presentRadius(source) || 1),
    minSpacing: inUnit(0.25),
    unit: unitSymbol(source.design),
  };
}

export function optimize(
  { design: input, options }: { design: DesignInput; options: OptimizeOptions },
  progress: Progress,
): { summary: string; change?: { proposal: Proposal; edits: Edit[] } } {
  const source = cachedSource(input);
  const result = optimizeLayoutOf(source, options, progress);
  const { design, before, after } = result;
  const summary = describeOutcome(result);
  if (!result.moved) return { summary };
  const proposal: Proposal = {
    before: { scene: sceneOf(source), worst: before },
    after: { scene: sceneOf({ design, model: toModel(design, source.data) }), worst: after },
    summary,
  };
  return { summary, change: { proposal, edits: relayoutEdits(source, design.array as CustomArray) } };
}
