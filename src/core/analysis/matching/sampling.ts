import { range, sort, sum } from 'd3-array';
import { bandFrequencies, isInBand, isSameFrequency } from '../../engine/band';
import { covarianceOf } from '../../engine/covariance';
import { losslessCovariance } from '../../engine/network';
import { SPHERE } from '../../model/channel';
import { UPRIGHT, type Orientation } from '../../model/geometry/orientation';
import { atFrequency, correlate, inPose, type FrequencyRange, type Scenario } from '../../model/scenario';
import { lazyPlan, type Plan } from '../../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';
import type { PortSample } from './portSample';

// Of each kind, in one band. The proposal is judged at every frequency afterwards.
const MOST_SAMPLES = 21;

const thinned = <Item>(items: Item[]): Item[] =>
  items.length <= MOST_SAMPLES
    ? items
    : range(MOST_SAMPLES).map((i) => items[Math.round((i * (items.length - 1)) / (MOST_SAMPLES - 1))]);

/** The ports across the band, for an array with a whole S and a frequency. Without known efficiencies, the antennas count as lossless. The channel is taken in each of the `watched` poses. */
export function planPortSamples(scenario: Scenario, watched: Orientation[] = [UPRIGHT]): Plan<PortSample[]> {
  const { array, band } = scenario;
  const network = array.network!;
  const inEachBand = (frequenciesIn: (one: FrequencyRange) => number[]): number[] =>
    band ? [...new Set(band.flatMap((one) => thinned(frequenciesIn(one))))] : [array.hertz!];
  const withFields = inEachBand((one) => bandFrequencies({ array, band: [one] }, MOST_SAMPLES));
  const swept = network.frequencies;
  const withoutFields =
    swept === 'any' || !band
      ? []
      : inEachBand((one) => [one.from, ...swept.filter((hertz) => isInBand([one], hertz)), one.to]).filter(
          (hertz) => !withFields.some((other) => isSameFrequency(hertz, other)),
        );

  function samplesAt(hertz: number, progress: Progress): PortSample[] {
    const tuned = atFrequency(scenario, hertz);
    const s = tuned.array.network!.scattering(hertz)!.run(portion(progress, 0, 0.4));
    const efficiencies = tuned.array.efficiencies().run(portion(progress, 0.4, 0.4));
    const onSphere = tuned.array.correlation(SPHERE, { method: 'exact' }).run(portion(progress, 0.4, 0.6));
    const gains = tuned.array.peakGains();
    const radiated = !efficiencies.includes(null)
      ? covarianceOf({ matrix: onSphere.matrix, powers: Float64Array.from(efficiencies as number[]) })
      : array.fields
        ? losslessCovariance(s)
        : covarianceOf(onSphere);
    return watched.map((turn, i) => {
      const { matrix, powers } = correlate(inPose(tuned, turn), portion(progress, 0.6, 1));
      const received = covarianceOf({
        matrix,
        powers: powers.map((power, port) => power * (gains[port] ?? 1)),
      });
      const imag = received.imag.map((part) => part * scenario.channel.phaseSign);
      return { hertz, s, radiated: i === 0 ? radiated : undefined, received: { ...received, imag } };
    });
  }

  return lazyPlan(
    () =>
      withFields.length *
      sum([SPHERE, scenario.channel], (channel) => array.correlation(channel, { method: 'exact' }).seconds),
    (progress) =>
      sort(
        [
          ...withFields.flatMap((hertz, i, { length }) =>
            samplesAt(hertz, portion(progress, i / length, (i + 1) / length)),
          ),
          ...withoutFields.map((hertz) => ({
            hertz,
            s: network.scattering(hertz)!.run(ignoreProgress),
            radiated: undefined,
            received: undefined,
          })),
        ],
        ({ hertz }) => hertz,
      ),
  );
}
