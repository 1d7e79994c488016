import { sampledPorts } from '../../core/arrays/sampledPorts';
import type { ElementPort } from '../../core/model/elements';
import { AntennaPool } from '../../core/model/patterns/antenna';
import { mounted } from '../../core/model/patterns/sampled/mounted';
import type { Progress } from '../../core/numerics/progress';
import { gainScaleAt } from '../../readers/farField/cstSource';
import { counted } from '../../text/wording';
import type { Design } from '../design';
import { fieldUses, type DesignData } from '../files/designData';
import { fileNetwork } from '../files/fileNetwork';
import { farFieldFrequency } from '../files/frequencies';
import type { RuleViolation } from '../finding';
import { axesOf, independentArray, orientationOf, patternPool } from '../model/mounting';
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
      independentArray(design, data, (_, hertz, step) => embeddedPorts(design, data, hertz, step), progress),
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
  };
  return Object.entries(held)
    .filter(([key]) => key in design)
    .map(([key, what]) => [
      [key],
      'conflicting-keys',
      `An embedded array's files hold ${what}. Remove "${key}".`,
    ]);
}

function embeddedPorts(
  design: Design,
  { uses }: DesignData,
  hertz: number | undefined,
  progress: Progress,
): ElementPort[] {
  const [antennas, shared] = [new AntennaPool(), patternPool()];
  const orientation = orientationOf(design);
  const isTurned = orientation.azimuth !== 0 || orientation.downtilt !== 0;
  return uses.map(({ fields, port, written, dataset }, site) => {
    progress(site / uses.length);
    const { pattern, efficiency } = fields.at(hertz);
    const turned = isTurned
      ? shared(JSON.stringify([written, dataset]), () => mounted(pattern, axesOf({})))
      : pattern;
    return {
      site,
      antenna: antennas.get(turned, { ...orientation, slant: 0 }),
      efficiency: statedEfficiency(port!, pattern.sums.mean) ?? efficiency ?? null,
    };
  });
}

function statedEfficiency({ efficiency, incidentPower }: PortSpec, meanPower: number): number | undefined {
  return efficiency ?? (incidentPower && gainScaleAt(incidentPower) * meanPower);
}
