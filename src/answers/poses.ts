import { isMet } from '../core/analysis/requirements/requirement';
import { caveatNotes, noCorrelation } from '../core/model/antennaArray';
import { UPRIGHT } from '../core/model/geometry/orientation';
import { spansFrequencies } from '../core/model/scenario';
import type { Progress } from '../core/numerics/progress';
import { poseAnglesOf } from '../document/model/poses';
import { assessmentOverPoses, measuredInPoses } from '../document/requirements/overPoses';
import { requirementsOf } from '../document/requirements/requirements';
import type { Study } from '../document/study';
import { describeFrequency } from '../text/frequency';
import type { PoseFigures } from './poseTypes';

/** With what the views need beside the promised fields. */
export interface FullPoses extends PoseFigures {
  /** For each pose, whether it meets every requirement that depends on the channel. */
  passes: boolean[];
}

/** A design without poses has the one that it is drawn in. */
export function poseFiguresOf(given: Study, progress: Progress): FullPoses {
  const { array, design, labels } = given;
  if (array.whyNoCorrelation) throw noCorrelation(array.whyNoCorrelation);
  const study = given.poses ? given : { ...given, poses: { rotations: [UPRIGHT], coverage: 1 } };
  const assessment = assessmentOverPoses(study, progress);
  const poses = poseAnglesOf(design);
  const each = poses.map((_, pose) => assessment.inPose(pose));
  const maxCorrelation = each.map((one) => one.worstPair()?.magnitude ?? 0);
  const requirements =
    labels.length > 1
      ? requirementsOf(study, study.threshold).filter(({ dependsOnChannel }) => dependsOnChannel)
      : [];
  const measured = requirements.map((requirement) => measuredInPoses(requirement, assessment));
  const passes = poses.map((_, pose) =>
    requirements.every((requirement, i) => measured[i][pose] && isMet(requirement, measured[i][pose].value)),
  );
  const gains = new Map(
    [...new Set(each)].map((one) => [
      one,
      one.meanEffectiveGains().map((gain) => (gain ? 10 * Math.log10(gain) : null)),
    ]),
  );
  return {
    labels,
    poses,
    maxCorrelation,
    megDb: each.map((one) => [...gains.get(one)!]),
    passingShare: passes.filter(Boolean).length / poses.length,
    notes: [
      ...(study.band
        ? [
            `|ρ| is the worst over the band, and the mean effective gains are at ${describeFrequency(array.hertz!, 5)}.`,
          ]
        : []),
      ...(each.some((one) => labels.length > 1 && one.poweredPorts() < 2)
        ? ['A pose in which fewer than two ports receive any power does not pass.']
        : []),
      ...caveatNotes(array, 'correlation', spansFrequencies(study)),
    ],
    passes,
  };
}

/** The fields that the library and the CLI promise. */
export function publicPoses({
  labels,
  poses,
  maxCorrelation,
  megDb,
  passingShare,
  notes,
}: FullPoses): PoseFigures {
  return { labels, poses, maxCorrelation, megDb, passingShare, notes };
}
