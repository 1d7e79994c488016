import type { Antenna } from './patterns/antenna';
import type { Direction, Field } from './patterns/pattern';

const HALF = Math.SQRT1_2;

/** The wave's θ component, and its φ component's real and imaginary parts. Circular senses are the IEEE's. */
export const POLARISATIONS = {
  vertical: [1, 0, 0],
  horizontal: [0, 1, 0],
  '+45': [HALF, HALF, 0],
  '-45': [HALF, -HALF, 0],
  rhcp: [HALF, 0, HALF],
  lhcp: [HALF, 0, -HALF],
} as const;

export type Polarisation = keyof typeof POLARISATIONS;

/**
 * What the antenna receives from one direction. A number is the XPR of two components that fade apart. A wave's two
 * components add coherently, and their sum is left in θ.
 */
export function receiveAs(
  antenna: Antenna,
  direction: Direction,
  incident: Polarisation | number,
  out: Field,
): void {
  if (typeof incident === 'number') return antenna.receive(direction, incident, out);
  antenna.receive(direction, 1, out);
  const [theta, phiReal, phiImag] = POLARISATIONS[incident];
  out.thetaReal = theta * out.thetaReal + phiReal * out.phiReal - phiImag * out.phiImag;
  out.thetaImag = theta * out.thetaImag + phiReal * out.phiImag + phiImag * out.phiReal;
  out.phiReal = out.phiImag = 0;
}

/** Of scattered power with this XPR, the share that an isotropic antenna of that polarisation receives. */
export function matchedShare(polarisation: Polarisation, xpr: number): number {
  const [theta, phiReal, phiImag] = POLARISATIONS[polarisation];
  return (theta ** 2 * xpr + phiReal ** 2 + phiImag ** 2) / (1 + xpr);
}
