import { Assessment } from '../../core/analysis/requirements/assessment';
import { isUnchecked, type Requirement } from '../../core/analysis/requirements/requirement';
import type { Caveat, FigureName } from '../../core/model/antennaArray';
import { describeFrequency } from '../../text/frequency';
import { fixed, percent } from '../../text/wording';
import type { FindingCode } from '../codes';
import type { Limits } from '../schema/realAntennas';
import type { Source } from '../source';

/** A requirement as a design states it. */
export interface StatedRequirement extends Requirement {
  /** Its place in the design, such as "limits.maxEcc". */
  key: string;
  /** The finding that reports it, by which it can be silenced too. */
  code: FindingCode;
  /** "Isolation" */
  name: string;
  /** "at least 15 dB" */
  limit: string;
  /** "an isolation of at least 15 dB" */
  phrase: string;
  format(value: number): string;
  /** Whose caveats it shares. */
  figure?: FigureName;
  /** Those of its own, where it is met. */
  caveatsIfMet?(): Caveat[];
  /** It must hold in the design's poses. */
  dependsOnChannel?: boolean;
  /** The highest |ρ| that meets it, where it is about |ρ| alone. */
  correlationLimit?: number;
}

interface LimitRule extends Pick<
  StatedRequirement,
  'code' | 'name' | 'isFloor' | 'scale' | 'format' | 'figure' | 'dependsOnChannel'
> {
  /** "an isolation" */
  noun: string;
  measure(assessment: Assessment, source: Source, enough: number): ReturnType<Requirement['measure']>;
}

const IN_DECIBELS = {
  format: (value: number) => `${fixed(value, 2)} dB`,
  scale: (value: number) => value / 20,
};
export const AS_RATIO = { format: (value: number) => fixed(value, 3), scale: (value: number) => value };
// A port that returns all its power has no finite VSWR.
const HIGHEST_VSWR = 9999;

const RESONANCE = 'the feed resonates without loss';

const RULES: Record<keyof Limits, LimitRule> = {
  maxEcc: {
    ...AS_RATIO,
    code: 'high-ecc',
    name: 'ECC',
    noun: 'an ECC',
    figure: 'correlation',
    isFloor: false,
    scale: Math.sqrt,
    dependsOnChannel: true,
    measure: (assessment) => converted(worstCorrelation(assessment), (magnitude) => magnitude ** 2),
  },
  minIsolationDb: {
    ...IN_DECIBELS,
    code: 'low-isolation',
    name: 'Isolation',
    noun: 'an isolation',
    figure: 'isolation',
    isFloor: true,
    measure: (assessment) => lowestLoss(assessment, 'transmission'),
  },
  minReturnLossDb: {
    ...IN_DECIBELS,
    code: 'low-return-loss',
    name: 'Return loss',
    noun: 'a return loss',
    figure: 'returnLoss',
    isFloor: true,
    measure: (assessment) => lowestLoss(assessment, 'reflection'),
  },
  maxVswr: {
    code: 'high-vswr',
    name: 'VSWR',
    noun: 'a VSWR',
    figure: 'returnLoss',
    isFloor: false,
    format: (value) => fixed(value, 2),
    scale: (vswr) => (vswr - 1) / (vswr + 1),
    measure: (assessment) => converted(lowestLoss(assessment, 'reflection'), vswrOf),
  },
  minEfficiency: {
    ...AS_RATIO,
    code: 'low-efficiency',
    name: 'Total efficiency',
    noun: 'an efficiency',
    figure: 'efficiency',
    isFloor: true,
    format: (value) => percent(value, 1),
    measure: (assessment, { words }) =>
      assessment.lowestEfficiency() ?? { reason: assessment.hasGap() ? RESONANCE : words.unknownEfficiency },
  },
  maxMegImbalanceDb: {
    ...IN_DECIBELS,
    code: 'meg-imbalance',
    name: 'MEG imbalance',
    noun: 'a MEG imbalance',
    isFloor: false,
    dependsOnChannel: true,
    measure: (assessment, { words, labels }, enough) =>
      labels.length < 2 ? undefined : (assessment.megImbalance(enough) ?? { reason: words.unknownGain }),
  },
};

export function statedLimits(source: Source): StatedRequirement[] {
  return (Object.keys(RULES) as (keyof Limits)[]).flatMap((key) => {
    const bound = source.design.limits?.[key];
    if (bound === undefined) return [];
    const { noun, measure, ...rule } = RULES[key];
    const limit = `${rule.isFloor ? 'at least' : 'at most'} ${rule.format(bound).replace(/\.0+\b|(?<=\.\d*[1-9])0+\b/, '')}`;
    return {
      ...rule,
      key: `limits.${key}`,
      bound,
      limit,
      phrase: `${noun} of ${limit}`,
      measure: (assessment, enough) => measure(assessment, source, enough),
      correlationLimit: key === 'maxEcc' ? Math.sqrt(bound) : undefined,
    };
  });
}

function vswrOf(returnLossDb: number): number {
  const reflection = 10 ** (-returnLossDb / 20);
  return reflection < 1 ? Math.min(HIGHEST_VSWR, (1 + reflection) / (1 - reflection)) : HIGHEST_VSWR;
}

export const returnLossOf = (vswr: number): number => -20 * Math.log10((vswr - 1) / (vswr + 1));

function converted(
  result: ReturnType<Requirement['measure']>,
  convert: (value: number) => number,
): typeof result {
  return !result || isUnchecked(result) ? result : { ...result, value: convert(result.value) };
}

export function worstCorrelation(assessment: Assessment): ReturnType<Requirement['measure']> {
  const { whyNoCorrelation, ports } = assessment.candidate.array;
  if (whyNoCorrelation && ports.length > 1) return { reason: whyNoCorrelation };
  const worst = assessment.worstPair();
  if (!worst) return undefined;
  if (worst.pose === undefined && assessment.poweredPorts() < 2)
    return { reason: assessment.hasGap() ? RESONANCE : 'fewer than two ports receive any power' };
  return { value: worst.magnitude, ports: [...worst.pair], hertz: worst.hertz, pose: worst.pose };
}

function lowestLoss(
  assessment: Assessment,
  entries: 'reflection' | 'transmission',
): ReturnType<Requirement['measure']> {
  const { network, ports } = assessment.candidate.array;
  if (!network)
    return { reason: 'the design has no S-parameters. Add a "network", or "coupling" between dipoles' };

  if (network.references.length < ports.length)
    return { reason: `the network has only ${network.references.length} of the ${ports.length} ports` };
  const outside =
    network.frequencies !== 'any' && assessment.networkEnds().find((hertz) => !network.scattering(hertz));
  if (outside) return { reason: `the network's sweep does not reach ${describeFrequency(outside)}` };
  const lowest = assessment.lowestLoss(entries);
  return Number.isNaN(lowest?.value) ? { reason: network.gap ?? RESONANCE } : lowest;
}
