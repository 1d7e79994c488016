import { greatest, sum } from 'd3-array';
import type { JSONPath } from 'jsonc-parser';
import {
  problemAt,
  solvedFrequencies,
  type Hardware,
} from '../../../core/arrays/solvedWires/acrossFrequency';
import { solvedWires } from '../../../core/arrays/solvedWires/solvedWires';
import { unknownCounts } from '../../../core/engine/moments/density';
import { solvingSeconds } from '../../../core/engine/moments/solve';
import { TooMuchWork } from '../../../core/numerics/plan';
import { ORIGIN, scale } from '../../../core/numerics/vector';
import { parseFrequency } from '../../../text/frequency';
import { wavelengthsPerUnit } from '../../../text/units';
import { significant } from '../../../text/wording';
import type { Design } from '../../design';
import { errorAt, type Finding } from '../../finding';
import { bandsOf } from '../../model/bands';
import { metalOf } from '../../model/metal';
import { orientationOf } from '../../model/mounting';
import { resizingCentre } from '../../model/outline';
import { markAt } from '../../reading/tree';
import type { Source } from '../../source';
import type { ArrayKind } from '../arrayKind';
import { IDEAL_KIND } from '../ideal';
import { metalCautions, metalError, thicknessError } from './faults';
import { MAX_UNKNOWNS, solvedRules } from './rules';
const DEFAULT_OHMS = 50;

/** Wire antennas that are solved together with the metal around them. */
export const SOLVED_KIND: ArrayKind = {
  rules: solvedRules,
  frequency: IDEAL_KIND.frequency,
  build: (design, data, progress) =>
    solvedWires({
      hardware: hardwareOf(design),
      standIn: IDEAL_KIND.build(
        { ...design, element: { ...design.element, pattern: 'dipole' } },
        data,
        progress,
      ),
      orientation: orientationOf(design),
      resizingCentre: scale(resizingCentre(design) ?? ORIGIN, wavelengthsPerUnit(design)),
    }),
  labels: IDEAL_KIND.labels,
  earlyError: (source) => thicknessError(source) ?? sizeError(source),
  layoutError: metalError,
  cautions: (study) =>
    metalCautions(study, problemAt(hardwareOf(study.design), study.array.hertz).density.cell),
  hints: () => [],
  words: {
    ...IDEAL_KIND.words,
    summary: (design, ports) => `${IDEAL_KIND.words.summary(design, ports)}, solved`,
    curve: 'Solved',
    patternNote: 'The other ports are terminated.',
  },
};

function hardwareOf(design: Design): Hardware {
  return {
    metal: metalOf(design),
    ohms: design.impedance ?? DEFAULT_OHMS,
    refinement: design.solver?.refinement ?? 1,
    hertz: design.frequency === undefined ? undefined : parseFrequency(design.frequency),
    band: bandsOf(design),
  };
}

/** By counting alone, before any mesh is made. */
function sizeError(source: Source): Finding | undefined {
  const { root, design, array, band } = source;
  const hardware = hardwareOf(design);
  const { metal, density } = problemAt(
    hardware,
    band ? Math.max(array.hertz!, ...band.map(({ to }) => to)) : array.hertz,
  );
  const counts = unknownCounts(metal, density);
  const total = sum(Object.values(counts));
  const [path, lever] = greatest(
    [
      [['structure', 'plates'], 'the size of the plates (or use a "ground")', counts.plates],
      [['structure', 'wires'], "the length of the structure's wires", counts.wires],
      [['array'], 'the number of antennas', counts.antennas],
    ] as [JSONPath, string, number][],
    ([, , count]) => count,
  )!;
  const advice = `Reduce ${hardware.refinement > 1 ? '"refinement", or ' : ''}${lever}${band ? ', or lower the top of the band' : ''}.`;
  if (!(total <= MAX_UNKNOWNS))
    return errorAt(
      markAt(root, path),
      'limit',
      `This metal needs about ${significant(total, 2)} unknowns, and the solver's limit is ${MAX_UNKNOWNS}. ${advice}`,
    );
  const seconds = solvedFrequencies(hardware) * sum(Object.values(solvingSeconds(metal, density)));
  return seconds > source.workLimit
    ? errorAt(markAt(root, path), 'too-much-work', new TooMuchWork(seconds, advice).message)
    : undefined;
}
