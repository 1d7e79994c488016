import { acrossBand, bandFrequencies } from '../../engine/band';
import { pairCorrelation } from '../../engine/correlation/pair';
import { recordedFrequencies } from '../../model/antennaArray';
import { sparedPoses } from '../../model/poses';
import { atFrequency, inPose, withChannelTurned, type Scenario } from '../../model/scenario';
import { magnitude } from '../../numerics/complex';
import { lazyPlan, type Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { goldenPeak } from '../../numerics/scalarSearch';
import { decidingPose, likePoses, secondsOverPoses } from './decidingPose';
import { planWorstCase, worstCase, type WorstCase } from './worstCase';

export interface BandCase extends WorstCase {
  /** Absent without a band. */
  hertz?: number;
  /** Absent without poses. It is the one that decides, which is the worst only where all must pass. */
  pose?: number;
}

// Of the step between two frequencies.
const JUST_INSIDE = 0.002;

export function planWorstInBand(scenario: Scenario, anyAzimuth: boolean): Plan<BandCase> {
  if (scenario.poses)
    return lazyPlan(
      () => secondsOverPoses(scenario, anyAzimuth, (posed) => planWorstInBand(posed, anyAzimuth).seconds),
      (progress) => worstInBand(scenario, anyAzimuth, progress),
    );
  if (!scenario.band) return planWorstCase(scenario, anyAzimuth);
  return lazyPlan(
    () => planWorstCase(scenario, anyAzimuth).seconds * bandFrequencies(scenario).length,
    (progress) => worstInBand(scenario, anyAzimuth, progress),
  );
}

/** `worstCase` over the band and the poses too. `find` stands in for it. */
export function worstInBand(
  scenario: Scenario,
  anyAzimuth: boolean,
  progress: Progress,
  find: typeof worstCase = worstCase,
): BandCase {
  const { poses } = scenario;
  const samples = acrossBand(scenario);
  if (!poses)
    return worstOfSamples(scenario, samples, (tuned, step) => find(tuned, anyAzimuth, step), progress);
  const likes = likePoses(scenario, anyAzimuth);
  const cases = new Map<number, BandCase>();
  function caseAt(pose: number): BandCase {
    const [turn, step] = [
      poses!.rotations[likes[pose]],
      portion(progress, pose / likes.length, (pose + 1) / likes.length),
    ];
    const found =
      cases.get(likes[pose]) ??
      worstOfSamples(
        inPose(scenario, turn),
        samples.map((one) => inPose(one, turn)),
        (tuned, part) => find(tuned, anyAzimuth, part),
        step,
      );
    return cases.set(likes[pose], found).get(likes[pose])!;
  }
  const pose = likes[decidingPose(poses, (one) => caseAt(one).magnitude)];
  return { ...caseAt(pose), pose };
}

function worstOfSamples(
  scenario: Scenario,
  samples: Scenario[],
  find: (tuned: Scenario, progress: Progress) => WorstCase,
  progress: Progress,
): BandCase {
  if (!scenario.band) return find(scenario, progress);
  const cases = samples.map((tuned, i) => ({
    ...find(tuned, portion(progress, i / samples.length, (i + 1) / samples.length)),
    hertz: tuned.array.hertz,
  }));
  return betweenSamples(
    scenario,
    cases.reduce((a, b) => (b.magnitude > a.magnitude ? b : a)),
    portion(progress, 1, 1),
  );
}

/** The pair's own peak near a frequency of the grid. Files have nothing between theirs. */
export function betweenSamples(scenario: Scenario, sampled: BandCase, progress: Progress): BandCase {
  if (recordedFrequencies(scenario.array)) return sampled;
  const { pair, turn, hertz } = sampled;
  const grid = bandFrequencies(scenario);
  const band = scenario.band!.find(({ from, to }) => hertz! >= from && hertz! <= to);
  if (!band) return sampled;
  const at = grid.indexOf(hertz!);
  const [low, high] = [Math.max(band.from, grid[at - 1] ?? 0), Math.min(band.to, grid[at + 1] ?? Infinity)];
  if (!(high > low)) return sampled;
  const turned = withChannelTurned(scenario, turn);
  const levelAt = (f: number): number => magnitude(pairCorrelation(atFrequency(turned, f), pair, progress));
  // Mostly the worst is at an edge of the band, and one look shows that |ρ| falls from there.
  const inwards = JUST_INSIDE * (high - low) * (hertz === low ? 1 : hertz === high ? -1 : 0);
  if (inwards !== 0 && levelAt(hertz! + inwards) < sampled.magnitude - 1e-7) return sampled;
  const peak = goldenPeak(levelAt, low, high, 12);
  return peak.value > sampled.magnitude + 1e-7
    ? { pair, turn, magnitude: peak.value, hertz: peak.at }
    : sampled;
}

/** The scenario at a case's frequency, pose and turn of the channel. */
export function scenarioOfCase(scenario: Scenario, { hertz, pose, turn }: BandCase): Scenario {
  const posed = pose === undefined ? scenario : inPose(scenario, scenario.poses!.rotations[pose]);
  return withChannelTurned(hertz ? atFrequency(posed, hertz) : posed, turn);
}

/** Whether every size fails for as long as one pair does in one case, so that a search can follow that pair. */
export const followsPairs = ({ array, poses }: Scenario): boolean =>
  array.pair !== undefined && (!poses || sparedPoses(poses) === 0);
