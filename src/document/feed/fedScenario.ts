import { fedArray } from '../../core/arrays/fed/fedArray';
import { remembered } from '../../core/arrays/remembered';
import type { AntennaArray } from '../../core/model/antennaArray';
import { withArray, type Scenario } from '../../core/model/scenario';
import type { Progress } from '../../core/numerics/progress';
import { Recent } from '../../core/numerics/recent';
import type { Design } from '../design';
import { NO_DATA, type DesignData } from '../files/designData';
import type { RuleViolation } from '../finding';
import { bareScenarioOf, kindOf } from '../kinds/kindOf';
import type { Source } from '../source';
import { dataFault } from './dataFaults';
import { readFeed, type FeedContext } from './steps';

// A slider's design, its baseline, and a trial of a search.
const antennaScenarios = new Recent<Scenario>(3);
const fileNumbers = new WeakMap<object, number>();
let filesSeen = 0;

const numberOf = (file: object): number =>
  fileNumbers.get(file) ?? fileNumbers.set(file, ++filesSeen).get(file)!;

/** The design without its feed. With one, the antennas are kept, so that an edit to the feed computes only the feed. */
export function antennaScenario(
  design: Design,
  data: DesignData,
  workLimit: number | undefined,
  progress: Progress | undefined,
): Scenario {
  if (!hasFeed(design)) return bareScenarioOf(design, data, workLimit, progress);
  const files = [
    ...data.uses.flatMap(({ fields }) => fields.files.map(({ file }) => file)),
    ...data.networkFiles,
  ];
  const key = JSON.stringify([{ ...design, feed: [] }, files.map(numberOf), String(workLimit)]);
  return antennaScenarios.get(key, () => {
    const scenario = bareScenarioOf(design, data, workLimit, progress);
    return { ...scenario, array: remembered(scenario.array) };
  });
}

export const hasFeed = ({ feed }: Design): boolean => feed !== undefined && feed.length > 0;

/** The antennas behind the design's feed, or the first mistake in that. */
export function behindFeed(context: FeedContext): AntennaArray | RuleViolation {
  if (!hasFeed(context.design)) return context.antennas;
  const feed = readFeed(context);
  if (Array.isArray(feed)) return feed;
  return dataFault(context, feed) ?? fedArray(context.antennas, feed);
}

/** For a design that differs from a valid one only in its lengths. */
export function scenarioOf(design: Design, data: DesignData = NO_DATA, workLimit?: number): Scenario {
  const scenario = bareScenarioOf(design, data, workLimit);
  if (!hasFeed(design)) return scenario;
  const labels = kindOf(design).labels(design, data);
  return {
    ...scenario,
    array: behindFeed({ design, data, antennas: scenario.array, labels }) as AntennaArray,
  };
}

const bareSources = new WeakMap<Source, Source>();

/** The same design with the antennas' own ports, for what is about them and not about the radio's. */
export function withoutFeed(source: Source): Source {
  const { array, design, data, text, root, files, written, words } = source;
  if (!array.feeding) return source;
  if (!bareSources.has(source)) {
    const labels = kindOf(design).labels(design, data);
    bareSources.set(source, {
      ...withArray(source, array.feeding.antennas),
      text,
      root,
      files,
      data,
      written,
      design,
      words,
      labels,
    });
  }
  return bareSources.get(source)!;
}
