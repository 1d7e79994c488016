import { poseFiguresOf, publicPoses } from '../answers/poses';
import type { PoseFigures } from '../answers/poseTypes';
import { ignoreProgress } from '../core/numerics/progress';
import type { Design } from '../document/design';
import { studyOf } from '../document/study';
import { sourceOf } from './sources';

/** The worst |ρ| and each port's mean effective gain, in each of the design's poses. */
export function poseFigures(design: Design): PoseFigures {
  return publicPoses(poseFiguresOf(studyOf(sourceOf(design)), ignoreProgress));
}
