import { SMOOTH_ACCURACY, type Pattern } from './pattern';

/** The slant splits the field as in TR 38.901's polarisation model 2. */
export const isotropic: Pattern = {
  accuracy: SMOOTH_ACCURACY,
  harmonics: 0,
  jumpsAtPoles: true,
  isOmnidirectional: () => true,
  field: (_direction, slant, out) => out.setReal(slant.cos, slant.sin),
};
