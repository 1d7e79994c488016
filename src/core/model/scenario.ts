import type { Plan, WorkLimited } from '../numerics/plan';
import { ignoreProgress, type Progress } from '../numerics/progress';
import type { Accuracy, AntennaArray, Correlation } from './antennaArray';
import { turnedChannel, type Channel } from './channel';
import type { Elements, ElementsInChannel, Pair } from './elements';
import { isTurned, type Orientation } from './geometry/orientation';
import type { Poses } from './poses';

/** In hertz. */
export interface FrequencyRange {
  from: number;
  to: number;
}

/** An array in a channel, and how its figures are to be computed. */
export interface Scenario extends Accuracy, WorkLimited {
  array: AntennaArray;
  channel: Channel;
  /** Verdicts and searches take the worst case over these. */
  band: FrequencyRange[] | undefined;
  /** And over these. A matrix or a plot is of the array as it is drawn. */
  poses: Poses | undefined;
}

export const planCorrelation = (scenario: Scenario): Plan<Correlation> =>
  scenario.array.correlation(scenario.channel, scenario);

/** Callers check the plan's seconds and `isBuildable` first. */
export const correlate = (scenario: Scenario, progress: Progress = ignoreProgress): Correlation =>
  planCorrelation(scenario).run(progress);

/** It takes nothing else along, such as the matrix of a study. */
function changed(
  { array, channel, band, poses, method, roughness, workLimit }: Scenario,
  change: Partial<Scenario>,
): Scenario {
  return { array, channel, band, poses, method, roughness, workLimit, ...change };
}

export const withArray = (scenario: Scenario, array: AntennaArray): Scenario => changed(scenario, { array });

export const resized = (scenario: Scenario, size: number): Scenario =>
  withArray(scenario, scenario.array.geometry!.resized(size));

/** With independent elements at the same sites. For coupled dipoles, those are the dipoles themselves. */
export const withoutCoupling = (scenario: Scenario): Scenario =>
  withArray(scenario, scenario.array.geometry?.standIn ?? scenario.array);

/** One for each port, at its own site. A solved array's own fields are all about one centre. */
export const elementsAtSites = (array: AntennaArray): Elements =>
  (array.geometry?.standIn ?? array).fields!.elements;

/** At that one frequency, with no band. */
export const atFrequency = (scenario: Scenario, hertz: number): Scenario =>
  changed(scenario, { array: scenario.array.atFrequency(hertz), band: undefined });

/** In that one pose, with no others. */
export const inPose = (scenario: Scenario, turn: Orientation): Scenario =>
  changed(scenario, {
    array: isTurned(turn) ? scenario.array.turned(turn) : scenario.array,
    poses: undefined,
  });

export const withChannelTurned = (scenario: Scenario, angle: number): Scenario =>
  angle === 0 ? scenario : changed(scenario, { channel: turnedChannel(scenario.channel, angle) });

/** Two ports as the pair (0, 1), with no band. Undefined where the other ports take part. */
export function pairAlone(scenario: Scenario, pair: Pair): Scenario | undefined {
  const array = scenario.array.pair?.(pair);
  return array && changed(scenario, { array, band: undefined });
}

/** Undefined unless each port is one element, which the engine's shortcuts need. */
export function unmixedElements({
  array: { fields },
  channel,
  roughness,
}: Scenario): ElementsInChannel | undefined {
  return fields && !fields.mixing ? { ...fields.elements, channel, roughness } : undefined;
}

export const spansFrequencies = ({ band }: Scenario): boolean =>
  band?.some(({ from, to }) => to > from || from !== band[0].from) ?? false;
