import { range } from 'd3-array';
import type { Part } from '../../core/model/feed';
import { TWO_PI } from '../../core/numerics/angles';
import { lineUnitOf } from '../../document/edits/feed';
import { lineLengthOf } from '../../document/feed/rules';
import type { Source } from '../../document/source';
import { SPEED_OF_LIGHT } from '../../text/frequency';
import { preferredValues } from '../../text/partValue';
import { roundUpToStep } from '../sizeAxis';
import { STEP_NAMES } from './schematic';

/** The values that a step's slider can take, rising. */
export interface StepSlider {
  step: number;
  label: string;
  value: number;
  /** A part's, or else that which a line's length is written in. */
  unit: Part['unit'] | { length: string };
  values: number[];
}

// A part's slider covers the E24 values whose reactance is in this range of ohms, and its own value.
const OHMS = { least: 1, most: 5000 };
const LINE_STEPS = 200;
const MOST_SLIDERS = 64;

export function stepSliders({ design, array }: Source): StepSlider[] {
  return (array.feeding?.feed.steps ?? []).slice(0, MOST_SLIDERS).flatMap((step, index): StepSlider[] => {
    const label = `${STEP_NAMES[step.kind]}, step ${index + 1}`;
    const withOwn = (values: number[], value: number): Pick<StepSlider, 'value' | 'values'> => ({
      value,
      values: [...new Set([...values, value])].sort((a, b) => a - b),
    });
    if (step.kind === 'line') {
      const spec = design.feed![index];
      const { value, metresPerUnit } = lineLengthOf(design, spec)!;
      // A line repeats itself every half wavelength, and a whole one is shown.
      const turn =
        (spec.velocityFactor ?? 1) * (metresPerUnit ? SPEED_OF_LIGHT / array.hertz! / metresPerUnit : 1);
      const pitch = roundUpToStep(turn / LINE_STEPS);
      const first = Math.floor((turn * Math.max(0, Math.ceil(value / turn - 1.05))) / pitch);
      const lengths = range(first, first + (1.05 * turn) / pitch).map((count) =>
        Number((count * pitch).toPrecision(8)),
      );
      return [{ step: index, label, unit: { length: lineUnitOf(design, spec) }, ...withOwn(lengths, value) }];
    }
    if (!('part' in step) || (step.part.value === 0 && (step.kind === 'terminate' || !array.hertz)))
      return [];
    const { unit, value } = step.part;
    const perOhm = 1 / (TWO_PI * array.hertz!);
    const [from, to] = {
      Ω: [OHMS.least, OHMS.most],
      H: [OHMS.least * perOhm, OHMS.most * perOhm],
      F: [perOhm / OHMS.most, perOhm / OHMS.least],
    }[unit];
    return [{ step: index, label, unit, ...withOwn(preferredValues(from, to), value) }];
  });
}
