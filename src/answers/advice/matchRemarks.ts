import { greatest, min } from 'd3-array';
import { Assessment } from '../../core/analysis/requirements/assessment';
import { acrossBand } from '../../core/engine/band';
import { ignoreProgress } from '../../core/numerics/progress';
import { elementName } from '../../document/names';
import type { Source } from '../../document/source';
import { describeFrequency } from '../../text/frequency';
import { fixed, percent } from '../../text/wording';

// A port that gives up less of its efficiency than this is not named.
const NOTABLE_LOSS = 0.03;

/** What a user may not expect of a match: that it is for one frequency, or that earlier parts stay. */
export function remarksOnMatch({ design, array, band }: Source): string[] {
  const hasParts = design.feed?.some(({ series, shunt }) => series ?? shunt);
  return [
    hasParts && 'These parts come after those in "feed". To start again, delete those and match once more.',
    !band &&
      array.frequencies === 'any' &&
      `The match is for ${describeFrequency(array.hertz!, 5)} alone. To match over a band, give the design a "band" first.`,
  ].filter((remark) => typeof remark === 'string');
}

/** What added parts change beside the requirements, and what they assume. `efficiencies` are the search's own. */
export function remarksOnParts(before: Source, after: Source, q: number, efficiencies: number[]): string[] {
  const [was, is] = efficiencies.map((share) => percent(share, 1));
  return [
    ...unstatedLosses(before, after),
    ...(before.array.peakGains().includes(null)
      ? [`If the antennas have no loss, the lowest total efficiency goes from ${was} to ${is}.`]
      : portThatGivesWay(before, after)),
    `The parts are from the E24 series, with a Q of ${q}, and have no tolerance, self-resonance or pads.`,
  ];
}

function unstatedLosses(before: Source, after: Source): string[] {
  const { minReturnLossDb, maxVswr, minIsolationDb } = before.design.limits ?? {};
  const assessments = [before, after].map((source) => new Assessment(source, ignoreProgress));
  const unstated = [
    ...((minReturnLossDb ?? maxVswr) === undefined ? [['reflection', 'return loss'] as const] : []),
    ...(minIsolationDb === undefined && before.labels.length > 1
      ? [['transmission', 'isolation'] as const]
      : []),
  ];
  return unstated.map(([entries, name]) => {
    const [was, is] = assessments.map((assessment) => fixed(assessment.lowestLoss(entries)!.value, 1));
    return `The lowest ${name} goes from ${was} dB to ${is} dB.`;
  });
}

/** Detuning a strong port can lift a weak neighbour. */
function portThatGivesWay(before: Source, after: Source): string[] {
  const [was, is] = [before, after].map((source) => {
    const all = acrossBand(source).map(({ array }) => array.efficiencies().run(ignoreProgress));
    return source.labels.map((_, port) => min(all, (shares) => shares[port])!);
  });
  const port = greatest(was.keys(), (one) => was[one] - is[one])!;
  return was[port] - is[port] > NOTABLE_LOSS
    ? [
        `The efficiency of port ${elementName(before.labels, port)} falls from ${percent(was[port], 1)} to ${percent(is[port], 1)}.`,
      ]
    : [];
}
