import { findNodeAtLocation } from 'jsonc-parser';
import { coupledDipoles, MATCHED_LOAD } from '../../core/arrays/coupledDipoles/coupledDipoles';
import { coupledCovariance, couplingSeconds } from '../../core/arrays/coupledDipoles/coupling';
import { acrossBand, atLowestFrequency } from '../../core/engine/band';
import { correlationOf, covarianceOf } from '../../core/engine/covariance';
import { isBuildable } from '../../core/model/antennaArray';
import type { ElementPort, Pair } from '../../core/model/elements';
import type { Layout } from '../../core/model/geometry/layout';
import { composed, type Orientation } from '../../core/model/geometry/orientation';
import { AntennaPool } from '../../core/model/patterns/antenna';
import { cosine, dipole, isotropic, tr38901 } from '../../core/model/patterns/builtIn';
import type { Pattern } from '../../core/model/patterns/pattern';
import { mounted, rolled } from '../../core/model/patterns/sampled/mounted';
import { withArray } from '../../core/model/scenario';
import { bearing, radians } from '../../core/numerics/angles';
import { magnitudeAt } from '../../core/numerics/matrix';
import type { Progress } from '../../core/numerics/progress';
import { counted, fixed } from '../../text/wording';
import { atFrequencyIn } from '../bandStudy';
import type { Design } from '../design';
import { couplingEdits } from '../edits/keys';
import { fieldsFor, type DesignData } from '../files/designData';
import { farFieldFrequency } from '../files/frequencies';
import type { Finding } from '../finding';
import { pairSpan } from '../findings/correlatedPairs';
import { sitePath } from '../model/lengths';
import { axesOf, independentArray, patternPool } from '../model/mounting';
import { portLabels, siteElements } from '../model/sites';
import { pairName } from '../names';
import { markAt } from '../reading/tree';
import type { ElementSpec } from '../schema/element';
import type { PatternFileSpec } from '../schema/realAntennas';
import type { Source } from '../source';
import type { Study } from '../study';
import type { ArrayKind } from './arrayKind';
import { keysWithoutAntennas } from './solved/rules';

const UNSCALED = 'the files do not give the gain of every port. State each port\'s "efficiency"';
const NOTICEABLE_COUPLING = 0.05;
// Findings must stay quick, so a larger array goes without the hint about coupling.
const HINT_SECONDS = 0.5;

/** Elements that do not affect each other, with built-in patterns or patterns from files. */
export const IDEAL_KIND: ArrayKind = {
  rules: keysWithoutAntennas,
  frequency: farFieldFrequency,
  build: (design, data, progress) =>
    independentArray(
      design,
      data,
      (upright, hertz, orientation) => elementPorts(design, data, upright, hertz, orientation),
      progress,
    ),
  labels: portLabels,
  earlyError: () => undefined,
  layoutError: () => undefined,
  cautions: overlappingWires,
  hints: ignoredCoupling,
  words: {
    summary: ({ array }, ports) => `${counted(ports, 'element')}, ${array.type}`,
    curve: 'Exact',
    qualifier: '',
    basis: undefined,
    pairsNote: undefined,
    patternNote: undefined,
    unknownEfficiency: UNSCALED,
    unknownGain: UNSCALED,
  },
};

function elementPorts(
  design: Design,
  data: DesignData,
  { facings }: Layout,
  hertz: number | undefined,
  orientation: Orientation,
): ElementPort[] {
  const [antennas, shared] = [new AntennaPool(), patternPool()];

  return siteElements(design).flatMap((element, site) => {
    const spec = element.pattern;
    const field = typeof spec === 'object' ? fieldsFor(data, spec.file, spec.dataset).at(hertz) : undefined;
    const key = `${field ? JSON.stringify(spec) : (spec as string)} ${element.exponent} ${element.beamwidth}`;
    const upright = shared(key, () =>
      field ? mounted(field.pattern, axesOf(spec as PatternFileSpec)) : builtIn(element),
    );
    const { azimuth, downtilt, roll } = composed(
      {
        azimuth: facings?.[site] ?? bearing(element.azimuth ?? 0),
        downtilt: radians(element.downtilt ?? 0),
        roll: 0,
      },
      orientation,
    );
    // For these two a slant is itself a turn about the boresight.
    const rollsBySlant = field !== undefined || upright === dipole;
    const pattern =
      roll === 0 || rollsBySlant ? upright : shared(`${key} ${roll}`, () => rolled(upright, roll));
    return (element.slants ?? [0]).map((slant): ElementPort => ({
      site,
      antenna: antennas.get(pattern, {
        azimuth,
        downtilt,
        slant: bearing(slant) + (rollsBySlant ? roll : 0),
      }),
      ...(field && { efficiency: field.efficiency ?? null }),
    }));
  });
}

function builtIn({ pattern = 'isotropic', exponent = 1, beamwidth = 65 }: ElementSpec): Pattern {
  switch (pattern as Extract<ElementSpec['pattern'], string>) {
    case 'isotropic':
      return isotropic;
    case 'dipole':
      return dipole;
    case 'cosine':
      return cosine(exponent);
    case '3gpp':
      return tr38901(radians(beamwidth));
  }
}

function ignoredCoupling(study: Study, progress: Progress): Finding[] {
  const { array, channel, matrix, root, labels, design } = study;
  const { elements } = array.fields!;
  const edits = couplingEdits(study);
  if (
    !edits ||
    array.feeding ||
    design.ignore?.includes('coupling-ignored') ||
    couplingSeconds(elements) > HINT_SECONDS
  )
    return [];
  const coupled = withArray(study, coupledDipoles(array, MATCHED_LOAD));
  if (![coupled, acrossBand(coupled, 2)[0]].every((one) => isBuildable(one.array))) return [];

  const dipoles = { ...elements, load: MATCHED_LOAD };
  const other = correlationOf(
    coupledCovariance(dipoles, covarianceOf(study), channel.phaseSign, progress),
  ).matrix;
  let worst = { change: 0, pair: [0, 0] as Pair };
  for (let m = 0; m < matrix.size; m++) {
    for (let n = m + 1; n < matrix.size; n++) {
      const change = Math.abs(magnitudeAt(other, m, n) - magnitudeAt(matrix, m, n));
      if (change > worst.change + 1e-9) worst = { change, pair: [m, n] };
    }
  }
  const { change, pair } = worst;
  if (change <= NOTICEABLE_COUPLING) return [];

  const [without, withIt] = [matrix, other].map((one) => fixed(magnitudeAt(one, ...pair), 3));
  const path = findNodeAtLocation(root, ['element', 'pattern'])
    ? ['element', 'pattern']
    : sitePath(design, 0);
  return [
    {
      code: 'coupling-ignored',
      severity: 'info',
      message: `These dipoles couple, and the design leaves that out. With matched loads it moves |ρ| by up to ${fixed(change, 3)}: elements ${pairName(labels, pair)} go from ${without} to ${withIt}.`,
      span: markAt(root, path),
      fixes: [
        {
          title: 'Add "coupling" between the dipoles',
          edits,
        },
      ],
    },
  ];
}

/** The wires are half a wavelength long at every frequency, so they are longest at the lowest. */
function overlappingWires(study: Source): Finding[] {
  const { array, design, labels } = study;
  const hasDipoles = array.fields!.elements.ports.some(({ antenna }) => antenna.pattern === dipole);
  const lowest = hasDipoles ? atLowestFrequency(study) : undefined;
  const pair = lowest?.geometry!.overlap(0);
  if (!pair) return [];
  const message = `The wires of dipoles ${pairName(labels, pair)} cross or overlap${atFrequencyIn(design, lowest!.hertz)}, so this array cannot be built. Each is half a wavelength long.`;
  return [{ code: 'overlapping-dipoles', severity: 'warning', message, span: pairSpan(study, pair) }];
}
