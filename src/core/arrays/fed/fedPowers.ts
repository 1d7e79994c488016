import { range, sum } from 'd3-array';
import { correlationOf } from '../../engine/covariance';
import type { FeedSolution } from '../../engine/feed/solveFeed';
import { fedCovariance } from '../../engine/feed/transfer';
import { elementWeights } from '../../engine/gains';
import type { AntennaArray, Correlation } from '../../model/antennaArray';
import { SPHERE } from '../../model/channel';
import type { Elements } from '../../model/elements';
import { joinedBy, type Feed } from '../../model/feed';
import { instantPlan, lazyPlan, mapPlan, type Plan } from '../../numerics/plan';
import { ignoreProgress, portion, type Progress } from '../../numerics/progress';

type FedPowers = Pick<AntennaArray, 'correlation' | 'efficiencies' | 'peakGains' | 'branchWeights'> & {
  /** The antennas' own, on the scale that the ports' powers have. */
  elements: Elements | undefined;
};

// A large matrix is read from memory, however short the columns of T are.
const SECONDS = { call: 2e-5, term: 4e-9, read: 2e-8 };

/** What the ports behind a feed receive and radiate. `entries` counts those of T. */
export function fedPowers(
  antennas: AntennaArray,
  feed: Feed,
  members: number[][],
  solution: Plan<FeedSolution>,
  entries: number,
): FedPowers {
  const count = antennas.ports.length;
  const mixingSeconds =
    SECONDS.call + count ** 2 * SECONDS.read + entries * (count + members.length) * SECONDS.term;
  const elements = onOneScale(antennas, feed);
  const weights = (): number[] =>
    elements === antennas.fields?.elements ? antennas.branchWeights() : elementWeights(elements!);

  /** `own` is solved first, since solved wires find their S on the way. */
  function mixedPlan<Result>(
    own: Plan<Correlation>,
    finish: (bare: Correlation, solved: FeedSolution, rest: Progress) => Result,
  ): Plan<Result> {
    const feedSeconds = (): number => solution.seconds - (antennas.metal?.currents.seconds ?? 0);
    const seconds = (): number => own.seconds + feedSeconds() + mixingSeconds;
    return lazyPlan(seconds, (progress) => {
      const [first, second] = [own.seconds, own.seconds + feedSeconds()].map((done) => done / seconds());
      return finish(
        own.run(portion(progress, 0, first)),
        solution.run(portion(progress, first, second)),
        portion(progress, second, 1),
      );
    });
  }

  function efficiencies(): Plan<(number | null)[]> {
    const known = antennas.efficiencies();
    const unknown = (): null[] => members.map(() => null);
    // Where S is 0, each antenna radiates its share of what reaches it, whatever the others do.
    if (!antennas.network)
      return mapPlan(solution, ({ transfer, gap }) => {
        const own = known.run(ignoreProgress);
        if (gap || own.includes(null)) return unknown();
        return transfer.map(({ antennas: driven, waves }) =>
          sum(waves, (part, at) => part * part * own[driven[at >> 1]]!),
        );
      });
    if (antennas.peakGains().includes(null)) return instantPlan(unknown);
    return mixedPlan(
      antennas.correlation(SPHERE, { method: 'exact' }),
      ({ matrix }, { transfer, gap }, rest) => {
        if (gap) return unknown();
        const amplitudes = known.run(portion(rest, 0, 0)).map((share) => Math.sqrt(share!));
        const { size, real } = fedCovariance(transfer, { matrix, amplitudes, phaseSign: 1 }, rest);
        return range(size).map((port) => Math.max(0, real[port * (size + 1)]));
      },
    );
  }

  return {
    elements,
    correlation: (channel, accuracy) =>
      mixedPlan(antennas.correlation(channel, accuracy), ({ matrix, powers }, { transfer }, rest) => {
        const amplitudes = weights().map((weight, port) => Math.sqrt(weight * powers[port]));
        return correlationOf(
          fedCovariance(transfer, { matrix, amplitudes, phaseSign: channel.phaseSign }, rest),
        );
      }),
    efficiencies,
    peakGains() {
      const [gains, own] = [antennas.peakGains(), weights()];
      return members.map(([first]) =>
        gains[first] === null ? null : own[first] > 0 ? gains[first] / own[first] : 1,
      );
    },
    branchWeights: () => members.map(() => 1),
  };
}

/** Built-in patterns otherwise count with equal peaks, but unlike ones that share a port add by their gains. */
function onOneScale({ fields, network }: AntennaArray, { steps }: Feed): Elements | undefined {
  if (!fields || network) return fields?.elements;
  const { layout, ports } = fields.elements;
  const isAlike = ports.every(({ antenna }) => antenna.pattern === ports[0].antenna.pattern);
  const mixes = steps.some((step) =>
    step.kind === 'block' ? step.block.size > 2 : step.kind === 'bridge' || joinedBy(step).length > 0,
  );
  return isAlike || !mixes
    ? fields.elements
    : { layout, ports: ports.map((port) => ({ efficiency: 1, ...port })) };
}
