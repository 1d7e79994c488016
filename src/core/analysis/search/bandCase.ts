import { bandFrequencies, modelsInBand } from '../../engine/band';
import { pairCorrelation } from '../../engine/correlation/pair';
import { atFrequency, withChannelTurned, type Model } from '../../model/model';
import { magnitude } from '../../numerics/complex';
import { portion, type Progress } from '../../numerics/progress';
import { goldenPeak } from '../../numerics/scalarSearch';
import { worstCase, worstCaseSeconds, type WorstCase } from './worstCase';

export interface BandCase extends WorstCase {
  /** Absent without a band. */
  hertz?: number;
}

export function worstInBandSeconds(model: Model, anyAzimuth: boolean): number {
  return worstCaseSeconds(model, anyAzimuth) * (model.band ? bandFrequencies(model).length : 1);
}

/** `worstCase` over the band too. `find` stands in for it. */
export function worstInBand(
  model: Model,
  anyAzimuth: boolean,
  progress: Progress,
  find: typeof worstCase = worstCase,
): BandCase {
  if (!model.band) return find(model, anyAzimuth, progress);
  const models = modelsInBand(model);
  const cases = models.map((tuned, i) => ({
    ...find(tuned, anyAzimuth, portion(progress, i / models.length, (i + 1) / models.length)),
    hertz: tuned.hertz,
  }));
  return betweenSamples(
    model,
    cases.reduce((a, b) => (b.magnitude > a.magnitude ? b : a)),
    portion(progress, 1, 1),
  );
}

/** The pair's own peak near a frequency of the grid. Files have nothing between theirs. */
export function betweenSamples(model: Model, sampled: BandCase, progress: Progress): BandCase {
  if (model.recorded) return sampled;
  const { pair, turn, hertz } = sampled;
  const grid = bandFrequencies(model);
  const band = model.band!.find(({ from, to }) => hertz! >= from && hertz! <= to);
  if (!band) return sampled;
  const at = grid.indexOf(hertz!);
  const [low, high] = [Math.max(band.from, grid[at - 1] ?? 0), Math.min(band.to, grid[at + 1] ?? Infinity)];
  const turned = withChannelTurned(model, turn);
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
