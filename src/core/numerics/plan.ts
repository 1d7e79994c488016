import type { Progress } from './progress';

/**
 * Work that has not begun, with its cost. The seconds are those of a laptop core, from fixed constants, so that
 * every machine accepts and refuses the same designs, and every search stops at the same place.
 */
export interface Plan<Result> {
  readonly seconds: number;
  run(progress: Progress): Result;
}

/** For work whose estimate is itself worth sparing when nobody asks for it. */
export function lazyPlan<Result>(estimate: () => number, run: Plan<Result>['run']): Plan<Result> {
  let seconds: number | undefined;
  return {
    get seconds() {
      return (seconds ??= estimate());
    },
    run,
  };
}

/** A plan that is made when it is first asked for, and whose result is kept. */
export function once<Result>(make: () => Plan<Result>): Plan<Result> {
  let plan: Plan<Result> | undefined;
  let result: Result | undefined;
  return lazyPlan(
    () => (plan ??= make()).seconds,
    (progress) => (result ??= (plan ??= make()).run(progress)),
  );
}

export const instantPlan = <Result>(compute: () => Result): Plan<Result> => ({ seconds: 0, run: compute });

export function mapPlan<From, To>(plan: Plan<From>, finish: (result: From) => To): Plan<To> {
  return lazyPlan(
    () => plan.seconds,
    (progress) => finish(plan.run(progress)),
  );
}

export const DEFAULT_WORK_LIMIT = 60;

export interface WorkLimited {
  /** The seconds that one piece of work may take. */
  workLimit: number;
}

export const workLimitFor = (allowLong: boolean | undefined): number =>
  allowLong ? Infinity : DEFAULT_WORK_LIMIT;

/** Work that was refused before it began. */
export class TooMuchWork extends RangeError {
  readonly code = 'too-much-work';

  constructor(seconds: number, advice: string) {
    super(`This would take about ${roughDuration(seconds)}, and the limit is about a minute. ${advice}`);
  }
}

function roughDuration(seconds: number): string {
  if (seconds < 120) return `${Math.round(seconds)} seconds`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} minutes`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} hours` : `${Math.round(seconds / 86_400)} days`;
}

/** `advice` says what to reduce. */
export function refuseLongWork(
  { workLimit }: WorkLimited,
  seconds: number,
  advice: string | (() => string),
): void {
  if (seconds > workLimit) throw new TooMuchWork(seconds, typeof advice === 'string' ? advice : advice());
}

export function runWithinLimit<Result>(
  limit: WorkLimited,
  plan: Plan<Result>,
  advice: string | (() => string),
  progress: Progress,
): Result {
  refuseLongWork(limit, plan.seconds, advice);
  return plan.run(progress);
}

/** Undefined where a piece of `work` would take longer than `seconds`. */
export function withinBudget<Subject extends WorkLimited, Result>(
  subject: Subject,
  seconds: number,
  work: (limited: Subject) => Result,
): Result | undefined {
  try {
    return work({ ...subject, workLimit: seconds });
  } catch (error) {
    if (error instanceof TooMuchWork) return undefined;
    throw error;
  }
}
