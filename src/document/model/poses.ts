import { cross, range } from 'd3-array';
import { composed, type Orientation } from '../../core/model/geometry/orientation';
import type { Poses } from '../../core/model/poses';
import { inPose } from '../../core/model/scenario';
import { bearing, degrees } from '../../core/numerics/angles';
import { counted } from '../../text/wording';
import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import type { PosesSpec } from '../schema/orientation';
import type { Source } from '../source';
import { orientationOf } from './mounting';

/** In degrees. */
export interface PoseAngles {
  azimuth: number;
  downtilt: number;
  roll: number;
}

const MAX_POSES = 4096;
export const POSE_ANGLES = ['azimuth', 'downtilt', 'roll'] as const;

type AnglesSpec = PosesSpec['azimuth'];

const countOf = (spec: AnglesSpec = 0): number =>
  typeof spec === 'object' && 'step' in spec ? Math.ceil(360 / spec.step - 1e-9) : [spec].flat().length;

const anglesOf = (spec: AnglesSpec = 0): number[] =>
  typeof spec === 'object' && 'step' in spec
    ? range(countOf(spec)).map((index) => Number((index * spec.step).toPrecision(12)))
    : [spec].flat();

export function* poseRules({ poses }: Design): Iterable<RuleViolation> {
  const counts = POSE_ANGLES.map((angle) => countOf(poses?.[angle]));
  const total = counts.reduce((a, b) => a * b);
  if (total <= MAX_POSES) return;
  const most = POSE_ANGLES[counts.indexOf(Math.max(...counts))];
  const made = total < 1e15 ? counted(total, 'pose') : 'too many poses to count';
  yield [
    ['poses', most],
    'limit',
    `These angles make ${made}, and the limit is ${MAX_POSES}. Use fewer angles, or a larger step.`,
  ];
}

/** Every combination, with the azimuth changing fastest. A design without poses has the one that it is drawn in. */
export function poseAnglesOf({ poses }: Design): PoseAngles[] {
  return cross(
    anglesOf(poses?.roll),
    cross(anglesOf(poses?.downtilt), anglesOf(poses?.azimuth)),
    (roll, [downtilt, azimuth]) => ({ azimuth, downtilt, roll }),
  );
}

const turnOf = ({ azimuth, downtilt, roll }: PoseAngles): Orientation => ({
  azimuth: bearing(azimuth),
  downtilt: bearing(downtilt),
  roll: bearing(roll),
});

export const posesOf = (design: Design): Poses | undefined =>
  design.poses && { rotations: poseAnglesOf(design).map(turnOf), coverage: design.poses.coverage ?? 1 };

/** "azimuth 30°, downtilt 45°", with the angles that the design lists. */
export function describePose(design: Design, pose: number, angles = poseAnglesOf(design)[pose]): string {
  const listed = POSE_ANGLES.filter((angle) => design.poses?.[angle] !== undefined);
  return listed.map((angle) => `${angle} ${angles[angle]}°`).join(', ') || 'as drawn';
}

/** The design as if that pose were its `orientation`. Any other index leaves it as it is. */
export function posedSource(source: Source, pose: number | null | undefined): Source {
  const { design, poses, text, root, files, data, written, words, labels } = source;
  const turn = poses?.rotations[pose ?? -1];
  if (!turn) return source;
  const { azimuth, downtilt, roll } = composed(orientationOf(design), turn);
  const orientation = { azimuth: degrees(azimuth), downtilt: degrees(downtilt), roll: degrees(roll) };
  return {
    ...inPose(source, turn),
    ...{ text, root, files, data, written, words, labels },
    design: { ...design, orientation, poses: undefined },
    pose: { index: pose!, label: describePose(design, pose!) },
  };
}
