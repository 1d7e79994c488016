import { descending, sort } from 'd3-array';
import { isSphere } from '../../engine/correlation/sphere';
import { SPHERE } from '../../model/channel';
import { turnedVector } from '../../model/geometry/orientation';
import { sparedPoses, type Poses } from '../../model/poses';
import { inPose, type Scenario } from '../../model/scenario';
import { AXES } from '../../numerics/vector';

/** For each pose, the first one that the channel cannot tell it from. */
export function likePoses({ poses, channel }: Scenario, anyAzimuth: boolean): number[] {
  const [{ zenith }] = SPHERE.clusters;
  const isRound =
    anyAzimuth ||
    isSphere({ ...channel, clusters: channel.clusters.map((cluster) => ({ ...cluster, zenith })) });
  const isAlikeAllOver = channel.xpr === 1 && isSphere(channel);
  const firsts = new Map<string, number>();
  return poses!.rotations.map((rotation, pose) => {
    // By where the axes end up, since a roll of a device that faces straight down is a turn in azimuth.
    const axes = Object.values(AXES).map((axis) => turnedVector(axis, rotation));
    const seen = isAlikeAllOver ? [] : isRound ? axes.map(([, , height]) => height) : axes.flat();
    const key = String(seen.map((part) => Math.round(part * 1e9)));
    return firsts.get(key) ?? firsts.set(key, pose).get(key)!;
  });
}

/**
 * The pose with the highest value once those that may fail are set aside. The search ends as soon as that value is
 * known to be above `enough`. It tries the `suspects` first, and leaves the worst that it has met in their place.
 */
export function decidingPose(
  poses: Poses,
  valueAt: (pose: number) => number,
  enough = Infinity,
  suspects: number[] = [],
): number {
  const spared = sparedPoses(poses);
  const values = new Map<number, number>();
  let above = 0;
  for (const pose of new Set([...suspects, ...poses.rotations.keys()])) {
    values.set(pose, valueAt(pose));
    if (values.get(pose)! > enough && ++above > spared) break;
  }
  const falling = sort(values.keys(), (a, b) => descending(values.get(a), values.get(b)) || a - b);
  suspects.splice(0, suspects.length, ...falling.slice(0, 2 * (spared + 1)));
  return falling[spared];
}

/** From the mean of a few poses, since a tilt can make a matrix much slower. */
export function secondsOverPoses(
  scenario: Scenario,
  anyAzimuth: boolean,
  secondsOf: (posed: Scenario) => number,
): number {
  const distinct = [...new Set(likePoses(scenario, anyAzimuth))];
  const sampled = new Set(
    [0, 0.37, 0.71, 1].map((share) => distinct[Math.round(share * (distinct.length - 1))]),
  );
  const seconds = [...sampled].map((pose) => secondsOf(inPose(scenario, scenario.poses!.rotations[pose])));
  return (distinct.length * seconds.reduce((a, b) => a + b)) / seconds.length;
}
