import { isInBand } from '../../engine/band';
import { junctionsOf } from '../../engine/feed/junctions';
import { gapSolution, planFeed, type FeedSolution } from '../../engine/feed/solveFeed';
import { towardsAntennas, towardsRadio } from '../../engine/feed/transfer';
import type { AntennaArray, Caveat, Fields, Mixing, Network, SolvedMetal } from '../../model/antennaArray';
import { positionOf } from '../../model/elements';
import { membersOf, reflects, type Feed } from '../../model/feed';
import { turnedVector } from '../../model/geometry/orientation';
import { instantPlan, lazyPlan, mapPlan, once, type Plan } from '../../numerics/plan';
import { ignoreProgress, portion } from '../../numerics/progress';
import { scale } from '../../numerics/vector';
import { fedPowers } from './fedPowers';

/** The reference impedance of antennas that have no S-parameters. */
export const IDEAL_OHMS = 50;

const MATCHED_ELEMENTS: Caveat = {
  figures: ['returnLoss', 'isolation'],
  note: `The feed sees each ideal element as a perfect ${IDEAL_OHMS} Ω load that couples to no other.`,
  clause: 'for matched elements that do not couple',
  isMajor: true,
  needsBand: false,
};

const SECONDS_PER_ENTRY = 4e-9;

/** Any antennas behind a feed network. Their patterns F become F T, and S is the one at the radio. */
export function fedArray(
  antennas: AntennaArray,
  feed: Feed,
  members = membersOf(feed.steps, antennas.ports.length),
): AntennaArray {
  const { layout, hertz, fields, geometry, metal } = antennas;
  const refed = (other: AntennaArray): AntennaArray => fedArray(other, feed, members);
  const outputs = members.map(([first]) => first);
  const solutionAt = (other: number | undefined): Plan<FeedSolution> =>
    planSolution(antennas, feed, outputs, other);
  const solution = once(() => solutionAt(hertz));
  const isCovered = (other: number): boolean => isWithinSweeps(antennas, feed, other);
  const entries = antennas.network ? members.length * antennas.ports.length : antennas.ports.length;
  const { elements, correlation, efficiencies, peakGains, branchWeights } = fedPowers(
    antennas,
    feed,
    members,
    solution,
    entries,
  );

  function mixingOf({ mixing: inner }: Fields): Mixing {
    return {
      seconds: (inner?.seconds ?? 0) + entries * SECONDS_PER_ENTRY,
      toPorts(responses, progress = ignoreProgress) {
        const { transfer } = solution.run(portion(progress, 0, 0));
        return (inner?.toPorts(responses, progress) ?? responses).map((one) => towardsRadio(transfer, one));
      },
      toElements(weights) {
        const own = towardsAntennas(solution.run(ignoreProgress).transfer, weights, antennas.ports.length);
        return inner?.toElements(own) ?? own;
      },
    };
  }

  function networkOf(own: Network | undefined): Network {
    const recorded = own?.frequencies ?? 'any';
    return {
      references: outputs.map((port) => feed.references[port]),
      frequencies: recorded === 'any' ? recorded : recorded.filter(isCovered),
      scattering(other) {
        if (recorded !== 'any' && !isCovered(other!)) return undefined;
        return mapPlan(other === hertz ? solution : solutionAt(other), ({ scattering }) => scattering());
      },
      hasPhase: true,
      gap: undefined,
      remarks: [...(own?.remarks ?? []), 'The ports are those at the radio, behind the feed network.'],
    };
  }

  // Combiners and loads on ideal elements leave S at 0, which says nothing of a real antenna.
  const hasNetwork =
    antennas.network ?? feed.steps.some((step) => step.kind !== 'terminate' && reflects(step));
  return {
    correlation,
    efficiencies,
    peakGains,
    branchWeights,
    ports: outputs.map((port) => antennas.ports[port]),
    layout,
    hertz,
    frequencies: antennas.frequencies === 'any' ? 'any' : antennas.frequencies.filter(isCovered),
    atFrequency: (other) => refed(antennas.atFrequency(other)),
    turned: (by) => fedArray(antennas.turned(by), { ...feed, up: turnedVector(feed.up, by) }, members),
    whyNoCorrelation: antennas.whyNoCorrelation,
    whatToReduce: antennas.whatToReduce,
    fields: fields && { elements: elements!, mixing: mixingOf(fields) },
    network: hasNetwork ? networkOf(antennas.network) : undefined,
    geometry: geometry && {
      ...geometry,
      resized: (size) => refed(geometry.resized(size)),
      moved: (positions) => refed(geometry.moved(positions)),
      uncoupled: geometry.uncoupled && refed(geometry.uncoupled),
      standIn: geometry.standIn ?? antennas,
    },
    metal: metal && { ...metal, currents: fedCurrents(metal, solution) },
    pair: undefined,
    feeding: { antennas, feed, members, gap: mapPlan(solution, ({ gap }) => gap) },
    caveats: [...antennas.caveats, ...(hasNetwork && !antennas.network ? [MATCHED_ELEMENTS] : [])],
  };
}

/** Whether the antennas' recorded S, and every block, reaches this frequency. */
function isWithinSweeps({ network }: AntennaArray, { steps }: Feed, hertz: number): boolean {
  const sweeps = steps.flatMap((step) => (step.kind === 'block' ? [step.block.frequencies] : []));
  if (network && network.frequencies !== 'any') sweeps.push(network.frequencies);
  return sweeps.every((sweep) => isInBand([{ from: sweep[0], to: sweep.at(-1)! }], hertz));
}

function planSolution(
  antennas: AntennaArray,
  feed: Feed,
  outputs: number[],
  hertz: number | undefined,
): Plan<FeedSolution> {
  const { network, ports } = antennas;
  const s = network?.scattering(hertz);
  if (network && !s) return instantPlan(() => gapSolution(outputs.length, { step: 0, cause: 'sweep' }));
  const ratio = hertz && antennas.hertz ? hertz / antennas.hertz : 1;
  const positions = ports.map((_, port) => scale(positionOf(antennas, port), ratio));
  return planFeed({ junctions: junctionsOf(feed, hertz, positions), antennas: ports.length, outputs, s });
}

function fedCurrents({ currents }: SolvedMetal, solution: Plan<FeedSolution>): SolvedMetal['currents'] {
  return lazyPlan(
    () => solution.seconds,
    (progress) => {
      const [own, { transfer }] = [currents.run(progress), solution.run(portion(progress, 1, 1))];
      const fed = transfer.map(() => new Float32Array(own[0].length));
      for (let at = 0; at < own[0].length; at += 2) {
        const mixed = towardsRadio(
          transfer,
          own.flatMap((parts) => [parts[at], parts[at + 1]]),
        );
        fed.forEach((parts, port) => parts.set(mixed.subarray(2 * port, 2 * port + 2), at));
      }
      return fed;
    },
  );
}
