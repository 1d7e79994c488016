import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../../core/numerics/progress';
import { reasonOf } from '../../node/fileErrors';
import type { JobReply, JobRequest, WorkerData } from './messages';

const QUIET_MS = 500;
const REPORT_MS = 100;

/** Runs requests from a Lane, one at a time. */
export function serve(jobs: Record<string, (input: never, progress: Progress) => unknown>): void {
  const { cancelledId } = workerData as WorkerData;
  const reply = (message: JobReply): void => parentPort!.postMessage(message);
  parentPort!.on('message', ({ id, job, input }: JobRequest) => {
    let nextReport = performance.now() + QUIET_MS;
    let furthest = 0;
    const progress: Progress = (fraction) => {
      if (Atomics.load(cancelledId, 0) === id) throw new Error('Cancelled.');
      furthest = Math.max(furthest, fraction);
      if (performance.now() < nextReport) return;
      nextReport = performance.now() + REPORT_MS;
      reply({ kind: 'progress', fraction: furthest });
    };
    try {
      reply({ kind: 'done', output: jobs[job](input as never, progress) });
    } catch (error) {
      reply({ kind: 'failed', message: reasonOf(error) });
    }
  });
}
