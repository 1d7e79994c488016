import { Script } from 'node:vm';
import type { Progress } from '../core/numerics/progress';
import { displayName } from './input';
import { EXIT, tell } from './messages';
import { withProgress } from './progress';

export interface Searched<Answer> {
  answer: Answer;
  /** Ctrl+C ended the search, and this is its best so far. */
  isStopped: boolean;
}

/** Runs a search whose best answer so far shows on a terminal, and is kept when the user presses Ctrl+C. */
export function searchUntilStopped<Answer>(
  file: string,
  activity: string,
  search: (progress: Progress, onBest: (answer: Answer) => void) => Answer,
  describe: (best: Answer) => string,
): Searched<Answer> {
  let best: Answer | undefined;
  // Work on this thread never yields to a signal's listener, but a script can be broken off.
  const script = new Script('work()');
  try {
    const answer = withProgress(
      activity,
      (progress) =>
        script.runInNewContext(
          { work: () => search(progress, (found) => (best = found)) },
          { breakOnSigint: true, displayErrors: false },
        ) as Answer,
      () => best && `Ctrl+C keeps the best so far: ${describe(best)}`,
    );
    return { answer, isStopped: false };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    // A launcher such as npx passes the same Ctrl+C on a second time, which must not cut the result short.
    process.once('SIGINT', () => {});
    const message = best ? 'Stopped early. This is the best so far.' : 'Stopped before anything was found.';
    tell([{ file: displayName(file), severity: 'warning', message }]);
    process.exitCode = EXIT.interrupted;
    if (!best) process.exit();
    return { answer: best, isStopped: true };
  }
}
