import { randomLcg, randomNormal } from 'd3-random';
import { isBuildable } from '../../model/antennaArray';
import type { Scenario } from '../../model/scenario';
import type { Progress } from '../../numerics/progress';
import { planWorstInBand, worstInBand } from '../search/bandCase';
import { shortfall, shortfallSeconds, type Demands } from '../search/demands';

/** Layouts as in `Region`, and what they mean. */
export interface LayoutSpace {
  /** A typical distance between neighbours. */
  pitch: number;
  repair(layout: Float64Array): boolean;
  scenarioOf(layout: Float64Array): Scenario;
}

interface Judged {
  layout: Float64Array;
  missed: number;
  worst: number;
}

const SECONDS = 8;
const STEPS = { fewest: 40, most: 6000 };
const CHAINS = 3;
// False bearings grow with the aperture, so the starts are tried smaller too.
const SHRINKS = [1, 0.8, 0.64, 0.5, 0.4, 0.3, 0.2, 0.1];
// A kept step widens the next by this, and five failures undo it.
const WIDENING = 1.5;
const ROUGHNESS = 1e-5;

const compare = (a: Judged, b: Judged): number => a.missed - b.missed || a.worst - b.worst;

/**
 * Coupling, efficiency and bearings belong to the whole array, so no table of pairs holds them. This improves
 * the best starts by seeded random steps that are judged in full: first to keep to the demands, then in |ρ|.
 */
export function refineLayouts(
  space: LayoutSpace,
  starts: Float64Array[],
  goal: Demands & { anyAzimuth: boolean; seed: number },
  progress: Progress,
  onBetter?: (layout: Float64Array) => void,
): Float64Array[] {
  const random = randomLcg(goal.seed);
  const normal = randomNormal.source(random)();
  let done = 0;
  const idle: Progress = () => progress(done);

  /** Undefined unless it beats the rival, which often shows before the dearer half is computed. */
  function judge(layout: Float64Array, rival?: Judged): Judged | undefined {
    if (!space.repair(layout)) return undefined;
    const scenario = { ...space.scenarioOf(layout), roughness: ROUGHNESS };
    if (!isBuildable(scenario.array)) return undefined;
    const isKept = rival?.missed === 0;
    const worst = worstInBand(scenario, goal.anyAzimuth, idle).magnitude;
    if (isKept && worst >= rival.worst) return undefined;
    const judged = { layout, worst, missed: shortfall(scenario, goal, idle, !isKept) };
    return !rival || compare(judged, rival) < 0 ? judged : undefined;
  }

  const jitter = (value: number): number => value + 1e-3 * space.pitch * normal();
  const candidates = (goal.bearings ? SHRINKS : [1])
    .flatMap((shrink) => starts.map((start) => start.map((value) => jitter(shrink * value))))
    .flatMap((layout) => judge(layout) ?? [])
    .sort(compare);
  if (candidates.length === 0) return [];
  const typical = space.scenarioOf(candidates[0].layout);
  const seconds = planWorstInBand(typical, goal.anyAzimuth).seconds + shortfallSeconds(typical, goal) / 3;
  const steps = Math.min(STEPS.most, Math.max(STEPS.fewest, SECONDS / seconds)) / CHAINS;

  let best = candidates[0];
  if (best.missed === 0) onBetter?.(best.layout);
  return candidates.slice(0, CHAINS).map((start, chain) => {
    let [current, width] = [start, 0.1];
    const sites = start.layout.length / 2;
    for (let step = 0; step < steps; step++) {
      progress((done = (chain + step / steps) / CHAINS));
      const [move, site] = [random(), Math.floor(random() * sites)];
      const stretch = [normal(), normal()].map((value) => 1 + (value * width) / 2);
      const next = current.layout.map((value, i) => {
        if (move < 0.1) return value * stretch[i % 2];
        if (move < 0.45) return value + (normal() * width * space.pitch) / 2;
        // Now and then a site leaps, to leave a local minimum.
        return i >> 1 === site ? value + normal() * space.pitch * (move < 0.55 ? 1 : width) : value;
      });
      const better = judge(next, current);
      width = Math.min(0.5, width * (better ? WIDENING : WIDENING ** -0.1));
      if (width < 1e-3) width = 0.1;
      current = better ?? current;
    }
    if (compare(current, best) < 0) best = current;
    if (best === current && best.missed === 0) onBetter?.(best.layout);
    return current.layout;
  });
}
