import { findNodeAtOffset, getNodePath, type JSONPath, type Node } from 'jsonc-parser';
import { fadingMagnitude } from '../core/analysis/channel/fadingPart';
import { bareAntennas } from '../core/model/antennaArray';
import { directRayOf } from '../core/model/directRay';
import type { Pair } from '../core/model/elements';
import { magnitudeAt } from '../core/numerics/matrix';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { describeLength, wavelengthsPerUnit } from '../text/units';
import { counted, fixed, listed, oneLine } from '../text/wording';
import { atFrequencyIn } from './bandStudy';
import { channelSections } from './channelHover';
import { stepSection } from './feed/hover';
import { describeFields, describeNetwork, type Fact } from './files/describe';
import { baseName, isFilePath } from './files/references';
import type { Span } from './finding';
import type { HoverSection } from './hoverSection';
import { isLengthPath, lengthAt } from './model/lengths';
import { elementName, pairName, rowNoun } from './names';
import { posesSections } from './posesHover';
import { markOf } from './reading/tree';
import { portsAtOffset } from './selection';
import { pairFacts, type Study } from './study';

/** All of it is plain text. */
export interface Hover {
  span: Span;
  sections: HoverSection[];
}

const ROWS = 5;
const MAX_PORTS = 2;

export function hoverAt(study: Study, offset: number, progress: Progress): Hover | undefined {
  const found = findNodeAtOffset(study.root, offset);
  if (!found) return undefined;
  const property =
    found.type === 'property' ? found : found.parent?.type === 'property' ? found.parent : undefined;
  const node = property?.children![1] ?? found;
  const [topKey, index] = getNodePath(node);
  const sections = isFilePath(getNodePath(node))
    ? fileSections(study, getNodePath(node))
    : topKey === 'channel'
      ? channelSections(study, progress)
      : topKey === 'poses'
        ? posesSections(study, progress)
        : topKey === 'array'
          ? [...lengthSections(study, node), ...correlationSections(study, offset)]
          : topKey === 'feed' && typeof index === 'number'
            ? [stepSection(study, index, progress) ?? []].flat()
            : [];
  return sections.length > 0 ? { span: markOf(node), sections } : undefined;
}

function fileSections({ data, array }: Study, path: JSONPath): HoverSection[] {
  const section = (title: string, [[, format], ...facts]: Fact[]): HoverSection[] => [
    { title: oneLine(title), table: [['Format', format], ...facts], isList: true },
  ];
  if (path[0] === 'feed') return section('Block', describeNetwork(data.blocks.get(path[1] as number)!));
  if (path[1] === 'network') return section('Network', describeNetwork(data.network!));
  const index = data.uses.findIndex(({ at }) => at.every((step, depth) => path[depth] === step));
  if (index < 0) return [];
  const { fields, mounting } = data.uses[index];
  const title = listed(
    fields.files.map((file) => baseName(file.path)),
    'and',
  );
  return section(
    title,
    describeFields(
      fields,
      array.hertz,
      mounting ? undefined : bareAntennas(array).efficiencies().run(ignoreProgress)[index],
    ),
  );
}

function lengthSections({ design }: Study, node: Node): HoverSection[] {
  const path = getNodePath(node);
  if (node.children || !isLengthPath(path)) return [];
  const title = describeLength(design, lengthAt(design, path) * wavelengthsPerUnit(design), 5);
  return [{ title, note: design.frequency ? undefined : 'Add "unit" and "frequency" to see it in mm.' }];
}

function pairTable(study: Study, heading: string, rows: [name: string, pair: Pair][]): string[][] {
  const hasRay = directRayOf(study.channel) !== undefined;
  return [
    [
      heading,
      '|ρ|',
      ...(hasRay ? ['Fading |ρ|'] : []),
      'Phase',
      'ECC',
      ...(study.array.geometry ? ['Distance'] : []),
    ],
    ...rows.map(([name, pair]) => {
      const { magnitude, phaseDegrees, ecc, distance } = pairFacts(study, pair);
      return [
        name,
        fixed(magnitude, 3),
        ...(hasRay ? [fixed(fadingMagnitude(study, pair)!, 3)] : []),
        `${fixed(phaseDegrees, 1)}°`,
        fixed(ecc, 3),
        ...(study.array.geometry ? [describeLength(study.design, distance)] : []),
      ];
    }),
  ];
}

function correlationSections(study: Study, offset: number): HoverSection[] {
  if (study.labels.length < 2 || study.array.whyNoCorrelation) return [];
  const { matrix, labels, ranking, threshold } = study;
  const caveat = study.words.pairsNote;
  const ports = portsAtOffset(study, offset).slice(0, MAX_PORTS);
  if (ports.length === 0) {
    const rows = ranking.groups
      .slice(0, ROWS)
      .map(({ pairs: [pair], count }): [string, Pair] => [
        pairName(labels, pair) + (count > 1 ? ` (×${count})` : ''),
        pair,
      ]);
    const note = `${counted(ranking.overThreshold, 'pair')} above ${threshold}${atFrequencyIn(study.design, study.array.hertz)}.${caveat ? ` ${caveat}` : ''}`;
    return [
      { title: 'Most correlated pairs', note, table: pairTable(study, `${rowNoun(study.array)}s`, rows) },
    ];
  }
  return ports.map((port) => {
    const rows = [...labels.keys()]
      .filter((other) => other !== port)
      .sort((a, b) => magnitudeAt(matrix, port, b) - magnitudeAt(matrix, port, a))
      .slice(0, ROWS)
      .map((other): [string, Pair] => [elementName(labels, other), [port, other]]);
    return {
      title: `${rowNoun(study.array)} ${elementName(labels, port)}: most correlated partners${atFrequencyIn(study.design, study.array.hertz)}`,
      note: caveat,
      table: pairTable(study, 'Partner', rows),
    };
  });
}
