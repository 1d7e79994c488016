import { median } from 'd3-array';

export const ms = (value) =>
  value < 1000 ? `${Number(value.toPrecision(3))} ms` : `${Number((value / 1000).toPrecision(3))} s`;

/** One run, for work that is too long to repeat. */
export function timeOnce(work) {
  const start = performance.now();
  const result = work();
  return { taken: performance.now() - start, result };
}

/** The median after a warm-up, with allocation and garbage collection included. */
export function time(work, repeats) {
  return median(Array.from({ length: 2 * repeats }, () => timeOnce(work).taken).slice(repeats));
}

/** The medians by the clock and on the processor, in all threads. A busy machine parts the two. */
export function bothTimes(work, repeats, prepare = () => {}) {
  const runs = Array.from({ length: 2 * repeats }, (_, run) => {
    prepare(run);
    const before = process.cpuUsage();
    const { taken } = timeOnce(work);
    const { user, system } = process.cpuUsage(before);
    return { taken, busy: (user + system) / 1000 };
  }).slice(repeats);
  return { taken: median(runs, (run) => run.taken), busy: median(runs, (run) => run.busy) };
}

export const describeTimes = ({ taken, busy }) => `${ms(taken)} (${ms(busy)} on the processor)`;

/** Stops the benchmark where two results differ: a time for a wrong answer says nothing. */
export function agreement(name, difference, allowed) {
  if (!(difference <= allowed)) throw new Error(`${name}: the results differ by ${difference}.`);
  return `agreeing to ${difference.toExponential(1)}`;
}
