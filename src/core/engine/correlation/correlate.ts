import type { Accuracy, Correlation } from '../../model/antennaArray';
import { distinctAntennas, type Elements, type ElementsInChannel } from '../../model/elements';
import { extentOf } from '../../model/geometry/layout';
import type { Plan } from '../../numerics/plan';
import { approximateMatrix, paperCase } from '../paperEquations';
import { planDirections, type IntegrationScene } from '../quadrature/directions';
import { skeletonOf } from './lattice';
import { correlationProduct, type PlacedAntenna } from './product';
import { planProduct, UNNOTICED_SECONDS } from './productCost';
import { byRingSymmetry } from './ring';
import { isBareOnSphere, onSphere } from './sphere';

export const fillingSeconds = (ports: number): number => ports ** 2 * 6e-9;

export function integrationSceneOf({
  ports,
  layout,
  channel,
  roughness,
}: ElementsInChannel): IntegrationScene {
  return { antennas: distinctAntennas(ports), channel, extent: extentOf(layout.positions), roughness };
}

export function placedAntennas({ ports, layout }: Elements): PlacedAntenna[] {
  return ports.map(({ site, antenna }) => ({ position: layout.positions[site], antenna }));
}

export function planElementCorrelation(
  elements: ElementsInChannel,
  method: Accuracy['method'],
): Plan<Correlation> {
  const filling = fillingSeconds(elements.ports.length);
  const paper = method === 'approximate' && paperCase(elements);
  if (!paper) {
    const { seconds, run } = quickestMethod(elements);
    return { seconds: filling + seconds, run };
  }
  return {
    seconds: 3 * filling + 2e-5,
    run(progress) {
      const positions = placedAntennas(elements).map(({ position }) => position);
      return {
        matrix: approximateMatrix(paper, positions, progress),
        powers: new Float64Array(positions.length).fill(1),
      };
    },
  };
}

function quickestMethod(elements: ElementsInChannel): Plan<Correlation> {
  if (isBareOnSphere(elements)) return onSphere(elements, placedAntennas(elements));
  const scene = integrationSceneOf(elements);
  const product = byProduct(elements, scene);
  const ring = product.seconds > UNNOTICED_SECONDS ? byRingSymmetry(elements, scene) : undefined;
  return ring && ring.seconds < product.seconds ? ring : product;
}

/** A `refinement` above 1 takes more directions than needed, to check convergence. */
export function byProduct(
  elements: ElementsInChannel,
  whole: IntegrationScene,
  refinement = 1,
): Plan<Correlation> {
  const skeleton = skeletonOf(elements);
  const ports = skeleton?.ports ?? placedAntennas(elements);
  const { scene, seconds } = planProduct(whole, ports.length);
  return {
    seconds,
    run(progress) {
      const directions = planDirections({ ...scene, refinement }, progress);
      const result = correlationProduct(ports, directions, elements.channel, progress);
      return skeleton ? skeleton.expand(result) : result;
    },
  };
}
