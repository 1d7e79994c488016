import { magnitudeAt } from '../core/numerics/matrix';
import type { Pair } from '../core/model/model';
import { paperCase } from '../core/engine/paper/paperCase';
import { roundLike } from '../document/edits/edit';
import type { Span } from '../document/finding';
import { portSpan } from '../document/findings/correlatedPairs';
import { azimuthControls } from '../document/model/azimuthControls';
import { sizeKey } from '../document/model/lengths';
import { pairName } from '../document/names';
import { pairFacts, portsWithoutPower, type PairFacts, type Study } from '../document/study';
import { describeLength, unitSymbol, wavelengthsPerUnit } from '../text/units';
import { counted, oneLine, significant } from '../text/wording';
import { defaultLargestSize, roundUpToStep, sizeSymbol } from './sizeAxis';

/** An element alone stands for itself and its most correlated partner. */
export type Selection = readonly [element: number, partner?: number];

export interface PairRow extends PairFacts {
  name: string;
  distanceText: string;
  /** How many pairs share this |ρ| and distance, and the first few of them. */
  count: number;
  equivalents: Pair[];
}

export interface Slider {
  label: string;
  unit: string;
  value: number;
  min: number;
  max: number;
  step: number;
}

/** What the preview shows of a design, apart from its plots. */
export interface Overview {
  name?: string;
  summary: string;
  /** Absent when elements only have their numbers. */
  labels?: string[];
  threshold: number;
  overThreshold: number;
  withoutPower: number;
  worstPairs: PairRow[];
  /** Absent for a single element. */
  selected?: PairRow & { spans: Span[] };
  sliders: { size?: Slider; mean?: Slider; spread?: Slider };
  sizeAxis: string;
  hasApproximation: boolean;
}

export function overviewOf(study: Study, selection?: Selection): Overview {
  const { design, model, labels, ranking, threshold } = study;
  const pair = selectedPair(study, selection);
  return {
    name: design.name && oneLine(design.name, 200),
    summary: summaryOf(study),
    labels: labels.some((label, port) => label !== String(port + 1))
      ? labels.map((label) => oneLine(label))
      : undefined,
    threshold,
    overThreshold: ranking.overThreshold,
    withoutPower: portsWithoutPower(study).length,
    worstPairs: ranking.groups.map(({ pairs, count }) => ({
      ...pairRow(study, pairs[0]),
      count,
      equivalents: pairs,
    })),
    selected: pair && { ...pairRow(study, pair), spans: pair.map((port) => portSpan(study, port)) },
    sliders: slidersOf(study),
    sizeAxis: `${sizeSymbol(design)}/λ`,
    hasApproximation: paperCase(model) !== undefined,
  };
}

function summaryOf({ design, model }: Study): string {
  const { channel, array } = design;
  const { mean, spread } = azimuthControls(design);
  const cluster = [mean, spread].flatMap((control) =>
    control ? [`${control.symbol} = ${significant(control.value, 4)}°`] : [],
  );
  const source = channel.preset ?? (cluster.join(', ') || counted(model.channel.clusters.length, 'cluster'));
  const size = `${sizeKey(design) ? '' : 'overall '}${sizeSymbol(design)} = ${describeLength(design, model.size)}`;
  const parts = [
    `${counted(model.ports.length, 'element')}, ${array.type}`,
    size,
    channel.azimuth && !mean ? 'all azimuths' : source,
  ];
  return [...parts, ...(model.method === 'approximate' ? ['approximate'] : [])].join(' · ');
}

function pairRow(study: Study, pair: Pair): PairRow {
  const facts = pairFacts(study, pair);
  const distanceText = describeLength(study.design, facts.distance);
  return { ...facts, name: pairName(study.labels, pair), distanceText, count: 1, equivalents: [pair] };
}

/** Falls back to the worst pair when nothing is selected, or the selection no longer exists. */
export function selectedPair({ matrix, ranking }: Study, selection?: Selection): Pair | undefined {
  const [element = Infinity, partner] = selection ?? [];
  if (element >= matrix.size || matrix.size < 2) return ranking.groups.at(0)?.pairs[0];
  if (partner !== undefined && partner !== element && partner < matrix.size) return [element, partner];
  let best = element === 0 ? 1 : 0;
  for (let other = best; other < matrix.size; other++) {
    if (other !== element && magnitudeAt(matrix, element, other) > magnitudeAt(matrix, element, best) + 1e-9)
      best = other;
  }
  return [element, best];
}

function slidersOf(study: Study): Overview['sliders'] {
  const { design, model } = study;
  const { mean, spread } = azimuthControls(design);
  const perUnit = wavelengthsPerUnit(design);
  const largest = defaultLargestSize(study) / perUnit;
  const step = roundUpToStep(largest / 500);
  const key = sizeKey(design);
  const label = key === 'spacing' ? 'Spacing d' : key ? 'Radius R' : 'Overall R';
  const value = roundLike(model.size / perUnit, model.size / perUnit, 6);
  const [min, max] = mean && mean.value > 180 ? [0, 360] : [-180, 180];
  return {
    size:
      key || model.size > 0
        ? { label, unit: ` ${unitSymbol(design)}`, value, min: step, max: largest, step }
        : undefined,
    mean: mean && { label: 'Mean φ', unit: '°', value: mean.value, min, max, step: 1 },
    spread: spread && {
      label: `Spread ${spread.symbol}`,
      unit: '°',
      value: spread.value,
      min: 0,
      max: spread.value > 60 ? 180 : 60,
      step: 0.5,
    },
  };
}
