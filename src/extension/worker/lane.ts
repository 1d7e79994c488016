import { Worker } from 'node:worker_threads';
import { AttachmentTracker } from './attachment';
import type { JobReply, JobRequest, WorkerData } from './messages';

export interface RunOptions {
  signal?: AbortSignal;
  /** The progress of this job, or of the one that it waits behind, once that has run for half a second. */
  onProgress?: (fraction: number) => void;
  /** A search's best answer so far. */
  onInterim?: (interim: never) => void;
}

export class Cancelled extends Error {}

interface Task extends Omit<JobRequest, 'delivery'>, RunOptions {
  resolve(output: unknown): void;
  reject(error: Error): void;
  hasCrashed: boolean;
}

// A job that has not noticed its cancellation by now is stopped with its worker.
const GRACE_MS = 1000;

/** One worker thread and its queue. The worker starts on first use, and is replaced if it dies. */
export class Lane {
  private worker: Worker | undefined;
  private attachments = new AttachmentTracker();
  private running: Task | undefined;
  private queue: Task[] = [];
  private nextId = 1;
  private grace: NodeJS.Timeout | undefined;
  private readonly cancelledId = new Int32Array(new SharedArrayBuffer(4));

  constructor(
    private readonly script: string,
    private readonly onCrash: (reason: string) => void,
  ) {}

  /** Rejects with Cancelled as soon as the signal aborts, so a stale result is never delivered. */
  run(job: string, input: unknown, options: RunOptions = {}): Promise<unknown> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(new Cancelled());
    let onAbort: () => void;
    return new Promise((resolve, reject) => {
      const task: Task = { id: this.nextId++, job, input, ...options, resolve, reject, hasCrashed: false };
      onAbort = () => this.cancel(task);
      signal?.addEventListener('abort', onAbort);
      this.queue.push(task);
      this.advance();
    }).finally(() => signal?.removeEventListener('abort', onAbort));
  }

  dispose(): void {
    for (const task of [this.running, ...this.queue]) task?.reject(new Cancelled());
    this.queue = [];
    this.stopWorker();
    this.finish();
  }

  private cancel(task: Task): void {
    task.reject(new Cancelled());
    this.queue = this.queue.filter((queued) => queued !== task);
    if (task !== this.running) return;
    Atomics.store(this.cancelledId, 0, task.id);
    this.grace = setTimeout(() => {
      this.stopWorker();
      this.finish();
    }, GRACE_MS);
  }

  private advance(): void {
    if (this.running || this.queue.length === 0) return;
    const { id, job, input } = (this.running = this.queue.shift()!);
    const worker = (this.worker ??= this.startWorker());
    worker.postMessage({
      id,
      job,
      input,
      delivery: this.attachments.deliveryFor(input),
    } satisfies JobRequest);
  }

  private finish(): void {
    clearTimeout(this.grace);
    this.running = undefined;
    this.advance();
  }

  private startWorker(): Worker {
    this.attachments = new AttachmentTracker();
    const worker = new Worker(this.script, {
      workerData: { cancelledId: this.cancelledId } satisfies WorkerData,
    });
    let reason = 'it exited';
    worker.on('message', (reply: JobReply) => worker === this.worker && this.receive(reply));
    worker.on('error', (error) => (reason = error.message));
    worker.on('exit', () => worker === this.worker && this.recover(reason));
    return worker;
  }

  private stopWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private receive(reply: JobReply): void {
    const task = this.running!;
    if (reply.kind === 'progress') {
      if (task.signal?.aborted) return;
      for (const waiting of [task, ...this.queue]) waiting.onProgress?.(reply.fraction);
      return;
    }
    if (reply.kind === 'interim')
      return task.signal?.aborted ? undefined : task.onInterim?.(reply.interim as never);
    if (reply.kind === 'done') task.resolve(reply.output);
    else task.reject(Object.assign(new Error(reply.message), { code: reply.code }));
    this.finish();
  }

  /** The job gets one more try, since it may have been the cause. */
  private recover(reason: string): void {
    const task = this.running;
    this.worker = undefined;
    this.onCrash(reason);
    if (task?.hasCrashed) task.reject(new Error(`The computation stopped twice: ${reason}.`));
    else if (task && !task.signal?.aborted) this.queue.unshift(Object.assign(task, { hasCrashed: true }));
    this.finish();
  }
}
