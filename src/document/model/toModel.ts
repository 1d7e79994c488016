import { SELF_IMPEDANCE } from '../../core/engine/coupling/mutualImpedance';
import { radiusAboutCentroid, scaleLayout, type Layout } from '../../core/model/geometry/layout';
import { turnedLayout } from '../../core/model/geometry/orientation';
import type { Model } from '../../core/model/model';
import type { Progress } from '../../core/numerics/progress';
import { ORIGIN, subtract } from '../../core/numerics/vector';
import { parseFrequency } from '../../text/frequency';
import { wavelengthsPerUnit } from '../../text/units';
import type { Design } from '../design';
import { NO_DATA, type DesignData } from '../files/designData';
import { recordedFrequencies } from '../files/frequencies';
import { bandsOf } from './bands';
import { channelOf } from './channel';
import { layoutOf } from './layout';
import { sizeKey } from './lengths';
import { orientationOf, portsAtFrequency } from './ports';

/**
 * Degrees and the file's unit become radians and wavelengths here, and the defaults are filled in. Where the
 * design has a band or files, its frequency must have been resolved.
 */
export function toModel(design: Design, data: DesignData = NO_DATA, progress?: Progress): Model {
  const { array, frequency } = design;
  const upright =
    array.type === 'embedded' && !array.ports
      ? { positions: data.network!.names.map(() => ORIGIN) }
      : layoutOf(array, wavelengthsPerUnit(design));
  const { size, shape } = sizeAndShape(design, upright);
  const hertz = frequency === undefined ? undefined : parseFrequency(frequency);
  const frequencies = recordedFrequencies(data);
  const own = portsAtFrequency(design, upright, data, hertz, progress);
  const others = new Map([[hertz, own]]);
  const at = (other: number): typeof own =>
    others.get(other) ?? others.set(other, portsAtFrequency(design, upright, data, other)).get(other)!;
  return {
    layout: turnedLayout(upright, orientationOf(design)),
    size,
    shape: turnedLayout(shape, orientationOf(design)),
    ...own,
    channel: channelOf(design.channel),
    phaseSign: design.phaseSign ?? -1,
    method: design.method ?? 'exact',
    coupling: couplingOf(design),
    hertz,
    band: bandsOf(design),
    recorded: frequencies && { frequencies, at },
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

export function couplingOf({ coupling }: Pick<Design, 'coupling'>): Model['coupling'] {
  if (!coupling) return undefined;
  const { load = 'matched' } = coupling;
  if (load === 'matched') return { load: { real: SELF_IMPEDANCE.real, imag: -SELF_IMPEDANCE.imag } };
  return {
    load:
      typeof load === 'number'
        ? { real: load, imag: 0 }
        : { real: load.resistance, imag: load.reactance ?? 0 },
  };
}
