import { requireFields, type AntennaArray, type Correlation } from '../../model/antennaArray';
import { SPHERE } from '../../model/channel';
import { extentOf } from '../../model/geometry/layout';
import { POLARISATIONS } from '../../model/polarisation';
import type { Scenario } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import { runWithinLimit, type Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { measureCut, type Cut } from './cut';
import { CROSS_POLAR, patternRate, powerOf, Steering, type Polarisation } from './steering';
import { secondsPerDirection, weightedSum } from './weightedSum';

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
  /** At a pole, where the cone is a point: along the great circle a quarter turn on, co-polar after Ludwig's third definition. */
  across?: Cut;
}

const PHASE_PER_STEP = 0.35;
const FEWEST_STEPS = 1440;
const SPHERE_ERROR = 1e-5;
export const NO_RESPONSE = 1e-20;

const spheres = new WeakMap<AntennaArray, Correlation>();

/** Steering changes the weights alone, so this is kept. */
function onSphere(scenario: Scenario, progress: Progress): Correlation {
  const { array } = scenario;
  if (!spheres.has(array)) {
    const plan = array.correlation(SPHERE, { method: 'exact', roughness: SPHERE_ERROR });
    spheres.set(
      array,
      runWithinLimit(scenario, plan, () => array.whatToReduce(SPHERE), progress),
    );
  }
  return spheres.get(array)!;
}

/** aᴴ C a, the mean over the sphere of the power in both polarisations. */
function meanPower(scenario: Scenario, weights: Float64Array, progress: Progress): number {
  const { matrix, powers } = onSphere(scenario, progress);
  const { size, real, imag } = matrix;
  const gains = scenario.array.branchWeights();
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

/** Its result is undefined where the array receives nothing from there in that polarisation. */
export function planBeam(scenario: Scenario, { azimuth, zenith, polarisation }: Aim): Plan<Beam | undefined> {
  const { elements, mixing } = requireFields(scenario.array, 'a beam');
  const rate = TWO_PI * extentOf(elements.layout.positions).diameter + 2 * patternRate(elements);
  const steps = 2 * Math.ceil(Math.max(FEWEST_STEPS, (TWO_PI * rate) / PHASE_PER_STEP) / 2);

  function run(progress: Progress): Beam | undefined {
    const response = new Steering(elements, polarisation).towards(azimuth, zenith);
    const [weights] = mixing?.toPorts([response]) ?? [response];
    if (powerOf(weights) < NO_RESPONSE) return undefined;
    const mean = meanPower(scenario, weights, portion(progress, 0, 0.8));
    // wᴴ T a = (Tᴴ w)ᴴ a, so one more solution serves every direction.
    const atElements = mixing?.toElements(weights) ?? weights;
    const power = weightedSum(elements, polarisation, atElements);
    function acrossPole(): Cut {
      // There θ̂ and φ̂ have turned by a right angle, which a circular wave does not notice.
      const turned = POLARISATIONS[polarisation][2] ? polarisation : CROSS_POLAR[polarisation];
      const other = weightedSum(elements, turned, atElements);
      return measureCut(
        (offset) => other(azimuth + Math.PI / 2, zenith + offset) / mean,
        steps,
        portion(progress, 1, 1),
      );
    }
    const level = (towardsAzimuth: number, towardsZenith: number): number =>
      power(towardsAzimuth, towardsZenith) / mean;
    return {
      directivity: level(azimuth, zenith),
      azimuth: measureCut((offset) => level(azimuth + offset, zenith), steps, portion(progress, 0.8, 0.9)),
      zenith: measureCut((offset) => level(azimuth, zenith + offset), steps, portion(progress, 0.9, 1)),
      across: Math.sin(zenith) < 1e-9 ? acrossPole() : undefined,
    };
  }
  // The matrix on the sphere is kept from beam to beam, and has a plan of its own.
  return { seconds: 2 * steps * secondsPerDirection(elements), run };
}

export const steerBeam = (scenario: Scenario, aim: Aim, progress: Progress): Beam | undefined =>
  runWithinLimit(scenario, planBeam(scenario, aim), 'Reduce the aperture.', progress);
