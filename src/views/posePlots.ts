import { extent, groups, max, min, range } from 'd3-array';
import { poseFiguresOf, type FullPoses } from '../answers/poses';
import { NotApplicable } from '../core/model/antennaArray';
import type { Progress } from '../core/numerics/progress';
import { describePose, POSE_ANGLES } from '../document/model/poses';
import type { Study } from '../document/study';
import { counted, listed, percent, significant } from '../text/wording';
import { withCurvesToldApart } from './coincident';
import { correlationLevels } from './correlationLevel';
import { orGap, type LinePlot, type Series } from './linePlot';
import type { PlotSet } from './plotSet';
import { namingOf, portLabel, portName } from './portNames';

const MOST_CURVES = 6;
const MOST_LABELLED_GROUPS = 8;

/** "60 of the 72 poses pass (83%), and each requirement must hold in 90%." */
export function describePassing({ passes, passingShare }: FullPoses, { poses }: Study): string {
  const needed = !poses || poses.coverage === 1 ? 'all of them' : `${significant(100 * poses.coverage)}%`;
  return `${passes.filter(Boolean).length} of ${counted(passes.length, 'pose')} ${passes.length === 1 ? 'passes' : 'pass'} (${percent(passingShare)}). Each requirement must hold in ${needed}.`;
}

/** Along the one angle that varies, where that rises, and otherwise along the poses' numbers. */
function poseAxis({
  poses,
}: FullPoses): Pick<LinePlot, 'x' | 'bands'> & { values: number[]; runs: number[][] } {
  const varying = POSE_ANGLES.filter((angle) => poses.some((pose) => pose[angle] !== poses[0][angle]));
  const [fastest, ...others] = varying;
  const angles = poses.map((pose) => pose[fastest]);
  if (varying.length === 1 && angles.every((angle, i) => i === 0 || angle > angles[i - 1])) {
    const label = `${fastest[0].toUpperCase()}${fastest.slice(1)} of the pose (°)`;
    return {
      x: { label, min: angles[0], max: angles.at(-1)!, isAngle: true },
      values: angles,
      runs: [range(poses.length)],
    };
  }
  const runs = groups(poses.keys(), (pose) => others.map((angle) => `${poses[pose][angle]}°`).join(', '));
  const isLabelled = others.length > 0 && runs.length <= MOST_LABELLED_GROUPS;
  return {
    x: {
      label: `Pose${isLabelled ? `, grouped by ${listed(others, 'and')}` : ''}`,
      min: 0.5,
      max: poses.length + 0.5,
      wholeNumbers: true,
    },
    values: range(1, poses.length + 1),
    runs: runs.map(([, run]) => run),
    bands: isLabelled
      ? runs.map(([label, run]) => ({ from: run[0] + 0.7, to: run.at(-1)! + 1.3, label }))
      : undefined,
  };
}

export interface PosePlots extends PlotSet {
  plots: Record<string, LinePlot>;
  /** Where each pose is along x, and what it is called. */
  stops: { value: number; label: string }[];
}

/** The worst |ρ| and the mean effective gains across a design's poses. */
export function posePlots(study: Study, progress: Progress): PosePlots {
  const { design, threshold, labels } = study;
  if (!study.poses)
    throw new NotApplicable('This design has no "poses". Add some, such as { "azimuth": { "step": 30 } }.');
  const figures = poseFiguresOf(study, progress);
  const { x, bands, values, runs } = poseAxis(figures);
  // A gap after each run keeps the line from joining one downtilt's last pose to the next one's first.
  const curve = (
    label: string,
    colour: number,
    valueAt: (pose: number) => number | null | undefined,
  ): Series => ({
    label,
    colour,
    style: 'points',
    x: runs.flatMap((run, i) => [...(i ? [values[run[0]] - 0.5] : []), ...run.map((pose) => values[pose])]),
    y: runs.flatMap((run, i) => [...(i ? [null] : []), ...run.map((pose) => orGap(valueAt(pose)))]),
  });
  const naming = namingOf(study);
  const gains =
    labels.length <= MOST_CURVES
      ? labels.map((_, port) =>
          curve(
            portLabel(naming, port) ? portName(naming, port) : `Port ${port + 1}`,
            port,
            (pose) => figures.megDb[pose][port],
          ),
        )
      : [
          curve('Strongest port', 0, (pose) => max(figures.megDb[pose], (gain) => gain)),
          curve('Weakest port', 1, (pose) => min(figures.megDb[pose], (gain) => gain)),
        ];
  const [low, high] = extent(
    gains.flatMap(({ y }) => y),
    (gain) => gain,
  );

  const correlation: LinePlot = {
    title: 'Worst-case |ρ| in each pose',
    x,
    y: { label: 'Worst |ρ|', min: 0, max: 1 },
    bands,
    series: [{ ...curve('Worst pair', 0, (pose) => figures.maxCorrelation[pose]), unlisted: true }],
    levels: correlationLevels(design, threshold),
    note: describePassing(figures, study),
  };
  const meg = (from: number, to: number): LinePlot =>
    withCurvesToldApart({
      title: 'Mean effective gain in each pose',
      x,
      y: { label: 'MEG (dB)', min: Math.floor(Math.max(from, to - 40) - 0.5), max: Math.ceil(to + 0.5) },
      bands,
      series: gains,
    });
  return {
    plots: { ...(labels.length > 1 && { correlation }), ...(low !== undefined && { meg: meg(low, high!) }) },
    notes: figures.notes,
    stops: figures.poses.map((angles, pose) => ({
      value: values[pose],
      label: describePose(design, pose, angles),
    })),
  };
}
