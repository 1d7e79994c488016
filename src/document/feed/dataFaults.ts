import { isInBand } from '../../core/engine/band';
import { joinedBy, reflects, type Feed, type FeedStep } from '../../core/model/feed';
import { describeFrequency } from '../../text/frequency';
import { counted, oneLine } from '../../text/wording';
import type { RuleViolation } from '../finding';
import { bandsOf } from '../model/bands';
import { elementNames } from '../names';
import { describeRange } from '../requirements/coverage';
import { kindsIn } from '../schema/feed';
import type { FeedContext } from './steps';

const SCALE_ADVICE =
  'Export CST far-field sources (.ffs), or HFSS element patterns with their index. For other fields in volts, state the "incidentPower" of each port.';

/** The first step that the design's files cannot serve. */
export function dataFault(context: FeedContext, { steps }: Feed): RuleViolation | undefined {
  for (const [index, step] of steps.entries()) {
    const message =
      blockFault(context, step, index) ?? networkFault(context, step) ?? scaleFault(context, step);
    if (message)
      return [['feed', index, kindsIn(context.design.feed![index])[0]], 'feed-unavailable', message];
  }
  return undefined;
}

/** A frequency that the design needs, and that a sweep does not reach. */
function missedBy(sweep: number[], { design, antennas }: FeedContext): string | undefined {
  const [swept, bands] = [{ from: sweep[0], to: sweep.at(-1)! }, bandsOf(design) ?? []];
  const covers = (hertz: number): boolean => isInBand([swept], hertz);
  const band = bands.find(({ from, to }) => !covers(from) || !covers(to));
  if (!band && (!antennas.hertz || covers(antennas.hertz))) return undefined;
  const needed = band
    ? `the band is ${describeRange(band)}`
    : `the design is at ${describeFrequency(antennas.hertz!, 5)}`;
  return `has data ${describeRange(swept)}, but ${needed}`;
}

function blockFault(context: FeedContext, step: FeedStep, index: number): string | undefined {
  const missed = step.kind === 'block' && missedBy(step.block.frequencies, context);
  return missed
    ? `${oneLine(context.design.feed![index].file!, 200)} ${missed}. Nothing is extrapolated, so use a sweep that covers it.`
    : undefined;
}

/** Ideal elements have an S of 0, but ports from files have one that only their network gives. */
function networkFault(context: FeedContext, step: FeedStep): string | undefined {
  const { network, geometry, ports } = context.antennas;
  if (geometry) return undefined;
  if (!network)
    return reflects(step)
      ? 'This step reflects waves back to the antennas, so it needs their S-parameters. Export those as a Touchstone file, and name it in "network".'
      : undefined;
  if (network.gap)
    return `A feed needs all of the antennas' S-parameters with their phases, but ${network.gap}. Export or measure the whole matrix.`;
  if (network.references.length !== ports.length)
    return `A feed needs the S-parameters of the same ports as the far fields, but the network has ${counted(network.references.length, 'port')} and the far fields ${ports.length}. Export both for every port.`;
  const missed = network.frequencies !== 'any' && missedBy(network.frequencies, context);
  return missed
    ? `A feed needs the antennas' S-parameters, and the network ${missed}. Export a wider sweep.`
    : undefined;
}

/** Patterns can only be added where their sizes are known. Those of one file are alike in any case. */
function scaleFault({ antennas, labels, data }: FeedContext, step: FeedStep): string | undefined {
  const { fields, network, geometry, ports } = antennas;
  const joins =
    step.kind === 'bridge' || joinedBy(step).length > 0 || (step.kind === 'block' && step.block.size > 2);
  if (!fields || ports.length < 2 || !(joins || (network && reflects(step)))) return undefined;
  const unscaled = fields.elements.ports.flatMap(({ efficiency }, port) =>
    efficiency === null ? [port] : [],
  );
  const isOneFile =
    geometry && unscaled.length === ports.length && new Set(data.uses.map((use) => use.fields)).size === 1;
  if (unscaled.length === 0 || isOneFile) return undefined;
  return `This step mixes the ports' patterns, so their size and phase must be those for a known incident wave. The files do not give that for ${unscaled.length > 1 ? 'ports' : 'port'} ${elementNames(labels, unscaled)}. ${SCALE_ADVICE}`;
}
