import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../../core/numerics/progress';
import { failureCodeOf } from '../../document/codes';
import { reasonOf } from '../../node/fileErrors';
import { delivered } from './attachment';
import type { JobReply, JobRequest, WorkerData } from './messages';

const QUIET_MS = 500;
const REPORT_MS = 100;

type Job = (input: never, progress: Progress, tell: (interim: unknown) => void) => unknown;

/** Runs requests from a Lane, one at a time.  */
export function serve(jobs: Record<string, Job>): void {
  const { cancelledId } = workerData as WorkerData;
  const reply = (message: JobReply): void => parentPort!.postMessage(message);
  parentPort!.on('message', ({ id, job, input, delivery }: JobRequest) => {
    for (const key of delivery.drop) delivered.delete(key);
    for (const [key, value] of delivery.add) delivered.set(key, value);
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
      const output = jobs[job](input as never, progress, (interim) => reply({ kind: 'interim', interim }));
      reply({ kind: 'done', output });
    } catch (error) {
      reply({ kind: 'failed', message: reasonOf(error), code: failureCodeOf(error) });
    }
  });
}
