import { max, sum } from 'd3-array';
import { SPEED_OF_LIGHT } from '../../../text/frequency';
import { densityOf } from '../../engine/moments/density';
import { solveMetal, solvingSeconds, type Problem, type Solution } from '../../engine/moments/solve';
import type { Metal } from '../../model/metal';
import type { FrequencyRange } from '../../model/scenario';
import { TWO_PI } from '../../numerics/angles';
import type { Plan } from '../../numerics/plan';
import { portion, type Progress } from '../../numerics/progress';
/** Metal and how it is solved, at any frequency. */
export interface Hardware {
  metal: Metal;
  ohms: number;
  refinement: number;
  /** The design's own, at which its lengths are in wavelengths. */
  hertz: number | undefined;
  band: FrequencyRange[] | undefined;
}

// Of a band's width, or without a band of the frequency: this far beside it, one mesh serves, so that curves are smooth.
const MARGIN = { band: 0.16, single: 0.101 };
// Metal that takes longer to solve is solved at three frequencies in each span, and interpolated between them.
const INTERPOLATED_FROM_SECONDS = 0.15;
const WIDEST_SPAN = 0.045;
// Of S and of the currents, over a span. Where they bend more, as at a sharp resonance, nothing is interpolated.
const MOST_BEND = 0.05;

/** The band whose mesh serves a frequency. */
function bandAround({ band, hertz: own }: Hardware, hertz: number): FrequencyRange | undefined {
  const isNear = ({ from, to }: FrequencyRange, margin: number): boolean =>
    hertz >= from - margin && hertz <= to + margin;
  const single = { from: own!, to: own! };
  return (
    band?.find((range) => isNear(range, 0)) ??
    band?.find((range) => isNear(range, MARGIN.band * (range.to - range.from))) ??
    (isNear(single, MARGIN.single * own!) ? single : undefined)
  );
}

export function problemAt(hardware: Hardware, hertz: number | undefined): Problem {
  const { metal, ohms, refinement, hertz: own } = hardware;
  const [ratio, top] =
    hertz && own ? [hertz / own, (bandAround(hardware, hertz)?.to ?? hertz) / own] : [1, 1];
  return {
    metal,
    density: densityOf(metal, 1 / top, refinement),
    k: TWO_PI * ratio,
    ohms,
    scale: hertz && own ? { hertz, metres: SPEED_OF_LIGHT / own } : undefined,
  };
}

/** The three frequencies that one is interpolated from. Undefined where it is solved by itself. */
function anchorsOf(hardware: Hardware, problem: Problem): number[] | undefined {
  const hertz = problem.scale?.hertz;
  const band = hertz && bandAround(hardware, hertz);
  if (!band || band.to === band.from) return undefined;
  const { structure, antennas } = solvingSeconds(problem.metal, problem.density);
  if (structure + antennas < INTERPOLATED_FROM_SECONDS) return undefined;
  const spans = Math.ceil((band.to - band.from) / (WIDEST_SPAN * band.from));
  const width = (band.to - band.from) / spans;
  const span = Math.floor((hertz - band.from) / width);
  const first = Math.max(0, Math.min(spans - 1, span));
  const isTooFar = Math.abs(hertz - (band.from + (first + 0.5) * width)) > (0.5 + MARGIN.band + 1e-9) * width;
  return isTooFar ? undefined : [0, 0.5, 1].map((share) => band.from + (first + share) * width);
}

/** Roughly how many frequencies it takes to solve the design over its band. */
export function solvedFrequencies({ band = [] }: Hardware): number {
  return 1 + sum(band, ({ from, to }) => 2 * Math.ceil((to - from) / (WIDEST_SPAN * from)));
}

/**
 * The structure is factored once for each of the design's own frequencies, which is counted when the design is read.
 * So its seconds are left out here, except at any other frequency.
 */
export function planSolution(hardware: Hardware, problem: Problem): Plan<Solution> {
  const anchors = anchorsOf(hardware, problem);
  const hertz = problem.scale?.hertz;
  const { structure, antennas } = solvingSeconds(problem.metal, problem.density);
  const at = (anchor: number): Problem => ({ ...problemAt(hardware, anchor), density: problem.density });
  let solution: Solution | undefined;

  function solve(progress: Progress): Solution {
    const own = anchors?.find((anchor) => Math.abs(anchor - hertz!) < 1e-9 * anchor);
    if (!anchors || own) return solveMetal(own ? at(own) : problem, progress);
    const solved = anchors.map((anchor, i) => solveMetal(at(anchor), portion(progress, i / 4, (i + 1) / 4)));
    return bendOf(solved) > MOST_BEND
      ? solveMetal(problem, portion(progress, 0.75, 1))
      : parabola(solved, (2 * (hertz! - anchors[1])) / (anchors[2] - anchors[0]));
  }
  return {
    seconds: antennas + (anchors || hertz === hardware.hertz ? 0 : structure),
    run: (progress) => (solution ??= solve(progress)),
  };
}

function bendOf(solved: Solution[]): number {
  const bend = (pick: (solution: Solution) => Float64Array): { largest: number; relative: number } => {
    const [low, middle, high] = solved.map(pick);
    const second = middle.map((value, at) => Math.abs(low[at] - 2 * value + high[at]));
    return {
      largest: max(second)!,
      relative: Math.sqrt(sum(second, (value) => value * value) / sum(middle, (value) => value * value)),
    };
  };
  return Math.max(
    bend(({ s }) => s.real).largest,
    bend(({ s }) => s.imag).largest,
    ...solved[0].currents.map((_, port) => bend(({ currents }) => currents[port]).relative),
  );
}

/** Through three solutions at −1, 0 and 1. */
function parabola(solved: Solution[], x: number): Solution {
  const mixed = (pick: (solution: Solution) => Float64Array): Float64Array => {
    const [low, middle, high] = solved.map(pick);
    return middle.map(
      (value, at) => (1 - x * x) * value + (x * ((x - 1) * low[at] + (x + 1) * high[at])) / 2,
    );
  };
  const [{ s, mesh, currents }] = solved;
  return {
    s: { size: s.size, real: mixed((one) => one.s.real), imag: mixed((one) => one.s.imag) },
    mesh,
    currents: currents.map((_, port) => mixed((one) => one.currents[port])),
  };
}
