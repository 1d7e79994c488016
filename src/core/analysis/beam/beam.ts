import { correlate, refuseLongCorrelation } from '../../engine/correlation/correlate';
import type { Correlation } from '../../engine/correlation/product';
import { refuseLongWork } from '../../engine/correlation/work';
import { portGains } from '../../engine/gains';
import { extentOf } from '../../model/geometry/layout';
import { SPHERE, type Model } from '../../model/model';
import { TWO_PI } from '../../numerics/angles';
import { portion, type Progress } from '../../numerics/progress';
import { coupledResponses } from './coupledResponses';
import { measureCut, type Cut } from './cut';
import { patternRate, powerOf, Steering, type Polarisation } from './steering';
import { weightedSum } from './weightedSum';

export interface Aim {
  azimuth: number;
  zenith: number;
  polarisation: Polarisation;
}

/** A beam with conjugate weights. Levels are directivities in the wave's polarisation. */
export interface Beam {
  directivity: number;
  /** Round the cone of the aim's zenith, and along the great circle through both poles. */
  azimuth: Cut;
  zenith: Cut;
}

const PHASE_PER_STEP = 0.35;
const FEWEST_STEPS = 1440;
const SECONDS_PER_TERM = 3e-8;
const SPHERE_ERROR = 1e-5;
const NO_RESPONSE = 1e-20;

const spheres = new WeakMap<Model, Correlation>();

/** Steering changes the weights alone, so this is kept. */
function onSphere(model: Model, progress: Progress): Correlation {
  if (!spheres.has(model)) {
    const everywhere: Model = {
      ...model,
      channel: SPHERE,
      phaseSign: 1,
      method: 'exact',
      roughness: SPHERE_ERROR,
    };
    refuseLongCorrelation(everywhere);
    spheres.set(model, correlate(everywhere, progress));
  }
  return spheres.get(model)!;
}

/** aᴴ C a, the mean over the sphere of the power in both polarisations. */
function meanPower(model: Model, weights: Float64Array, progress: Progress): number {
  const { matrix, powers } = onSphere(model, progress);
  const { size, real, imag } = matrix;
  const gains = portGains(model);
  const a = weights.map((part, at) => part * Math.sqrt(powers[at >> 1] * gains[at >> 1]));
  let total = 0;
  for (let m = 0; m < size; m++) {
    let [sumReal, sumImag] = [0, 0];
    for (let n = 0, at = m * size; n < size; n++, at++) {
      sumReal += real[at] * a[2 * n] - imag[at] * a[2 * n + 1];
      sumImag += real[at] * a[2 * n + 1] + imag[at] * a[2 * n];
    }
    total += a[2 * m] * sumReal + a[2 * m + 1] * sumImag;
  }
  return total;
}

/** Undefined where the array receives nothing from there in that polarisation. */
export function steerBeam(
  model: Model,
  { azimuth, zenith, polarisation }: Aim,
  progress: Progress,
): Beam | undefined {
  const rate = TWO_PI * extentOf(model.layout.positions).diameter + 2 * patternRate(model);
  const steps = 2 * Math.ceil(Math.max(FEWEST_STEPS, (TWO_PI * rate) / PHASE_PER_STEP) / 2);
  refuseLongWork(2 * steps * (model.ports.length + 20) * SECONDS_PER_TERM, () => 'Reduce the aperture.');
  const steering = new Steering(model, polarisation);
  const [weights] = coupledResponses(model, [steering.towards(azimuth, zenith).slice()]);
  if (powerOf(weights) < NO_RESPONSE) return undefined;
  // T is symmetric, so (T a₀)ᴴ T a = (conj(T conj(T a₀)))ᴴ a: one more solution serves every direction.
  const conjugate = (values: Float64Array): Float64Array => values.map((part, at) => (at % 2 ? -part : part));
  const beforeCoupling = conjugate(coupledResponses(model, [conjugate(weights)])[0]);
  const mean = meanPower(model, weights, portion(progress, 0, 0.8));
  const power = weightedSum(model, polarisation, beforeCoupling);
  const level = (towardsAzimuth: number, towardsZenith: number): number =>
    power(towardsAzimuth, towardsZenith) / mean;
  return {
    directivity: level(azimuth, zenith),
    azimuth: measureCut((offset) => level(azimuth + offset, zenith), steps, portion(progress, 0.8, 0.9)),
    zenith: measureCut((offset) => level(azimuth, zenith + offset), steps, portion(progress, 0.9, 1)),
  };
}
