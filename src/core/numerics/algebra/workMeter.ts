import type { Progress } from '../progress';

/** Records finished work, counted in complex multiply-adds. */
export type WorkMeter = (work: number) => void;

/** A millisecond or two. */
const WORK_BETWEEN_REPORTS = 500_000;

/** Lets inner loops of any length report at a steady pace without reading a clock. */
export function workMeter(progress: Progress, totalWork: number): WorkMeter {
  let done = 0;
  let nextReport = 0;
  return (work) => {
    done += work;
    if (done <= nextReport) return;
    nextReport = done + WORK_BETWEEN_REPORTS;
    progress(Math.min(1, done / totalWork));
  };
}
