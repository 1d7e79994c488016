import { greatest, range } from 'd3-array';
import { Assessment, type Measurement } from '../../core/analysis/requirements/assessment';
import { isMet, isUnchecked, type Requirement } from '../../core/analysis/requirements/requirement';
import { sparedPoses, type Poses } from '../../core/model/poses';
import type { Progress } from '../../core/numerics/progress';
import { counted } from '../../text/wording';
import type { Study } from '../study';

/** How a requirement that depends on the channel fares over a design's poses. */
export interface PoseCount {
  passing: number;
  needed: number;
  total: number;
  /** The index of the worst one. */
  worst: number;
}

const known = new WeakMap<Study, { assessment: Assessment; listener: { progress: Progress } }>();

/** One assessment for the verdict and the plots of a design with poses. `progress` hears of what is asked of it next. */
export function assessmentOverPoses(study: Study, progress: Progress): Assessment {
  if (!known.has(study)) {
    const listener = { progress };
    known.set(study, { listener, assessment: new Assessment(study, (done) => listener.progress(done)) });
  }
  known.get(study)!.listener.progress = progress;
  return known.get(study)!.assessment;
}

/** For each pose. A figure that cannot be had in one is undefined there. */
export function measuredInPoses(
  requirement: Requirement,
  assessment: Assessment,
): (Measurement | undefined)[] {
  return range(assessment.candidate.poses!.rotations.length).map((pose) => {
    const result = requirement.measure(assessment.inPose(pose), Infinity);
    return result && !isUnchecked(result) ? result : undefined;
  });
}

export function countPoses(
  requirement: Requirement,
  measured: (Measurement | undefined)[],
  poses: Poses,
): PoseCount {
  const total = poses.rotations.length;
  return {
    passing: measured.filter((one) => one && isMet(requirement, one.value)).length,
    needed: total - sparedPoses(poses),
    total,
    worst: greatest(measured.keys(), (pose) => measured[pose]?.value ?? Infinity)!,
  };
}

/** "holds in 60 of the 72 poses, and must hold in 65" */
export function describePoseCount({ passing, needed, total }: PoseCount): string {
  return `holds in ${passing} of the ${counted(total, 'pose')}, and must hold in ${needed === total ? 'all' : needed}`;
}
