import { extent, range } from 'd3-array';
import { sparedPoses } from '../core/model/poses';
import type { Progress } from '../core/numerics/progress';
import { counted, fixed } from '../text/wording';
import type { HoverSection } from './hoverSection';
import { describePose } from './model/poses';
import { pairName } from './names';
import { assessmentOverPoses } from './requirements/overPoses';
import type { Study } from './study';

const ROWS = 5;

/** How many poses there are, how many must pass, and the worst of them. */
export function posesSections(study: Study, progress: Progress): HoverSection[] {
  const { poses, design, labels, array } = study;
  if (!poses) return [];
  const { length } = poses.rotations;
  const spared = sparedPoses(poses);
  const title = `${counted(length, 'pose')}, of which ${spared === 0 ? 'all' : length - spared} must pass`;
  if (labels.length < 2 || array.whyNoCorrelation) return [{ title }];
  const assessment = assessmentOverPoses(study, progress);
  const found = range(length).flatMap((pose) => {
    const worst = assessment.inPose(pose).worstPair();
    return worst ? [{ ...worst, pose }] : [];
  });
  if (found.length === 0) return [{ title }];
  const [low, high] = extent(found, ({ magnitude }) => magnitude).map((value) => fixed(value!, 3));
  const rows = found
    .sort((a, b) => b.magnitude - a.magnitude)
    .slice(0, ROWS)
    .map(({ pose, pair, magnitude }) => [
      describePose(design, pose),
      pairName(labels, pair),
      fixed(magnitude, 3),
    ]);
  return [
    {
      title,
      note: `The worst |ρ| of a pose is between ${low} and ${high}.`,
      table: [['Worst poses', 'Pair', '|ρ|'], ...rows],
    },
  ];
}
