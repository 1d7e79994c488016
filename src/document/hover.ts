import { findNodeAtOffset, getNodePath, type Node } from 'jsonc-parser';
import { degrees, wrap } from '../core/numerics/angles';
import { decorrelationDistance } from '../core/analysis/channel/decorrelation';
import { rmsSpread } from '../core/analysis/channel/spread';
import { magnitudeAt } from '../core/numerics/matrix';
import type { Pair } from '../core/model/model';
import type { Progress } from '../core/numerics/progress';
import type { Vector } from '../core/numerics/vector';
import type { Span } from './finding';
import { isLengthPath } from './model/lengths';
import { markOf } from './reading/tree';
import { portsAt } from './selection';
import { elementName, pairName } from './names';
import { pairFacts, type Study } from './study';
import { describeLength, wavelengthsPerUnit } from '../text/units';
import { counted, fixed, significant } from '../text/wording';

/** All of it is plain text. */
export interface Hover {
  span: Span;
  sections: HoverSection[];
}

export interface HoverSection {
  title: string;
  note?: string;
  /** The first row is the header. */
  table?: string[][];
}

const ROWS = 5;
const MAX_PORTS = 2;

export function hoverAt(study: Study, offset: number, progress: Progress): Hover | undefined {
  const found = findNodeAtOffset(study.root, offset);
  if (!found) return undefined;
  const property =
    found.type === 'property' ? found : found.parent?.type === 'property' ? found.parent : undefined;
  const node = property?.children![1] ?? found;
  const [topKey] = getNodePath(node);
  const sections =
    topKey === 'channel'
      ? [channelSection(study, progress)]
      : topKey === 'array'
        ? [...lengthSections(study, node), ...correlationSections(study, offset)]
        : [];
  return sections.length > 0 ? { span: markOf(node), sections } : undefined;
}

function lengthSections({ design }: Study, node: Node): HoverSection[] {
  if (node.type !== 'number' || !isLengthPath(getNodePath(node))) return [];
  const title = describeLength(design, node.value * wavelengthsPerUnit(design), 5);
  return [{ title, note: design.frequency ? undefined : 'Add "unit" and "frequency" to see it in mm.' }];
}

function pairTable(study: Study, heading: string, rows: [name: string, pair: Pair][]): string[][] {
  return [
    [heading, '|ρ|', 'Phase', 'ECC', 'Distance'],
    ...rows.map(([name, pair]) => {
      const { magnitude, phaseDegrees, ecc, distance } = pairFacts(study, pair);
      return [
        name,
        fixed(magnitude, 3),
        `${fixed(phaseDegrees, 1)}°`,
        fixed(ecc, 3),
        describeLength(study.design, distance),
      ];
    }),
  ];
}

function correlationSections(study: Study, offset: number): HoverSection[] {
  const { matrix, labels, ranking, threshold } = study;
  if (matrix.size < 2) return [];
  const ports = portsAt(study, offset).slice(0, MAX_PORTS);
  if (ports.length === 0) {
    const rows = ranking.groups
      .slice(0, ROWS)
      .map(({ pairs: [pair], count }): [string, Pair] => [
        pairName(labels, pair) + (count > 1 ? ` (×${count})` : ''),
        pair,
      ]);
    const note = `${counted(ranking.overThreshold, 'pair')} above ${threshold}.`;
    return [{ title: 'Most correlated pairs', note, table: pairTable(study, 'Elements', rows) }];
  }
  return ports.map((port) => {
    const rows = [...labels.keys()]
      .filter((other) => other !== port)
      .sort((a, b) => magnitudeAt(matrix, port, b) - magnitudeAt(matrix, port, a))
      .slice(0, ROWS)
      .map((other): [string, Pair] => [elementName(labels, other), [port, other]]);
    return {
      title: `Element ${elementName(labels, port)}: most correlated partners`,
      table: pairTable(study, 'Partner', rows),
    };
  });
}

function channelSection({ model, design, threshold }: Study, progress: Progress): HoverSection {
  const azimuth = rmsSpread(model.channel, 'azimuth');
  const zenith = rmsSpread(model.channel, 'zenith');
  const angle = (value: number): string => `${significant(Number(degrees(value).toFixed(4)))}°`;
  const [cos, sin] = [Math.cos(azimuth.mean), Math.sin(azimuth.mean)];
  const directions: [string, Vector][] = [
    ['Across the mean azimuth', [-sin, cos, 0]],
    ['Along the mean azimuth', [cos, sin, 0]],
    ['Vertically', [0, 0, 1]],
  ];
  const rows = directions.map(([name, direction]) => {
    const { found, size } = decorrelationDistance(model.channel, direction, threshold, progress);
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
    note: `About azimuth ${angle(wrap(azimuth.mean))} and zenith ${angle(zenith.mean)}.`,
    table: [['Two isotropic elements', `|ρ| falls to ${threshold} at`], ...rows],
  };
}
