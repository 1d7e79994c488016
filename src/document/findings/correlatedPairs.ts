import type { JSONPath } from 'jsonc-parser';
import type { PairGroup } from '../../core/engine/correlation/ranking';
import type { Pair } from '../../core/model/elements';
import { describeLength } from '../../text/units';
import { counted, fixed } from '../../text/wording';
import { atFrequencyIn, type BandStudy } from '../bandStudy';
import type { Finding, Span } from '../finding';
import { sitePath, sizePath } from '../model/lengths';
import { elementName, inPoseOf, pairName, rowNoun } from '../names';
import { keyOrValueAt } from '../reading/tree';
import type { Source } from '../source';
import type { Study } from '../study';
import { describePairs } from './cause';

const SHOWN_GROUPS = 10;
const NAMED_EQUIVALENTS = 3;

/** A length is marked at its key, which leaves the hover on its value free of a stack of warnings. */
export function portSpan({ root, design, array }: Source, port: number): Span {
  return keyOrValueAt(root, sitePath(design, array.ports[port].site));
}

/** The key that sets these two apart, where it is not the one that places the first. */
function keyBetween({ design, array: { ports, layout } }: Source, pair: Pair): JSONPath | undefined {
  const { array } = design;
  const [first, second] = pair.map((port) => ports[port].site);
  if (first === second) {
    const own = array.type === 'custom' && 'slants' in array.elements[first];
    return own ? ['array', 'elements', first, 'slants'] : ['element', 'slants'];
  }
  if ((array.type !== 'rectangular' && array.type !== 'cylindrical') || array.rowSpacing === undefined)
    return undefined;
  return (first - second) % (layout.positions.length / array.rows) === 0
    ? ['array', 'rowSpacing']
    : undefined;
}

export function pairSpan(source: Source, pair: Pair): Span {
  const path = keyBetween(source, pair);
  return path ? keyOrValueAt(source.root, path) : portSpan(source, pair[0]);
}

export function correlatedPairs(study: Study, { ranking, scenarioOf }: BandStudy): Finding[] {
  const { threshold, labels, design, array, words } = study;
  const shown = ranking.groups.filter(({ magnitude }) => magnitude > threshold).slice(0, SHOWN_GROUPS);
  const describe = describePairs();
  const findings = shown.map((group): Finding => {
    const [pair] = group.pairs;
    const span = pairSpan(study, pair);
    const apart =
      group.distance > 0 && array.geometry ? `, ${describeLength(design, group.distance)} apart,` : '';
    const related = (keyBetween(study, pair) ? [] : [...new Set(group.pairs.flat())])
      .map((port) => ({
        span: portSpan(study, port),
        message: `${port === pair[1] ? 'Its partner,' : 'Likewise,'} ${rowNoun(array).toLowerCase()} ${elementName(labels, port)}`,
      }))
      .filter((other) => other.span.offset !== span.offset);
    const value = `|ρ| = ${fixed(group.magnitude, 3)}${words.qualifier}${atFrequencyIn(design, scenarioOf(pair).array.hertz)}${inPoseOf(study)}`;
    const cause = words.basis
      ? `. That is ${words.basis}`
      : array.geometry
        ? `: ${describe(scenarioOf(pair), pair)}`
        : ': their patterns are alike where the power arrives';
    return {
      code: 'high-correlation',
      severity: 'warning',
      message: `${rowNoun(array)}s ${pairName(labels, pair)}${apart} have ${value}, above ${threshold}${cause}.${equivalents(group)}`,
      span,
      related,
    };
  });

  const rest = ranking.overThreshold - shown.reduce((sum, { count }) => sum + count, 0);
  if (rest <= 0) return findings;
  const upTo = fixed((ranking.groups[shown.length] ?? shown.at(-1)).magnitude, 3);
  const message = `${counted(rest, 'more pair')} ${rest === 1 ? 'is' : 'are'} above ${threshold}, with |ρ| up to ${upTo}. The preview shows them all.`;
  const span = keyOrValueAt(study.root, sizePath(design));
  return [...findings, { code: 'more-correlated-pairs', severity: 'info', message, span }];
}

function equivalents({ pairs, count }: PairGroup): string {
  if (count === 1) return '';
  const named = pairs.slice(1, 1 + NAMED_EQUIVALENTS).map(([m, n]) => `${m + 1}–${n + 1}`);
  const others = count - 1 - named.length;
  return ` The same for ${named.join(', ')}${others > 0 ? ` and ${counted(others, 'more pair')}` : ''}.`;
}

/** For the editor: the worst pair on each key stands for the others there, which it lists as related. */
export function oneWarningForEachKey(findings: Finding[]): Finding[] {
  const leaders = new Map<number, Finding>();
  const followers = new Map<Finding, Finding[]>();
  for (const finding of findings) {
    const leader = leaders.get(finding.span.offset);
    if (leader && /^(high-correlation|more-correlated-pairs)$/.test(finding.code))
      followers.get(leader)!.push(finding);
    else {
      followers.set(finding, []);
      if (finding.code === 'high-correlation') leaders.set(finding.span.offset, finding);
    }
  }
  return Array.from(followers, ([finding, others]) => {
    if (others.length === 0) return finding;
    const related = others.map(({ span, message }) => ({
      span,
      message: message.replace(/, above [^]*/, ''),
    }));
    return {
      ...finding,
      message: `${finding.message} Other pairs are above it too.`,
      related: [...(finding.related ?? []), ...related],
    };
  });
}
