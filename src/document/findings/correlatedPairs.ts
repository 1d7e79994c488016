import type { PairGroup } from '../../core/engine/correlation/ranking';
import type { Finding, Span } from '../finding';
import { sitePath, sizePath } from '../model/lengths';
import type { Source } from '../reading/read';
import { keyOrValueAt } from '../reading/tree';
import { elementName, pairName } from '../names';
import { type Study } from '../study';
import { describeLength } from '../../text/units';
import { counted, fixed } from '../../text/wording';
import { causesIn } from './cause';

const SHOWN_GROUPS = 10;
const NAMED_EQUIVALENTS = 3;

/** A length is marked at its key, which leaves the hover on its value free of a stack of warnings. */
export function portSpan({ root, design, model }: Source, port: number): Span {
  return keyOrValueAt(root, sitePath(design, model.ports[port].site));
}

export function correlatedPairs(study: Study): Finding[] {
  const { ranking, threshold, labels, design } = study;
  const shown = ranking.groups.filter(({ magnitude }) => magnitude > threshold).slice(0, SHOWN_GROUPS);
  if (shown.length === 0) return [];
  const causeOf = causesIn(study.model);
  const findings = shown.map((group): Finding => {
    const [pair] = group.pairs;
    const span = portSpan(study, pair[0]);
    const apart = group.distance > 0 ? `, ${describeLength(design, group.distance)} apart,` : '';
    const related = [...new Set(group.pairs.flat())]
      .map((port) => ({
        span: portSpan(study, port),
        message: `${port === pair[1] ? 'Its partner,' : 'Likewise,'} element ${elementName(labels, port)}`,
      }))
      .filter((other) => other.span.offset !== span.offset);
    return {
      code: 'high-correlation',
      severity: 'warning',
      message: `Elements ${pairName(labels, pair)}${apart} have |ρ| = ${fixed(group.magnitude, 3)}, above ${threshold}: ${causeOf(pair)}.${equivalents(group)}`,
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
