import { fadingMagnitude } from '../core/analysis/channel/fadingPart';
import { hasApproximation } from '../core/engine/paperEquations';
import { recordedFrequencies } from '../core/model/antennaArray';
import type { Pair } from '../core/model/elements';
import { magnitudeAt } from '../core/numerics/matrix';
import type { Design } from '../document/design';
import { roundLike } from '../document/edits/edit';
import type { Span } from '../document/finding';
import { portSpan } from '../document/findings/correlatedPairs';
import { azimuthControls } from '../document/model/azimuthControls';
import { antennaLengths, sizeKey } from '../document/model/lengths';
import { resizingCentre } from '../document/model/outline';
import type { Source } from '../document/source';
import { pairFacts, portsWithoutPower, type PairFacts, type Study } from '../document/study';
import { describeLength, unitSymbol, wavelengthsPerUnit } from '../text/units';
import { oneLine } from '../text/wording';
import { curveAxes, type CurveAxes } from './curves/sweeper';
import { schematicOf, type Schematic } from './feed/schematic';
import { stepSliders, type StepSlider } from './feed/stepSliders';
import { namingOf, pairLabel, type Naming } from './portNames';
import { defaultLargestSize, roundUpToStep } from './sizeAxis';
import { summaryOf } from './summary';
import { viewFrequencies } from './tuning';

/** An element alone stands for itself and its most correlated partner. */
export type Selection = readonly [element: number, partner?: number];

export interface PairRow extends PairFacts {
  name: string;
  /** Absent for ports from files, whose positions are not known. */
  distanceText?: string;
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
  ports: number;
  naming: Naming;
  threshold: number;
  overThreshold: number;
  withoutPower: number;
  worstPairs: PairRow[];
  /** Absent for a single element. `row` is |ρ| of its first element with every port, from 0 to 255.
   * `fadingMagnitude` is the pair's |ρ| without the direct ray, where there is one. */
  selected?: PairRow & { spans: Span[]; row: Uint8Array; fadingMagnitude: number | undefined };
  sliders: { size?: Slider; length?: Slider; mean?: Slider; spread?: Slider };
  feed?: { schematic: Schematic; sliders: StepSlider[] };
  /** The one shown, for a design with poses. */
  pose?: { index: number; label: string; count: number };
  /** The frequency shown, where it is not the design's own. */
  hertz: number | null;
  /** In hertz: the one shown, the one that the text states, and those on offer. `isStated` by a band or by files. */
  frequency?: { shown: number; written?: number; choices: number[]; isStated: boolean };
  curveAxes: CurveAxes;
  hasApproximation: boolean;
  hasSize: boolean;

  hasNetwork: boolean;
  hasBearings: boolean;
  /** It has a frequency, and is checked at that one alone. */
  lacksBand: boolean;

  isFromS: boolean;
  whyNoCorrelation?: string;
}

/** `source` is the design as it is written, where `study` is at another frequency. */
export function overviewOf(study: Study, selection?: Selection, source: Source = study): Overview {
  const { ranking, threshold } = study;
  const { design, array, band } = source;
  const pair = array.whyNoCorrelation ? undefined : selectedPair(study, selection);
  const naming = namingOf(source);
  const choices = viewFrequencies(source);
  return {
    name: design.name && oneLine(design.name, 200),
    summary: summaryOf(source),
    ports: array.ports.length,
    whyNoCorrelation: array.whyNoCorrelation,
    naming,
    threshold,
    overThreshold: ranking.overThreshold,
    withoutPower: portsWithoutPower(study).length,
    worstPairs: ranking.groups.map(({ pairs, count }) => ({
      ...pairRow(study, naming, pairs[0]),
      count,
      equivalents: pairs,
    })),
    selected: pair && {
      ...pairRow(study, naming, pair),
      spans: pair.map((port) => portSpan(study, port)),
      row: rowLevels(study, pair[0]),
      fadingMagnitude: fadingMagnitude(study, pair),
    },
    sliders: slidersOf(source),
    feed: array.feeding && { schematic: schematicOf(source)!, sliders: stepSliders(source) },
    frequency:
      choices.length > 1
        ? {
            shown: study.array.hertz!,
            written: source.written.frequency === undefined ? undefined : array.hertz,
            choices: [...new Set([...choices, study.array.hertz!])].sort((a, b) => a - b),
            isStated: Boolean(band ?? recordedFrequencies(array)),
          }
        : undefined,
    curveAxes: curveAxes(source),
    hasApproximation: hasApproximation(source),
    hasSize: array.geometry !== undefined,

    hasNetwork: array.network !== undefined,
    hasBearings: design.bearings !== undefined,
    lacksBand: array.hertz !== undefined && !band,
    pose: study.pose && { ...study.pose, count: source.poses!.rotations.length },
    hertz: study.array.hertz === array.hertz ? null : study.array.hertz!,
    isFromS: !array.fields,
  };
}

export function rowLevels({ matrix }: Study, port: number): Uint8Array {
  return Uint8Array.from({ length: matrix.size }, (_, other) =>
    Math.round(255 * Math.min(1, magnitudeAt(matrix, port, other))),
  );
}

function pairRow(study: Study, naming: Naming, pair: Pair): PairRow {
  const facts = pairFacts(study, pair);
  const distanceText = study.array.geometry ? describeLength(study.design, facts.distance) : undefined;
  return { ...facts, name: pairLabel(naming, pair), distanceText, count: 1, equivalents: [pair] };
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

function slidersOf(source: Source): Overview['sliders'] {
  const { design } = source;
  const { mean, spread } = azimuthControls(design);
  const [min, max] = mean && mean.value > 180 ? [0, 360] : [-180, 180];
  return {
    size: resizingCentre(design) && sizeSlider(source),
    length: lengthSlider(design),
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

function sizeSlider(source: Source): Slider | undefined {
  const { design, array } = source;
  const key = sizeKey(design);
  if (!array.geometry || !(key || array.geometry.size > 0)) return undefined;
  const perUnit = wavelengthsPerUnit(design);
  const [size, max] = [array.geometry.size / perUnit, defaultLargestSize(source) / perUnit];
  const step = roundUpToStep(max / 500);
  const label = key === 'spacing' ? 'Spacing d' : key ? 'Radius R' : 'Size R';
  return { label, unit: ` ${unitSymbol(design)}`, value: roundLike(size, size, 6), min: step, max, step };
}

/** From a tenth of a wavelength, so that its ends stay where they are under the thumb. */
function lengthSlider(design: Design): Slider | undefined {
  const [first] = antennaLengths(design);
  if (!first) return undefined;
  const half = 0.5 / wavelengthsPerUnit(design);
  const max = half * Math.ceil(first.length / half + 0.25);
  const step = roundUpToStep(max / 500);
  const [low, high] = [Math.min(half / 5, first.length), max].map((end) => step * Math.ceil(end / step));
  return { label: 'Length', unit: ` ${unitSymbol(design)}`, value: first.length, min: low, max: high, step };
}
