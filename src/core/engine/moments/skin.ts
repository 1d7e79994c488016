import type { Segment } from '../../model/metal';
import { TWO_PI } from '../../numerics/angles';
import type { Complex } from '../../numerics/complex';

const MU_0 = 4e-7 * Math.PI;

/** The frequency of a solution, and the metres in the design's wavelength. Needed only for loss. */
export interface Scale {
  hertz: number;
  metres: number;
}

/** In ohms for one of the design's wavelengths. Undefined for a perfect conductor. */
export function skinImpedance(
  { conductivity, radius, width }: Segment,
  scale: Scale | undefined,
): Complex | undefined {
  if (!conductivity || !scale) return undefined;
  const surface = Math.sqrt((Math.PI * scale.hertz * MU_0) / conductivity);
  const skin = surface / (width ?? TWO_PI * radius);
  // A wire that is thinner than the skin depth has its resistance to direct current, and little reactance.
  const direct = width ? 0 : 1 / (conductivity * Math.PI * radius * radius * scale.metres);
  return { real: Math.max(direct, skin + direct / 4), imag: Math.min(skin, (skin * skin) / direct) };
}
