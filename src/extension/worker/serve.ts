import { parentPort, workerData } from 'node:worker_threads';
import { withoutWorkLimit } from '../../core/engine/correlation/work';
import type { Progress } from '../../core/numerics/progress';
import { reasonOf } from '../../node/fileErrors';
import { delivered } from './attachment';
import type { JobReply, JobRequest, WorkerData } from './messages';

const QUIET_MS = 500;
const REPORT_MS = 100;

type Job = (input: never, progress: Progress, tell: (interim: unknown) => void) => unknown;

/** Runs requests from a Lane, one at a time. A job that is about a design has it as `design`. */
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
      const run = (): unknown =>
        jobs[job](input as never, progress, (interim) => reply({ kind: 'interim', interim }));
      const { design } = (input ?? {}) as { design?: { allowLong?: boolean } };
      reply({ kind: 'done', output: design?.allowLong ? withoutWorkLimit(run) : run() });
    } catch (error) {
      reply({ kind: 'failed', message: reasonOf(error) });
    }
  });
}
