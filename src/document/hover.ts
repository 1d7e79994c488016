import { findNodeAtOffset, getNodePath, type JSONPath, type Node } from 'jsonc-parser';
import { decorrelationDistance } from '../core/analysis/channel/decorrelation';
import { rmsSpread } from '../core/analysis/channel/spread';
import { bareAntennas } from '../core/model/antennaArray';
import type { Pair } from '../core/model/elements';
import { degrees, wrap } from '../core/numerics/angles';
import { magnitudeAt } from '../core/numerics/matrix';
import { ignoreProgress, type Progress } from '../core/numerics/progress';
import type { Vector } from '../core/numerics/vector';
import { describeLength, wavelengthsPerUnit } from '../text/units';
import { counted, fixed, listed, oneLine, significant } from '../text/wording';
import { atFrequencyIn } from './bandStudy';
import type { Design } from './design';
import { stepSection } from './feed/hover';
import { describeFields, describeNetwork, type Fact } from './files/describe';
import { baseName, isFilePath } from './files/references';
import type { Span } from './finding';
import type { HoverSection } from './hoverSection';
import { isLengthPath, lengthAt } from './model/lengths';
import { CDL_XPR_DB } from './model/presets';
import { elementName, pairName, rowNoun } from './names';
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
      ? [channelSection(study, progress)]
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
  return [
    [heading, '|ρ|', 'Phase', 'ECC', ...(study.array.geometry ? ['Distance'] : [])],
    ...rows.map(([name, pair]) => {
      const { magnitude, phaseDegrees, ecc, distance } = pairFacts(study, pair);
      return [
        name,
        fixed(magnitude, 3),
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

function channelSection({ design, threshold, channel }: Study, progress: Progress): HoverSection {
  const azimuth = rmsSpread(channel, 'azimuth');
  const zenith = rmsSpread(channel, 'zenith');
  const angle = (value: number): string => `${significant(Number(degrees(value).toFixed(4)))}°`;
  const [cos, sin] = [Math.cos(azimuth.mean), Math.sin(azimuth.mean)];
  const directions: [string, Vector][] = [
    ['Across the mean azimuth', [-sin, cos, 0]],
    ['Along the mean azimuth', [cos, sin, 0]],
    ['Vertically', [0, 0, 1]],
  ];
  const rows = directions.map(([name, direction]) => {
    const { found, size } = decorrelationDistance(channel, direction, threshold, progress);
    return [
      name,
      found
        ? describeLength(design, size)
        : size === Infinity
          ? 'never'
          : `not within ${significant(size, 2)} λ`,
    ];
  });
  return {
    title: `RMS spread ${angle(azimuth.spread)} in azimuth, ${angle(zenith.spread)} in zenith`,
    note: `About azimuth ${angle(wrap(azimuth.mean))} and zenith ${angle(zenith.mean)}.${xprNote(design)}`,
    table: [['Two isotropic elements', `|ρ| falls to ${threshold} at`], ...rows],
  };
}

function xprNote({ channel: { preset, xprDb } }: Design): string {
  const tabulated = CDL_XPR_DB[preset ?? ''];
  if (tabulated === undefined || xprDb !== undefined) return '';
  return ` If the far end of this ${preset} link is one vertical antenna, set "xprDb" to ${tabulated}. With a balanced dual-polarised one, leave it at 0.`;
}
