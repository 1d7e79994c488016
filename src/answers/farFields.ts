import { range, sum } from 'd3-array';
import { directionCount, planFarFields, stepsToResolve } from '../core/analysis/farFields';
import { majorNotes, requireFields, type AntennaArray } from '../core/model/antennaArray';
import { PARTS } from '../core/model/patterns/sampled/doubledSphere';
import { refuseLongWork, type Plan } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import { counted, significant } from '../text/wording';

export const DEFAULT_STEP = 5;

const STEP = { finest: 0.1, coarsest: 30 };
// Of both components, over all ports. They take 400 MB.
const MAX_VALUES = 25_000_000;

export interface FarFieldExport {
  /** As `planFarFields` gives them. */
  fields: Float64Array[];
  /** In degrees. */
  thetas: number[];
  phis: number[];
  /** How many of `thetas` have a field: over a ground, those down to the horizon. */
  filledRows: number;
  labels: string[];
  hertz: number | undefined;
  /** For each port, the shares of the incident power that it radiates and that the antenna accepts, if known. */
  radiated: (number | null)[];
  accepted: (number | null)[];
  /** What the samples do not show. */
  notes: string[];
}

/** For where nobody is asked: the usual step, or a finer one if the fields need it and the limit allows it. */
export function resolvingStep({ array, labels }: Source): number {
  const needed = stepsToResolve(requireFields(array));
  const allowed = [DEFAULT_STEP, 2, 1].filter((step) => !isTooLarge(labels.length, 180 / step));
  return allowed.find((step) => 180 / step >= needed) ?? allowed.at(-1) ?? DEFAULT_STEP;
}

const isTooLarge = (ports: number, steps: number): boolean => 2 * ports * directionCount(steps) > MAX_VALUES;

/** Refuses what cannot be exported before any work is done. `step` is in degrees. */
export function planFarFieldExport(source: Source, step: number): Plan<FarFieldExport> {
  const { array, labels } = source;
  const steps = Math.round(180 / step);
  if (!(step >= STEP.finest && step <= STEP.coarsest && Math.abs(steps * step - 180) < 1e-6))
    throw new RangeError(
      `The step must divide 180°, and be from ${STEP.finest}° to ${STEP.coarsest}°, such as 1, 2.5 or 5. It is ${step}.`,
    );
  const fields = requireFields(array);
  if (isTooLarge(labels.length, steps))
    throw new RangeError(
      `${counted(labels.length, 'port')} in steps of ${step}° make more than ${MAX_VALUES / 1e6} million values, which is the limit. Use a larger step.`,
    );
  const [sampling, efficiencies] = [planFarFields(fields, steps), array.efficiencies()];
  const seconds = sampling.seconds + efficiencies.seconds;
  refuseLongWork(source, seconds, 'Use a larger step.');
  return {
    seconds,
    run(progress) {
      const share = efficiencies.seconds / seconds;
      const radiated = efficiencies.run(portion(progress, 0, share));
      const accepted = acceptedShares(array, portion(progress, share, share));
      const values = sampling.run(portion(progress, share, 1));
      const upperRows = Math.floor(steps / 2) + 1;
      const isUpperOnly = values.every((port) =>
        port.subarray(PARTS * upperRows * 2 * steps).every((value) => value === 0),
      );
      const angles = (count: number): number[] => range(count).map((index) => (180 * index) / steps);
      return {
        fields: values,
        thetas: angles(steps + 1),
        phis: angles(2 * steps),
        filledRows: isUpperOnly ? upperRows : steps + 1,
        labels,
        hertz: array.hertz,
        radiated,
        accepted,
        notes: [
          ...coarseness(steps, stepsToResolve(fields)),
          ...(isUpperOnly && steps % 2 === 1
            ? ['The field ends at the horizon, which these samples miss. Use a step that divides 90°.']
            : []),
          ...(radiated.includes(null)
            ? ["Where the files do not give a port's efficiency, its field is scaled to directivity."]
            : []),
          ...majorNotes(array, 'correlation'),
        ],
      };
    },
  };
}

function coarseness(steps: number, needed: number): string[] {
  if (steps >= needed) return [];
  return [
    `The fields vary too fast to be interpolated between samples ${significant(180 / steps)}° apart. That takes a step below ${significant(180 / needed, 2)}°, or antennas nearer the origin.`,
  ];
}

/** What comes back from no port. */
function acceptedShares({ ports, network, hertz }: AntennaArray, progress: Progress): (number | null)[] {
  const s = network?.references.length === ports.length && network.scattering(hertz)?.run(progress);
  return ports.map((_, n) => {
    if (!s) return null;
    const column = ports.map((_, m) => s.real[m * s.size + n] ** 2 + s.imag[m * s.size + n] ** 2);
    return column.includes(NaN) ? null : 1 - sum(column);
  });
}
