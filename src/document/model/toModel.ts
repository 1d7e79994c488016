import { bearing, radians } from '../../core/numerics/angles';
import { radiusAboutCentroid, scaleLayout, type Layout } from '../../core/model/geometry/layout';
import type { Model, Port } from '../../core/model/model';
import { AntennaPool } from '../../core/model/patterns/antenna';
import { cosine } from '../../core/model/patterns/cosine';
import { dipole } from '../../core/model/patterns/dipole';
import { isotropic } from '../../core/model/patterns/isotropic';
import type { Pattern } from '../../core/model/patterns/pattern';
import { tr38901 } from '../../core/model/patterns/tr38901';
import { subtract } from '../../core/numerics/vector';
import type { Design } from '../design';
import type { ElementSpec } from '../schema/element';
import { wavelengthsPerUnit } from '../../text/units';
import { channelOf } from './channel';
import { layoutOf } from './layout';
import { sizeKey } from './lengths';
import { siteElements } from './sites';

/** Degrees and the file's unit become radians and wavelengths here, and the defaults are filled in. */
export function toModel(design: Design): Model {
  const layout = layoutOf(design.array, wavelengthsPerUnit(design));
  return {
    layout,
    ...sizeAndShape(design, layout),
    ports: portsOf(design, layout),
    channel: channelOf(design.channel),
    phaseSign: design.phaseSign ?? -1,
    method: design.method ?? 'exact',
  };
}

function sizeAndShape(design: Design, layout: Layout): Pick<Model, 'size' | 'shape'> {
  const key = sizeKey(design);
  const written = key && (design.array as Record<string, unknown>)[key];
  const size = key ? (written as number) * wavelengthsPerUnit(design) : radiusAboutCentroid(layout.positions);
  if (key && size < 1e-100) return { size, shape: layoutOf({ ...design.array, [key]: 1 }, 1) };
  // Shifted first, so that a far-off origin costs no digits.
  const positions = layout.positions.map((position) => subtract(position, layout.positions[0]));
  return { size, shape: scaleLayout({ ...layout, positions }, size > 0 ? 1 / size : 0) };
}

function patternOf({ pattern = 'isotropic', exponent = 1, beamwidth = 65 }: ElementSpec): Pattern {
  switch (pattern) {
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

function portsOf(design: Design, { facings }: Layout): Port[] {
  const patterns = new Map<string, Pattern>();
  const pool = new AntennaPool();
  return siteElements(design).flatMap((element, site) => {
    const key = `${element.pattern} ${element.exponent} ${element.beamwidth}`;
    const pattern = patterns.get(key) ?? patternOf(element);
    patterns.set(key, pattern);
    const azimuth = facings?.[site] ?? bearing(element.azimuth ?? 0);
    const downtilt = radians(element.downtilt ?? 0);
    return (element.slants ?? [0]).map((slant) => ({
      site,
      antenna: pool.get(pattern, { azimuth, downtilt, slant: bearing(slant) }),
    }));
  });
}
