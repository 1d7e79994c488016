import { randomLcg, randomNormal } from 'd3-random';
import { TWO_PI } from '../../numerics/angles';
import { Lbfgs } from '../../numerics/lbfgs';
import type { Plan } from '../../numerics/plan';
import type { Progress } from '../../numerics/progress';
import type { Placement } from './placement';

interface Candidate {
  layout: Float64Array;
  cost: number;
}

// Each stage descends on a sharper norm, 2^stage, starting from the one before.
const ROUGH_STAGES = [3, 5, 7];
const FINE_STAGES = [9, 11, 13];
const FINALISTS = 4;
const TEMPERATURE = 0.02;
const AGREEING_CHAINS = 4;
const SAME_COST = 2e-3;
const INTERIM_REPORTS = 8;

/** In lookups. Rough tables are many, and slow to read, and cannot tell the last improvements apart. */
export function searchBudget(sites: number, isRough: boolean): number {
  return Math.min(isRough ? 3e7 : 1.5e8, Math.max(1e6, 6e5 * sites * sites));
}

export const lookupSeconds = (lookups: number): number => lookups * 4e-8;

export interface LayoutSearch {
  seed: number;
  budget: number;
  onBetter?(layout: Float64Array): void;
}

/** Layouts that nearly meet the constraints, best first: local descents from seeded starts and from shaken results. */
export function planLayoutSearch(
  placement: Placement,
  start: Float64Array,
  search: LayoutSearch,
): Plan<Float64Array[]> {
  return {
    seconds: lookupSeconds(search.budget),
    run: (progress) => searchLayouts(placement, start, search, progress),
  };
}

function searchLayouts(
  placement: Placement,
  start: Float64Array,
  { seed, budget, onBetter }: LayoutSearch,
  progress: Progress,
): Float64Array[] {
  const { sites } = placement;
  const { maxRadius, onRing } = placement.constraints;
  const random = randomLcg(seed);
  const normal = randomNormal.source(random)();
  const solver = new Lbfgs(2 * sites);
  const pitch = maxRadius / Math.sqrt(sites);
  const scratch = new Float64Array(2 * sites);
  let reported = 0;

  function descend(layout: Float64Array, stages: number[], steps: number): Candidate {
    for (const sharpness of stages) {
      const objective = (x: Float64Array, gradient: Float64Array): number => {
        if (placement.work > reported + 1e5)
          progress(Math.min(1, (reported = placement.work) / budget / 1.1));
        return placement.cost(x, gradient, sharpness);
      };
      solver.minimise(objective, layout, { steps, maxMove: pitch / 2, tolerance: 3e-3 / 2 ** sharpness });
    }
    return { layout, cost: placement.cost(layout, scratch, stages.at(-1)!) };
  }

  function scatter(layout: Float64Array, site: number): void {
    const radius = onRing ? maxRadius : maxRadius * Math.sqrt(random());
    const angle = TWO_PI * random();
    layout.set([radius * Math.cos(angle), radius * Math.sin(angle)], 2 * site);
  }

  function shaken(layout: Float64Array): Float64Array {
    const move = random();
    const next = layout.map((value) => value + normal() * pitch * (move < 0.3 ? 0.3 : 0.02));
    const [a, b] = [Math.floor(random() * sites), Math.floor(random() * sites)];
    if (move > 0.9) {
      // Sites with different antennas may be better off in each other's places.
      next.set(layout.subarray(2 * a, 2 * a + 2), 2 * b);
      next.set(layout.subarray(2 * b, 2 * b + 2), 2 * a);
    } else if (move >= 0.3) {
      scatter(next, a);
      if (move > 0.7) scatter(next, b);
    }
    return next;
  }

  let finalists: Candidate[] = [];
  let told: { best?: Candidate; work: number } = { work: 0 };
  const patience = 5 * sites;
  // The jitter parts sites that coincide, and breaks the symmetry that makes a regular start a saddle.
  let next: Float64Array = start.map((value) => value + normal() * pitch * 0.01);
  let current: Candidate | undefined;
  let [chainBest, idleHops] = [Infinity, 0];
  // Chains that have ended on the best layout so far. When several agree, more are unlikely to beat it.
  let agreed = { cost: Infinity, chains: 0 };
  while (placement.work < budget && agreed.chains < AGREEING_CHAINS) {
    const candidate = descend(next, ROUGH_STAGES, 40 + 2 * Math.min(sites, 60));
    if (finalists.every(({ cost }) => Math.abs(cost - candidate.cost) > 3e-4)) {
      finalists = [...finalists, candidate].sort((a, b) => a.cost - b.cost).slice(0, FINALISTS);
    }
    if (finalists[0] !== told.best && placement.work > told.work) {
      told = { best: finalists[0], work: placement.work + budget / INTERIM_REPORTS };
      onBetter?.(finalists[0].layout);
    }
    if (!current || candidate.cost < current.cost - TEMPERATURE * Math.log(random())) current = candidate;
    idleHops = candidate.cost < chainBest - 1e-3 ? 0 : idleHops + 1;
    chainBest = Math.min(chainBest, candidate.cost);
    next = shaken(current.layout);
    if (idleHops > patience) {
      if (chainBest < agreed.cost - SAME_COST) agreed = { cost: chainBest, chains: 1 };
      else if (chainBest < agreed.cost + SAME_COST) agreed.chains++;
      for (let site = 0; site < sites; site++) scatter(next, site);
      [current, chainBest, idleHops] = [undefined, Infinity, 0];
    }
  }
  return finalists
    .slice(0, sites > 128 ? 1 : FINALISTS)
    .map(({ layout }) => descend(layout, FINE_STAGES, sites > 128 ? 60 : 300).layout);
}
