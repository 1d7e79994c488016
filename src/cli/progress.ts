import { ignoreProgress, type Progress } from '../core/numerics/progress';
import { oneLine } from '../text/wording';

const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A terminal shows the work's percentage once it has taken half a second. */
export function withProgress<T>(
  activity: string,
  work: (progress: Progress) => T,
  remark?: () => string | undefined,
): T {
  if (!process.stderr.isTTY) return work(ignoreProgress);
  let next = performance.now() + QUIET_MS;
  let furthest = 0;
  let isShown = false;
  try {
    return work((fraction) => {
      furthest = Math.max(furthest, fraction);
      if (performance.now() < next) return;
      next = performance.now() + REDRAW_MS;
      isShown = true;
      const line = [`${activity} ${Math.floor(100 * furthest)}%`, remark?.()].filter(Boolean).join('. ');
      // A line that wraps could not be cleared.
      process.stderr.write(CLEAR_LINE + oneLine(line, (process.stderr.columns || 80) - 1));
    });
  } finally {
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}
