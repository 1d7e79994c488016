import { sampledPorts } from '../../core/arrays/sampledPorts';
import type { ElementPort } from '../../core/model/elements';
import type { Layout } from '../../core/model/geometry/layout';
import { isTurned, type Orientation } from '../../core/model/geometry/orientation';
import { AntennaPool } from '../../core/model/patterns/antenna';
import { mounted } from '../../core/model/patterns/sampled/mounted';
import type { Progress } from '../../core/numerics/progress';
import { scale } from '../../core/numerics/vector';
import { gainScaleAt } from '../../readers/farField/cstSource';
import { parseFrequency, SPEED_OF_LIGHT } from '../../text/frequency';
import { wavelengthsPerUnit } from '../../text/units';
import { counted } from '../../text/wording';
import type { Design } from '../design';
import { fieldUses, type DesignData } from '../files/designData';
import { fileNetwork } from '../files/fileNetwork';
import { fileOffsets, modelAxesIn } from '../files/frames';
import { farFieldFrequency } from '../files/frequencies';
import type { RuleViolation } from '../finding';
import { layoutOf } from '../model/layout';
import { axesOf, independentArray, patternPool } from '../model/mounting';
import { portLabels } from '../model/sites';
import type { PortSpec } from '../schema/array';
import type { ArrayKind } from './arrayKind';
import { IDEAL_KIND } from './ideal';

/** Ports whose embedded patterns come from a solver or a chamber. */
export const SAMPLED_KIND: ArrayKind = {
  *rules(design) {
    yield* keysThatFilesHold(design);
    for (const { at, port } of fieldUses(design)) {
      if (port!.efficiency === undefined || port!.incidentPower === undefined) continue;
      yield [
        [...at.slice(0, -1), 'incidentPower'],
        'conflicting-keys',
        'A port takes "efficiency" or "incidentPower", not both. Remove one.',
      ];
    }
  },
  frequency: farFieldFrequency,
  build: (design, data, progress) =>
    sampledPorts(
      independentArray(
        design,
        data,
        (_, hertz, orientation, step) => embeddedPorts(data, hertz, orientation, step),
        progress,
        originsOf(design, data),
      ),
      data.network && fileNetwork(data.network),
    ),
  labels: portLabels,
  earlyError: () => undefined,
  layoutError: () => undefined,
  cautions: () => [],
  hints: () => [],
  words: {
    ...IDEAL_KIND.words,
    summary: (_, ports) => `${counted(ports, 'port')} from files`,
    curve: 'From the fields',
  },
};

export function keysThatFilesHold(design: Design): RuleViolation[] {
  const held = {
    element: 'its patterns and its coupling',
    coupling: 'its patterns and its coupling',
    outline: "its ports' positions",
    structure: 'the metal around its ports',
    solver: 'its solution',
    impedance: "its ports' impedance",
  };
  return Object.entries(held)
    .filter(([key]) => key in design)
    .map(([key, what]) => [
      [key],
      'conflicting-keys',
      `An embedded array's files hold ${what}. Remove "${key}".`,
    ]);
}

/** The design's own `origin`, or else the file's. */
function originsOf(design: Design, data: DesignData): Layout {
  const { positions } = layoutOf(design.array, wavelengthsPerUnit(design));
  const offsets = fileOffsets(data);
  if (!offsets.some(Boolean)) return { positions };
  const perMetre = parseFrequency(design.frequency!)! / SPEED_OF_LIGHT;
  return {
    positions: positions.map((position, port) => (offsets[port] ? scale(offsets[port], perMetre) : position)),
  };
}

function embeddedPorts(
  { uses }: DesignData,
  hertz: number | undefined,
  orientation: Orientation,
  progress: Progress,
): ElementPort[] {
  const [antennas, shared] = [new AntennaPool(), patternPool()];

  return uses.map(({ fields, port, written, dataset }, site) => {
    progress(site / uses.length);
    const { pattern, efficiency } = fields.at(hertz);
    const axes = modelAxesIn(fields.frame);
    const turned =
      isTurned(orientation) || axes
        ? shared(JSON.stringify([written, dataset]), () => mounted(pattern, axes ?? axesOf({})))
        : pattern;
    return {
      site,
      antenna: antennas.get(turned, { ...orientation, slant: orientation.roll }),
      efficiency: statedEfficiency(port!, pattern.sums.mean) ?? efficiency ?? null,
    };
  });
}

function statedEfficiency({ efficiency, incidentPower }: PortSpec, meanPower: number): number | undefined {
  return efficiency ?? (incidentPower && gainScaleAt(incidentPower) * meanPower);
}
