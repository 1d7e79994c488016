import { NotApplicable } from '../core/model/antennaArray';
import { isTilted, turnedVector } from '../core/model/geometry/orientation';
import { withoutFeed } from '../document/feed/fedScenario';
import type { Source } from '../document/source';
import { SPEED_OF_LIGHT } from '../text/frequency';
import { oneLine } from '../text/wording';
import { necWires } from './necWires';

// A card has 80 columns, and NEC would take the rest of a longer comment for a card of its own.
const COMMENT_BYTES = 76;
const PATTERN_STEP = 5;

/** A NEC-2 deck in metres, which drives each port in turn with the other ports terminated. */
export function necDeck(source: Source, title: string): string[] {
  const { array, labels } = withoutFeed(source);
  const { metal, hertz = SPEED_OF_LIGHT } = array;
  if (!metal)
    throw new NotApplicable(
      'This design has no metal to write. Give its elements an "antenna", in place of a pattern or files.',
    );
  const { ohms, orientation } = metal;
  const { hasGround, plates } = metal.shapes.structure;
  const { wires, ports } = necWires(metal);
  const isTurnable = !hasGround || !isTilted(orientation);
  const metres = (length: number): number => rounded((Number(length.toFixed(10)) * SPEED_OF_LIGHT) / hertz);
  const remarks = [
    title,
    'Written by Antenna Array Correlation. Lengths are in metres.',
    ...(array.hertz ? [] : ['The design has no frequency, so its wavelength is taken as 1 m.']),
    ...(isTurnable ? [] : ["NEC's ground is level, so the design's orientation is left out."]),
    ...(source.array.feeding
      ? ["The design's feed network is left out, so these are the antennas' own ports."]
      : []),
    ...(plates.length > 0 ? ['Plates are wire grids, on which NEC-2 does not conserve power.'] : []),
    `Each port has ${ohms} ohms in series, and is driven in turn with 1 V.`,
    `With port n driven, S(m,n) = (1 if m = n, else 0) - ${2 * ohms} I(m).`,
    ...ports.map(({ tag, segment }, port) => {
      const name = labels[port] === String(port + 1) ? '' : ` (${oneLine(labels[port])})`;
      return `Port ${port + 1}${name}: tag ${tag}, segment ${segment}`;
    }),
  ];
  const [thetas, phis] = [hasGround ? 90 : 180, 360].map((span) => span / PATTERN_STEP + 1);
  return [
    ...remarks.flatMap(commentCards),
    'CE',
    ...wires.map(({ from, to, radius, segments }, index) => {
      const ends = [from, to].flatMap((point) => (isTurnable ? turnedVector(point, orientation) : point));
      return `GW ${index + 1} ${segments} ${[...ends, radius].map(metres).join(' ')}`;
    }),
    ...(hasGround ? ['GE 1', 'GN 1'] : ['GE 0']),
    ...wires.flatMap(({ conductivity }, index) =>
      conductivity ? [`LD 5 ${index + 1} 0 0 ${rounded(conductivity)}`] : [],
    ),
    ...ports.map(({ tag, segment }) => `LD 4 ${tag} ${segment} ${segment} ${ohms} 0`),
    `FR 0 1 0 0 ${hertz / 1e6} 0`,
    ...ports.flatMap(({ tag, segment }) => [
      `EX 0 ${tag} ${segment} 0 1 0`,
      `RP 0 ${thetas} ${phis} 1000 0 0 ${PATTERN_STEP} ${PATTERN_STEP}`,
    ]),
    'EN',
  ].map((card) => `${card}\n`);
}

const rounded = (value: number): number => Number(value.toPrecision(7));

function commentCards(text: string): string[] {
  const lines = [''];
  for (const character of oneLine(text, 200)) {
    if (new TextEncoder().encode(lines.at(-1) + character).length > COMMENT_BYTES) lines.push('');
    lines[lines.length - 1] += character;
  }
  return lines.map((line) => `CM ${line}`);
}
