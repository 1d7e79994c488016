import { extentOf } from '../../model/geometry/layout';
import { distinctAntennas, type Model } from '../../model/model';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import { coupledCovariance, coupledOnSphere, couplingSeconds } from '../coupling/coupling';
import { correlationOf, covarianceOf } from '../covariance';
import { approximateMatrix, paperCase } from '../paperEquations';
import { planDirections, type IntegrationScene } from '../quadrature/directions';
import { skeletonOf } from './lattice';
import { correlationProduct, type Correlation, type Method, type PlacedAntenna } from './product';
import { byRingSymmetry } from './ring';
import { isBareOnSphere, isCoupledOnSphere, onSphere } from './sphere';
import { planProduct, refuseLongWork, UNNOTICED_SECONDS } from './work';

const SECONDS_PER_ENTRY = 6e-9;

export function integrationSceneOf({ ports, layout, channel, roughness }: Model): IntegrationScene {
  return { antennas: distinctAntennas(ports), channel, extent: extentOf(layout.positions), roughness };
}

export function placedAntennas({ ports, layout }: Model): PlacedAntenna[] {
  return ports.map(({ site, antenna }) => ({ position: layout.positions[site], antenna }));
}

/** The matrix by the model's own method. Callers check `correlationSeconds` and `isBuildable` first. */
export function correlate(model: Model, progress: Progress = ignoreProgress): Correlation {
  if (model.covariance) {
    const { covariance, phaseSign } = model;
    return correlationOf({ ...covariance, imag: covariance.imag.map((value) => 0 + phaseSign * value) });
  }
  if (isCoupledOnSphere(model)) return correlationOf(coupledOnSphere(model, progress));
  if (model.coupling) {
    const open = correlateExactly(model, portion(progress, 0, 0.5));
    return correlationOf(coupledCovariance(model, covarianceOf(open), portion(progress, 0.5, 1)));
  }
  const paper = model.method === 'approximate' && paperCase(model);
  if (!paper) return correlateExactly(model, progress);
  const positions = placedAntennas(model).map(({ position }) => position);
  return {
    matrix: approximateMatrix(paper, positions, progress),
    powers: new Float64Array(positions.length).fill(1),
  };
}

/** Without coupling. */
export function correlateExactly(
  model: Model,
  progress: Progress = ignoreProgress,
  refinement = 1,
): Correlation {
  return (
    refinement === 1 ? quickestMethod(model) : byProduct(model, integrationSceneOf(model), refinement)
  ).run(progress);
}

function quickestMethod(model: Model): Method {
  if (isBareOnSphere(model)) return onSphere(model, placedAntennas(model));
  const scene = integrationSceneOf(model);
  const product = byProduct(model, scene, 1);
  const ring = product.seconds > UNNOTICED_SECONDS ? byRingSymmetry(model, scene) : undefined;
  return ring && ring.seconds < product.seconds ? ring : product;
}

function byProduct(model: Model, whole: IntegrationScene, refinement: number): Method {
  const skeleton = skeletonOf(model);
  const ports = skeleton?.ports ?? placedAntennas(model);
  const { scene, seconds } = planProduct(whole, ports.length);
  return {
    seconds,
    run(progress) {
      const directions = planDirections({ ...scene, refinement }, progress);
      const result = correlationProduct(ports, directions, model, progress);
      return skeleton ? skeleton.expand(result) : result;
    },
  };
}

export function refuseLongCorrelation(model: Model): void {
  refuseLongWork(correlationSeconds(model), () => whatToReduce(model));
}

/** An estimate for `correlate`. */
export function correlationSeconds(model: Model): number {
  const filling = model.ports.length ** 2 * SECONDS_PER_ENTRY;
  if (model.method === 'approximate' || model.covariance) return 3 * filling + 2e-5;
  if (isCoupledOnSphere(model)) return filling + couplingSeconds(model);
  return filling + (model.coupling ? couplingSeconds(model) : 0) + quickestMethod(model).seconds;
}

function whatToReduce(model: Model): string {
  const { ports } = model;
  if (model.coupling && 2 * couplingSeconds(model) > correlationSeconds(model))
    return `Reduce the number of coupled elements (${ports.length}), or remove "coupling".`;
  const { extent, antennas, channel } = integrationSceneOf(model);
  const levers = [`the aperture (${Number(extent.diameter.toPrecision(3))} λ)`];
  if (ports.length > 16) levers.push(`the number of elements (${ports.length})`);
  if (antennas.length > 16) levers.push(`the number of different facings and patterns (${antennas.length})`);
  if (channel.clusters.length > 16) levers.push(`the number of clusters (${channel.clusters.length})`);
  return `Reduce ${levers.join(', ')} or the angular spread; a fixed zenith saves the most.`;
}
