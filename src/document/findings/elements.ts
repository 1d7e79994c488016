import { group } from 'd3-array';
import { positionOf } from '../../core/model/elements';
import type { Finding } from '../finding';
import { elementName, elementNames, rowNoun } from '../names';
import type { Source } from '../source';
import { portsWithoutPower, type Study } from '../study';
import { SAME_PLACE } from './cause';
import { portSpan } from './correlatedPairs';

const MAX_FINDINGS = 5;

export function coincidentElements(study: Source): Finding[] {
  const elements = study.array.fields?.elements;
  if (!elements) return [];
  const alike = group(
    elements.ports.keys(),
    (port) => elements.ports[port].antenna,
    (port) => String(positionOf(elements, port).map((value) => Math.round(value / SAME_PLACE))),
  );
  return [...alike.values()]
    .flatMap((places) => [...places.values()].filter((ports) => ports.length > 1))
    .slice(0, MAX_FINDINGS)
    .map((ports) => ({
      code: 'coincident-elements',
      severity: 'warning',
      message: study.array.geometry
        ? `Elements ${elementNames(study.labels, ports)} are at the same position and have the same pattern, so they act as one. Move or slant them apart.`
        : `Ports ${elementNames(study.labels, ports)} have the same far field, so they act as one. Give each its own file, or its "origin".`,
      span: portSpan(study, ports[1]),
      related: [
        { span: portSpan(study, ports[0]), message: `Element ${elementName(study.labels, ports[0])}` },
      ],
    }));
}

export function elementsWithoutPower(study: Study): Finding[] {
  const zeroPower = portsWithoutPower(study);
  const advice = study.array.feeding ? 'Check the feed, or turn' : 'Turn';
  const byPlace =
    zeroPower.length > MAX_FINDINGS
      ? [zeroPower]
      : [...group(zeroPower, (port) => portSpan(study, port).offset).values()];
  return byPlace.map((ports) => ({
    code: 'no-power',
    severity: 'warning',
    message:
      ports.length === 1
        ? `${rowNoun(study.array)} ${elementNames(study.labels, ports)} receives no power, so its correlations are given as 0. ${advice} it towards the channel.`
        : `${rowNoun(study.array)}s ${elementNames(study.labels, ports)} receive no power, so their correlations are given as 0. ${advice} them towards the channel.`,
    span: portSpan(study, ports[0]),
  }));
}
