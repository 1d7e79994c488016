import { randomLcg, randomNormal } from 'd3-random';
import type { Progress } from '../../numerics/progress';
import type { Candidate } from '../requirements/assessment';
import { compareScores, Scorer, type Goal, type Score } from '../requirements/score';

/** Layouts as in `Region`, and what they mean. */
export interface LayoutSpace {
  /** A typical distance between neighbours. */
  pitch: number;
  /** Every candidate has to be solved anew, so fewer are tried. */
  isCostly: boolean;
  repair(layout: Float64Array): boolean;
  candidateOf(layout: Float64Array): Candidate;
}

interface Judged extends Score {
  layout: Float64Array;
}

const SECONDS = 8;
const STEPS = { fewest: 40, most: 6000 };
// Few costly steps fit into the usual time, so the search goes on for longer while it misses a demand.
const COSTLY = { stepsPerSite: 250, startSeconds: 4, unmetSeconds: 24 };
const CHAINS = 3;
// False bearings grow with the aperture, so while no start meets the demands they are tried smaller too.
const SHRINKS = [1, 0.8, 0.64, 0.5, 0.4, 0.3, 0.2, 0.1];
// A kept step widens the next by this, and five failures undo it.
const WIDENING = 1.5;
const ROUGHNESS = 1e-5;

const meetsDemands = ({ broken, missed }: Score): boolean => broken + missed === 0;

/**
 * Coupling and most demands belong to the whole array, so no table of pairs holds them. This improves the best
 * starts by seeded random steps that are judged in full: first in the demands, then in |ρ|.
 */
export function refineLayouts(
  space: LayoutSpace,
  starts: Float64Array[],
  goal: Goal & { seed: number },
  progress: Progress,
  onBetter?: (layout: Float64Array) => void,
): Float64Array[] {
  const random = randomLcg(goal.seed);
  const normal = randomNormal.source(random)();
  const scorer = new Scorer(goal);
  let done = 0;

  /** Undefined unless it beats the rival. */
  function judge(layout: Float64Array, rival?: Judged): Judged | undefined {
    if (!space.repair(layout)) return undefined;
    const below = rival && meetsDemands(rival) ? rival.worst.magnitude : undefined;
    const candidate = { ...space.candidateOf(layout), roughness: ROUGHNESS };
    const score = scorer.score(candidate, () => progress(done), {
      allowed: rival,
      below,
      suspectHertz: rival?.worst.hertz,
    });
    return score && (!rival || compareScores(score, rival) < 0) ? { ...score, layout } : undefined;
  }

  const jitter = (value: number): number => value + 1e-3 * space.pitch * normal();
  const candidates: Judged[] = [];
  for (const shrink of SHRINKS) {
    if (candidates.filter(meetsDemands).length >= CHAINS) break;
    if (space.isCostly && candidates.length >= CHAINS && scorer.seconds > COSTLY.startSeconds) break;
    for (const start of starts) {
      // Only the best few go on, and that a start is not among them often shows at one frequency.
      const rival = space.isCostly ? candidates.sort(compareScores)[CHAINS - 1] : undefined;
      const judged = judge(
        start.map((value) => jitter(shrink * value)),
        rival,
      );
      if (judged) candidates.push(judged);
    }
  }
  if (candidates.length === 0) return [];
  let [best] = candidates.sort(compareScores);
  onBetter?.(best.layout);

  return candidates.slice(0, CHAINS).map((start, chain) => {
    let [current, width] = [start, 0.1];
    const sites = start.layout.length / 2;
    const most = space.isCostly ? Math.min(STEPS.most, COSTLY.stepsPerSite * sites) : STEPS.most;
    const before = scorer.seconds;
    for (let step = 0, share = 0; share < 1; step++) {
      const isUnmet = space.isCostly && !meetsDemands(best) && !meetsDemands(current);
      const seconds = isUnmet ? COSTLY.unmetSeconds : SECONDS;
      const spent = Math.max(step / most, (scorer.seconds - before) / seconds);
      share = CHAINS * Math.min(spent, step / STEPS.fewest);
      progress((done = (chain + Math.min(1, share)) / CHAINS));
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
    if (compareScores(current, best) < 0) onBetter?.((best = current).layout);
    return current.layout;
  });
}
