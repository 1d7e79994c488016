import { fillingSeconds } from '../../engine/correlation/correlate';
import { isSphere } from '../../engine/correlation/sphere';
import { correlationOf, covarianceOf } from '../../engine/covariance';
import type { Accuracy, AntennaArray, Caveat, Correlation, Mixing } from '../../model/antennaArray';
import type { Channel } from '../../model/channel';
import type { Complex } from '../../numerics/complex';
import type { ComplexMatrix } from '../../numerics/matrix';
import { mapPlan, type Plan } from '../../numerics/plan';
import { portion } from '../../numerics/progress';
import { clashingWires } from '../dipoleWires';
import {
  coupledCovariance,
  coupledOnSphere,
  couplingSeconds,
  mixed,
  scatteringMatrix,
  type LoadedDipoles,
} from './coupling';
import { SELF_IMPEDANCE } from './mutualImpedance';

/** The conjugate of a lone dipole's impedance. */
export const MATCHED_LOAD: Complex = { real: SELF_IMPEDANCE.real, imag: -SELF_IMPEDANCE.imag };

const CUT_ANEW: Caveat = {
  figures: ['returnLoss', 'efficiency'],
  note: 'These ideal dipoles are half a wavelength long at every frequency. Real wires have one length and detune across a band. Their return loss and efficiency are lower.',
  clause: 'for ideal dipoles that never detune',
  isMajor: true,
  needsBand: true,
};

/** The dipoles of `uncoupled`, coupled by the induced-EMF method, each into `load` ohms. */
export function coupledDipoles(uncoupled: AntennaArray, load: Complex): AntennaArray {
  const { ports, layout, hertz } = uncoupled;
  const { elements } = uncoupled.fields!;
  const geometry = uncoupled.geometry!;
  const dipoles = { layout, ports: elements.ports, load };
  const seconds = couplingSeconds(dipoles);
  const atFrequency = (other: number): AntennaArray => coupledDipoles(uncoupled.atFrequency(other), load);
  let s: ComplexMatrix | undefined;
  const scattering: Plan<ComplexMatrix> = {
    seconds,
    run: (progress) => (s ??= scatteringMatrix(dipoles, progress)),
  };

  function correlation(channel: Channel, accuracy: Accuracy): Plan<Correlation> {
    const { phaseSign } = channel;
    if (channel.xpr === 1 && isSphere(channel)) {
      return {
        seconds: seconds + fillingSeconds(ports.length),
        run: (progress) => correlationOf(coupledOnSphere(dipoles, phaseSign, progress)),
      };
    }
    const open = uncoupled.correlation(channel, accuracy);
    return {
      seconds: seconds + open.seconds,
      run(progress) {
        const covariance = covarianceOf(open.run(portion(progress, 0, 0.5)));
        return correlationOf(coupledCovariance(dipoles, covariance, phaseSign, portion(progress, 0.5, 1)));
      },
    };
  }

  return {
    ports,
    layout,
    hertz,
    frequencies: 'any',
    atFrequency,
    turned: (by) => coupledDipoles(uncoupled.turned(by), load),
    correlation,
    whatToReduce: (channel) =>
      2 * seconds > correlation(channel, { method: 'exact' }).seconds
        ? `Reduce the number of coupled elements (${ports.length}), or remove "coupling".`
        : uncoupled.whatToReduce(channel),
    efficiencies: () => mapPlan(scattering, unreturnedShares),
    // The received powers hold the losses of coupling already.
    peakGains: uncoupled.peakGains,
    branchWeights: uncoupled.branchWeights,
    fields: { elements, mixing: mixingOf(dipoles, seconds) },
    network: {
      references: ports.map(() => load.real),
      frequencies: 'any',
      scattering: (other) => (other === hertz ? scattering : atFrequency(other!).network!.scattering(other)),
      hasPhase: true,
      gap: undefined,
      remarks: remarksOn(load),
    },
    geometry: {
      size: geometry.size,
      shape: geometry.shape,
      resized: (size) => coupledDipoles(geometry.resized(size), load),
      moved: (positions) => coupledDipoles(geometry.moved(positions), load),
      clash: () => clashingWires(elements),
      overlap: geometry.overlap,
      uncoupled,
      standIn: uncoupled,
    },
    metal: undefined,
    pair: undefined,
    feeding: undefined,
    whyNoCorrelation: undefined,
    caveats: [...uncoupled.caveats, CUT_ANEW],
  };
}

/** Lossless wires radiate whatever no port gets back. */
function unreturnedShares({ size, real, imag }: ComplexMatrix): number[] {
  return Array.from({ length: size }, (_, m) => {
    let lost = 0;
    for (let at = m * size; at < (m + 1) * size; at++) lost += real[at] ** 2 + imag[at] ** 2;
    return Math.max(0, 1 - lost);
  });
}

function mixingOf(dipoles: LoadedDipoles, seconds: number): Mixing {
  const toPorts: Mixing['toPorts'] = (responses, progress) =>
    transposed(mixed(dipoles, transposed(responses), progress));
  const conjugate = (values: Float64Array): Float64Array => values.map((part, at) => (at % 2 ? -part : part));
  // T is symmetric, so Tᴴ w is the conjugate of T times the conjugate of w.
  return { seconds, toPorts, toElements: (weights) => conjugate(toPorts([conjugate(weights)])[0]) };
}

function transposed(vectors: Float64Array[]): Float64Array[] {
  const [count, width] = [vectors[0].length / 2, 2 * vectors.length];
  const memory = new Float64Array(count * width);
  vectors.forEach((vector, k) => {
    for (let m = 0; m < count; m++) {
      memory[m * width + 2 * k] = vector[2 * m];
      memory[m * width + 2 * k + 1] = vector[2 * m + 1];
    }
  });
  return Array.from({ length: count }, (_, m) => memory.subarray(m * width, (m + 1) * width));
}

/** Power waves at a complex load are those at its resistance, behind its reactance. */
function remarksOn({ imag }: Complex): string[] {
  const series =
    imag === 0 ? [] : [`Each port includes the load's reactance of ${imag.toFixed(3)} ohms in series.`];
  return ['Half-wave dipoles, coupled by the induced-EMF method.', ...series];
}
