import { greatest } from 'd3-array';
import { planAmbiguityInBand } from '../../core/analysis/beam/ambiguity';
import { Assessment, type Measurement } from '../../core/analysis/requirements/assessment';
import { isMet, isUnchecked } from '../../core/analysis/requirements/requirement';
import { planWorstInBand, type BandCase } from '../../core/analysis/search/bandCase';
import { bandFrequencies } from '../../core/engine/band';
import { caveatsOn, type Caveat } from '../../core/model/antennaArray';
import type { Pair } from '../../core/model/elements';
import { spansFrequencies } from '../../core/model/scenario';
import { degrees } from '../../core/numerics/angles';
import { portion, type Progress } from '../../core/numerics/progress';
import { describeFrequency } from '../../text/frequency';
import { counted, fixed, significant } from '../../text/wording';
import { atFrequencyIn, overBand } from '../bandStudy';
import { sectorOf } from '../bearings';
import { withoutFeed } from '../feed/fedScenario';
import { describePose } from '../model/poses';
import { elementName, pairName, rowNoun } from '../names';
import type { Source } from '../source';
import { portsWithoutPower, posedStudy, type Study } from '../study';
import { describeCoverage } from './coverage';
import type { StatedRequirement } from './limits';
import { assessmentOverPoses, countPoses, measuredInPoses, type PoseCount } from './overPoses';
import { requirementsOf } from './requirements';

/** One requirement against the design's worst case, as plain data. */
export interface Check extends Pick<StatedRequirement, 'key' | 'code' | 'name' | 'limit' | 'bound'> {
  /** A requirement that cannot be checked does not pass. */
  passes: boolean;
  /** Null where it cannot be checked. */
  value: number | null;
  /** How far inside its bound the value is, in the same unit. */
  margin: number | null;
  ports: number[];
  hertz?: number;
  /** "12.30 dB", or "not known". */
  shown: string;
  /** "12.30 dB between ports 1 and 2 at 2.4 GHz", with what it assumes; or why it cannot be checked. */
  found: string;
  caveats: Caveat[];
  /** With poses, `value` is that of the worst one that must pass. */
  poses?: PoseCount;
}

/** A design against all its requirements, at the worst of its band. It passes when `check` exits with 0. */
export interface Verdict {
  passes: boolean;
  checks: Check[];
  /** "from 2.4 GHz to 2.48 GHz". Empty for a design in wavelengths alone. */
  coverage: string;
  /** The most correlated pair, with its frequency where there is a band. Absent for a single port. */
  worst?: BandCase;
  /** The same once the poses that may fail are set aside. */
  deciding?: BandCase;
  /** The two ports whose isolation fails, where their correlation gives no reason to look at others first. */
  leastIsolated?: Pair;
  threshold: number;
  overThreshold: number;
  withoutPower: number;
}

// To prepare a file's pattern at one more frequency, on a coarse grid.
const SECONDS_PER_PATTERN = 0.002;

const USUAL_OHMS = 50;

const known = new WeakMap<Study, Verdict>();

export function verdictOf(study: Study, progress: Progress): Verdict {
  if (!known.has(study)) known.set(study, judge(study, progress));
  return known.get(study)!;
}

/** The most correlated pair, and what the requirements are measured on. */
function assess(
  study: Study,
  progress: Progress,
): Pick<Verdict, 'worst' | 'deciding' | 'overThreshold'> & { assessment: Assessment } {
  const { band, poses, array } = study;
  if (poses && !array.whyNoCorrelation && array.ports.length > 1) {
    const assessment = assessmentOverPoses(study, progress);
    const deciding = assessment.worstPair();
    const pose = greatest(poses.rotations.keys(), (one) => assessment.inPose(one).worstAsPose().magnitude)!;
    const { overThreshold } = overBand(
      posedStudy(study, pose, portion(progress, 1, 1)),
      portion(progress, 1, 1),
    ).ranking;
    return { assessment, deciding, worst: { ...assessment.inPose(pose).worstAsPose(), pose }, overThreshold };
  }
  const { ranking, scenarioOf, powers } = array.whyNoCorrelation
    ? { ranking: study.ranking, scenarioOf: () => study, powers: [study.powers] }
    : overBand(study, portion(progress, 0, 0.7));
  const [group] = ranking.groups;
  const worst = group && {
    pair: group.pairs[0],
    magnitude: group.magnitude,
    turn: 0,
    hertz: band && scenarioOf(group.pairs[0]).array.hertz,
  };
  const assessment = new Assessment(study, portion(progress, 0.7, 1), { correlation: { worst, powers } });
  return { assessment, worst, deciding: worst, overThreshold: ranking.overThreshold };
}

function judge(study: Study, progress: Progress): Verdict {
  const { threshold } = study;
  const { assessment, worst, deciding, overThreshold } = assess(study, progress);
  const checks = requirementsOf(study, threshold).flatMap(
    (requirement) => checkOf(study, requirement, assessment) ?? [],
  );
  const firstOfPair = checks.find(({ passes, ports }) => !passes && ports.length === 2);
  const [m, n] = firstOfPair?.code === 'low-isolation' ? firstOfPair.ports : [];
  return {
    passes: checks.every(({ passes }) => passes),
    checks,
    leastIsolated: m === undefined ? undefined : [m, n],
    coverage: [describeCoverage(study), study.poses && `in ${counted(study.poses.rotations.length, 'pose')}`]
      .filter(Boolean)
      .join(', '),
    worst,
    deciding,
    threshold,
    overThreshold,
    withoutPower: portsWithoutPower(study).length,
  };
}

function checkOf(study: Study, requirement: StatedRequirement, assessment: Assessment): Check | undefined {
  const result = requirement.measure(assessment, Infinity);
  if (!result) return undefined;
  const { key, code, name, limit, bound, isFloor, figure } = requirement;
  const stated = { key, code, name, limit, bound };
  if (isUnchecked(result))
    return {
      ...stated,
      passes: false,
      value: null,
      margin: null,
      ports: [],
      shown: 'not known',
      found: result.reason,
      caveats: [],
    };
  const { value, ports, hertz } = result;
  const shown = requirement.format(value);
  const passes = isMet(requirement, value);
  const caveats = [
    ...(figure ? caveatsOn(study.array, [figure], spansFrequencies(study)) : []),
    ...((passes && requirement.caveatsIfMet?.()) || []),
  ];
  const measured = result.pose === undefined ? undefined : measuredInPoses(requirement, assessment);
  const poses = measured && countPoses(requirement, measured, study.poses!);
  const ohms =
    figure === 'returnLoss' && code !== 'low-efficiency'
      ? study.array.network?.references[ports[0]]
      : undefined;
  const clauses = [
    ...(ohms && ohms !== USUAL_OHMS ? [`into ${significant(ohms)} Ω`] : []),
    ...caveats.map(({ clause }) => clause),
  ];
  const assumed = clauses.length > 0 ? ` (${clauses.join('; ')})` : '';
  return {
    ...stated,
    passes,
    value,
    margin: isFloor ? value - bound : bound - value,
    ports,
    hertz,
    shown,
    found: poses
      ? describeOverPoses(study, requirement, { shown, poses, worst: measured[poses.worst] }) + assumed
      : `${shown}${describePlace(key.startsWith('outline') ? withoutFeed(study) : study, result)}${assumed}`,
    caveats,
    ...(poses && { poses }),
  };
}

/** "up to 0.61 in 65 of the 72 poses; at worst 0.80 between ports 1 and 2 in pose 14 (azimuth 30°)" */
function describeOverPoses(
  study: Study,
  { format }: StatedRequirement,
  { shown, poses, worst }: { shown: string; poses: PoseCount; worst: Measurement | undefined },
): string {
  const where = `in pose ${poses.worst + 1} (${describePose(study.design, poses.worst)})`;
  const atWorst = worst
    ? `${format(worst.value)}${describePlace(study, worst)} ${where}`
    : `not known ${where}, where fewer than two ports receive any power`;
  return poses.needed === poses.total
    ? atWorst
    : `up to ${shown} in the best ${poses.needed} of ${poses.total} poses; at worst ${atWorst}`;
}

function describePlace(
  { design, labels: own, array }: Source,
  { ports, bearings, hertz }: Measurement,
): string {
  // A network with other ports than the far fields has no names.
  const labels = (array.network?.references.length ?? own.length) === own.length ? own : undefined;
  const noun = array.network ? 'port' : rowNoun(array).toLowerCase();
  const which = bearings
    ? ` between ${bearings.map((angle) => `${fixed(degrees(angle), 1)}°`).join(' and ')}`
    : ports.length === 2
      ? ` between ${noun}s ${pairName(labels, [ports[0], ports[1]])}`
      : ports.map((port) => ` for ${noun} ${elementName(labels, port)}`).join('');
  return which + (atFrequencyIn(design, hertz) || (hertz ? ` at ${describeFrequency(hertz, 5)}` : ''));
}

/** Roughly what `verdictOf` costs beyond the design's own matrix. */
export function verdictSeconds(source: Source): number {
  const { array, band, design } = source;
  const frequencies = band ? bandFrequencies(source).length : 1;
  const correlation = band || source.poses ? planWorstInBand(source, false).seconds : 0;
  const network = design.limits ? frequencies * array.efficiencies().seconds : 0;
  const bearings = design.bearings ? planAmbiguityInBand(source, sectorOf(design)).seconds : 0;
  const patterns =
    array.frequencies === 'any' ? 0 : (frequencies - 1) * source.data.uses.length * SECONDS_PER_PATTERN;
  return correlation + network + bearings + patterns;
}
