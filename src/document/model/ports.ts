import { losslessCovariance } from '../../core/analysis/network';
import type { Layout } from '../../core/model/geometry/layout';
import { turnedMounting, type Orientation } from '../../core/model/geometry/orientation';
import type { Model, Port } from '../../core/model/model';
import { Antenna, AntennaPool, type Mounting } from '../../core/model/patterns/antenna';
import { cosine, dipole, isotropic, tr38901 } from '../../core/model/patterns/builtIn';
import type { Pattern } from '../../core/model/patterns/pattern';
import { mounted, rolled, type FileAxes } from '../../core/model/patterns/sampled/mounted';
import { bearing, radians } from '../../core/numerics/angles';
import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import { AXES, scale, type Vector } from '../../core/numerics/vector';
import { gainScaleAt } from '../../readers/farField/cstSource';
import { scatteringAt } from '../../readers/touchstone/readTouchstone';
import type { Design } from '../design';
import { fieldsFor, type DesignData } from '../files/designData';
import type { PortSpec } from '../schema/array';
import type { ElementSpec } from '../schema/element';
import type { FILE_AXES, PatternFileSpec } from '../schema/realAntennas';
import { siteElements } from './sites';

export type FileAxis = (typeof FILE_AXES)[number];

export const axisVector = (name: FileAxis): Vector =>
  scale(AXES[name[1] as keyof typeof AXES], name[0] === '-' ? -1 : 1);

export const axesOf = ({ boresight = '+x', up = '+z' }: Partial<PatternFileSpec>): FileAxes => ({
  boresight: axisVector(boresight),
  up: axisVector(up),
});

export function orientationOf({ orientation }: Design): Orientation {
  return { azimuth: bearing(orientation?.azimuth ?? 0), downtilt: radians(orientation?.downtilt ?? 0) };
}

const UPRIGHT: Mounting = { azimuth: 0, downtilt: 0, slant: 0 };

/** The ports at one frequency. `layout` is not yet turned by the design's orientation. */
export function portsAtFrequency(
  design: Design,
  { facings }: Layout,
  data: DesignData,
  hertz: number | undefined,
  progress: Progress = ignoreProgress,
): Pick<Model, 'ports' | 'covariance'> {
  const { array } = design;
  const orientation = orientationOf(design);
  const pool = new AntennaPool();
  const patterns = new Map<string, Pattern>();
  const shared = (key: string, make: () => Pattern): Pattern =>
    patterns.get(key) ?? patterns.set(key, make()).get(key)!;

  if (array.type === 'embedded' && !array.ports) {
    const network = data.network!;
    const antenna = new Antenna(isotropic, UPRIGHT);
    return {
      ports: network.names.map((_, site) => ({ site, antenna, efficiency: null })),
      covariance: losslessCovariance(scatteringAt(network, network.frequencies.indexOf(hertz!))),
    };
  }
  if (array.type === 'embedded') {
    const isTurned = orientation.azimuth !== 0 || orientation.downtilt !== 0;
    const ports = array.ports!.map((spec, site, { length }): Port => {
      progress(site / length);
      const { fields } = data.uses[site];
      const { pattern, efficiency } = fields.at(hertz);
      const key = JSON.stringify([spec.farField, spec.dataset]);
      const antenna = pool.get(isTurned ? shared(key, () => mounted(pattern, axesOf({}))) : pattern, {
        ...orientation,
        slant: 0,
      });
      return { site, antenna, efficiency: statedEfficiency(spec, pattern.sums.mean) ?? efficiency ?? null };
    });
    return { ports };
  }

  const ports = siteElements(design).flatMap((element, site) => {
    const spec = element.pattern;
    const field = typeof spec === 'object' ? fieldsFor(data, spec.file, spec.dataset).at(hertz) : undefined;
    const key = `${field ? JSON.stringify(spec) : (spec as string)} ${element.exponent} ${element.beamwidth}`;
    const upright = shared(key, () =>
      field ? mounted(field.pattern, axesOf(spec as PatternFileSpec)) : builtIn(element),
    );
    const { azimuth, downtilt, roll } = turnedMounting(
      { azimuth: facings?.[site] ?? bearing(element.azimuth ?? 0), downtilt: radians(element.downtilt ?? 0) },
      orientation,
    );
    // For these two a slant is itself a turn about the boresight.
    const rollsBySlant = field !== undefined || upright === dipole;
    const pattern =
      roll === 0 || rollsBySlant ? upright : shared(`${key} ${roll}`, () => rolled(upright, roll));
    return (element.slants ?? [0]).map((slant): Port => ({
      site,
      antenna: pool.get(pattern, { azimuth, downtilt, slant: bearing(slant) + (rollsBySlant ? roll : 0) }),
      ...(field && { efficiency: field.efficiency ?? null }),
    }));
  });
  return { ports };
}

function statedEfficiency({ efficiency, incidentPower }: PortSpec, meanPower: number): number | undefined {
  return efficiency ?? (incidentPower && gainScaleAt(incidentPower) * meanPower);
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
