import { least, sum } from 'd3-array';
import { shortfallOf, type Requirement } from '../../core/analysis/requirements/requirement';
import {
  meetsGoal,
  NO_PAIR,
  totalShortfall,
  type Goal,
  type Score,
} from '../../core/analysis/requirements/score';
import { planWorstInBand } from '../../core/analysis/search/bandCase';
import { atLowestFrequency } from '../../core/engine/band';
import { isBuildable } from '../../core/model/antennaArray';
import { closestPoints } from '../../core/model/geometry/layout';
import { runWithinLimit } from '../../core/numerics/plan';
import { portion, type Progress } from '../../core/numerics/progress';
import type { Vector } from '../../core/numerics/vector';
import { siteGroups } from '../../document/model/outline';
import type { StatedRequirement } from '../../document/requirements/limits';
import { requirementsOf } from '../../document/requirements/requirements';
import { verdictOf, type Verdict } from '../../document/requirements/verdict';
import type { Source } from '../../document/source';
import { studyOf, type Study } from '../../document/study';
import { listed } from '../../text/wording';

export interface AdviceRequest {
  anyAzimuth?: boolean;
  defaultThreshold?: number;
}

/** A design that is to be improved, as it stands. */
export interface Task {
  study: Study;
  verdict: Verdict;
  goal: Goal;
  score: Score;
  /** The goal's demands. */
  demands: StatedRequirement[];
  /** How close any change may bring sites and wires, in wavelengths. */
  clearance: { sites: number; wires: number };
  /** The same goal for an edited design. */
  goalFor(edited: Source): Goal;
}

// In wavelengths. Unless the design states its own spacing, no advice asks for less room than this.
export const CLEARANCE = { sites: 0.1, wires: 0.01 };
// A change that still fails is proposed only if it gains this much, in |ρ| or its like.
export const LEAST_GAIN = 0.02;
// Or if it meets a requirement at a length within this factor of the present one.
const MODEST_FACTOR = 2;

/** What needs no matrix comes first, so that it can spare the rest. */
const costOf = ({ key }: StatedRequirement): number =>
  key.startsWith('outline') ? 0 : key.endsWith('MegImbalanceDb') ? 2 : 1;

/** `minSpacing`, in wavelengths, is for a search that has been given one. */
export function taskOf(
  source: Source,
  request: AdviceRequest & { minSpacing?: number },
  progress: Progress,
): Task {
  const { anyAzimuth = false, defaultThreshold, minSpacing = Infinity } = request;
  const study = studyOf(source, defaultThreshold, portion(progress, 0, 0.2));
  const verdict = verdictOf(study, portion(progress, 0.2, 0.6));
  const checks = new Map(verdict.checks.map((check) => [check.key, check]));
  const requirements = requirementsOf(source, study.threshold);
  const threshold = Math.min(1, ...requirements.map(({ correlationLimit = 1 }) => correlationLimit));
  const worst =
    (anyAzimuth && verdict.worst
      ? runWithinLimit(
          source,
          planWorstInBand(source, true),
          'Reduce the number of elements.',
          portion(progress, 0.6, 1),
        )
      : verdict.deciding) ?? NO_PAIR;
  const clearance = clearanceOf(source, checks.has('outline.minSpacing') ? 0 : minSpacing);

  // No change of layout makes the rest known.
  const demandsOf = (all: StatedRequirement[]): StatedRequirement[] =>
    all
      .filter(
        ({ key, correlationLimit }) =>
          correlationLimit === undefined && typeof checks.get(key)?.value === 'number',
      )
      .sort((a, b) => costOf(a) - costOf(b));

  function goalOf(edited: Source, demands: StatedRequirement[]): Goal {
    const held = new Set<Requirement | 'threshold'>(demands.filter(({ key }) => checks.get(key)!.passes));
    if (worst.magnitude <= threshold) held.add('threshold');
    return {
      threshold,
      demands,
      held,
      anyAzimuth,
      suspectHertz: worst.hertz,
      canBeBuilt: roomCheck(edited, clearance),
    };
  }

  const demands = demandsOf(requirements);
  const missed = sum(demands, (demand) => shortfallOf(demand, checks.get(demand.key)!.value!));
  return {
    study,
    verdict,
    goal: goalOf(source, demands),
    score: { broken: 0, missed, unmet: demands.filter(({ key }) => !checks.get(key)!.passes).length, worst },
    demands,
    clearance,
    goalFor: (edited) => goalOf(edited, demandsOf(requirementsOf(edited, study.threshold))),
  };
}

/** The distance between the nearest two sites at these positions; infinite for one site. */
export function spacingCheck(source: Source): (positions: Vector[]) => number {
  const sites = siteGroups(source).map(([site]) => site);
  return (positions) => closestPoints(sites.map((site) => positions[site]))?.distance ?? Infinity;
}

/** A design that is tighter than usual already may stay so. */
function clearanceOf(source: Source, most: number): Task['clearance'] {
  const { geometry, layout } = source.array;
  if (!geometry) return { sites: 0, wires: 0 };
  const lowest = atLowestFrequency(source).geometry!;
  const isTipToTip = lowest.overlap(CLEARANCE.wires) && !lowest.overlap(0);
  const present = spacingCheck(source)(layout.positions) || Infinity;
  return { sites: Math.min(most, present, CLEARANCE.sites), wires: isTipToTip ? 0 : CLEARANCE.wires };
}

function roomCheck(source: Source, { sites, wires }: Task['clearance']): Goal['canBeBuilt'] {
  if (!source.array.geometry) return () => true;
  const spacingAt = spacingCheck(source);
  return (candidate) => {
    if (spacingAt(candidate.array.layout.positions) < sites * (1 - 1e-9)) return false;
    const lowest = atLowestFrequency(candidate);
    return isBuildable(lowest) && !lowest.geometry!.overlap(wires);
  };
}

/** Whether a change is worth proposing. `factor` is by how much it scales a length. */
export function isWorthProposing({ goal, score: present }: Task, score: Score, factor = 1): boolean {
  if (meetsGoal(score, goal)) return true;
  const gain = totalShortfall(present, goal) - totalShortfall(score, goal);
  const isModest = Math.max(factor, 1 / factor) <= MODEST_FACTOR;
  const lowersCorrelation =
    present.worst.magnitude > goal.threshold && score.worst.magnitude <= present.worst.magnitude - LEAST_GAIN;
  const meetsMore = score.unmet < present.unmet;
  return score.broken === 0 && (lowersCorrelation || isModest) && gain >= (meetsMore ? 1e-9 : LEAST_GAIN);
}

// Two changes that fall short by nearly the same are as good as each other.
const AS_GOOD = 0.01;

/** Of changes in rising order of size, the first that is as good as the best and meets as many requirements. */
export function leastGoodChange<Item>(
  { goal }: Task,
  items: Item[],
  scoreOf: (item: Item) => Score,
): Item | undefined {
  const shortfall = (item: Item): number => totalShortfall(scoreOf(item), goal);
  const lowest = Math.min(...items.map(shortfall));
  const good = items.filter((item) => shortfall(item) <= lowest + AS_GOOD);
  return least(good, (item) => scoreOf(item).unmet + Number(scoreOf(item).worst.magnitude > goal.threshold));
}

/** "0.7", or "an ECC of 0.3" where that is the stricter. */
export function describeThreshold({ goal, study }: Task): string {
  return goal.threshold === study.threshold
    ? String(study.threshold)
    : `an ECC of ${study.design.limits!.maxEcc}`;
}

/** "an isolation of at least 15 dB and a bearing ambiguity of at most 0.8" */
export const describeDemands = ({ demands }: Task): string =>
  listed(
    demands.map(({ phrase }) => phrase),
    'and',
  );

/** A sentence for each requirement that no advice can make pass, because it cannot be checked. */
export function describeUnchecked({ verdict }: Task): string[] {
  return verdict.checks
    .filter(({ value }) => value === null)
    .map(({ name, found }) => `${name} cannot be checked: ${found}.`);
}
