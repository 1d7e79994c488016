import { requireFields, type AntennaArray } from '../../model/antennaArray';
import { extentOf } from '../../model/geometry/layout';
import { TWO_PI } from '../../numerics/angles';
import type { Plan } from '../../numerics/plan';
import { portion } from '../../numerics/progress';
import { NO_RESPONSE, type Aim } from './beam';
import { patternRate, powerOf, Steering } from './steering';

/** Radians of phase across the central difference, which then errs by less than 1e-6. */
const PHASE_STEP = 1e-3;
/** A response that changes by less than this share of its fastest possible rate changes only by rounding. */
const NO_CHANGE = 1e-8;
const SECONDS_PER_TERM = 1e-7;

/**
 * The Cramér–Rao bound on the RMS azimuth error for one source at each azimuth, in radians, from one snapshot at an
 * SNR of 1 at a port of mean power. Null where there is no response, or it does not change with azimuth.
 */
export function planBearingErrors(
  array: AntennaArray,
  azimuths: number[],
  { zenith, polarisation }: Omit<Aim, 'azimuth'>,
): Plan<(number | null)[]> {
  const { elements, mixing } = requireFields(array, 'bearings');
  const rate = 1 + TWO_PI * extentOf(elements.layout.positions).horizontal + patternRate(elements);
  const step = PHASE_STEP / rate;
  return {
    seconds: (mixing?.seconds ?? 0) + 3 * azimuths.length * elements.ports.length * SECONDS_PER_TERM,
    run(progress) {
      const steering = new Steering(elements, polarisation);
      const own = azimuths.flatMap((azimuth, index) => {
        progress(index / azimuths.length / 2);
        const [response, before] = [azimuth, azimuth - step].map((at) =>
          steering.towards(at, zenith).slice(),
        );
        return [
          response,
          steering.towards(azimuth + step, zenith).map((part, at) => (part - before[at]) / (2 * step)),
        ];
      });
      const atPorts = mixing?.toPorts(own, portion(progress, 0.5, 1)) ?? own;
      return azimuths.map((_, index) => {
        const change = changeOfShape(atPorts[2 * index], atPorts[2 * index + 1]);
        return change > NO_CHANGE * rate ? 1 / (change * Math.sqrt(2 * array.ports.length)) : null;
      });
    },
  };
}

/** The length of the derivative's part that is orthogonal to the response, over the response's length. */
function changeOfShape(response: Float64Array, derivative: Float64Array): number {
  const power = powerOf(response);
  if (!(power > NO_RESPONSE)) return 0;
  let [real, imag, rest] = [0, 0, 0];
  for (let at = 0; at < response.length; at += 2) {
    real += (response[at] * derivative[at] + response[at + 1] * derivative[at + 1]) / power;
    imag += (response[at] * derivative[at + 1] - response[at + 1] * derivative[at]) / power;
  }
  for (let at = 0; at < response.length; at += 2) {
    rest += (derivative[at] - real * response[at] + imag * response[at + 1]) ** 2;
    rest += (derivative[at + 1] - real * response[at + 1] - imag * response[at]) ** 2;
  }
  return Math.sqrt(rest / power);
}
