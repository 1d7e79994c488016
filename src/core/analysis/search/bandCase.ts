import { acrossBand, bandFrequencies } from '../../engine/band';
import { pairCorrelation } from '../../engine/correlation/pair';
import { recordedFrequencies } from '../../model/antennaArray';
import { atFrequency, withChannelTurned, type Scenario } from '../../model/scenario';
import { magnitude } from '../../numerics/complex';
import { lazyPlan, type Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
import { goldenPeak } from '../../numerics/scalarSearch';
import { planWorstCase, worstCase, type WorstCase } from './worstCase';

export interface BandCase extends WorstCase {
  /** Absent without a band. */
  hertz?: number;
}

export function planWorstInBand(scenario: Scenario, anyAzimuth: boolean): Plan<BandCase> {
  if (!scenario.band) return planWorstCase(scenario, anyAzimuth);
  return lazyPlan(
    () => planWorstCase(scenario, anyAzimuth).seconds * bandFrequencies(scenario).length,
    (progress) => worstInBand(scenario, anyAzimuth, progress),
  );
}

/** `worstCase` over the band too. `find` stands in for it. */
export function worstInBand(
  scenario: Scenario,
  anyAzimuth: boolean,
  progress: Progress,
  find: typeof worstCase = worstCase,
): BandCase {
  if (!scenario.band) return find(scenario, anyAzimuth, progress);
  const samples = acrossBand(scenario);
  const cases = samples.map((tuned, i) => ({
    ...find(tuned, anyAzimuth, portion(progress, i / samples.length, (i + 1) / samples.length)),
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
  const peak = goldenPeak(
    (f) => magnitude(pairCorrelation(atFrequency(turned, f), pair, progress)),
    low,
    high,
    12,
  );
  return peak.value > sampled.magnitude + 1e-7
    ? { pair, turn, magnitude: peak.value, hertz: peak.at }
    : sampled;
}
