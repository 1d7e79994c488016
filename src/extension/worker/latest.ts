import { Cancelled } from './lane';

type Work = (signal: AbortSignal) => Promise<void>;

/** Runs one piece of work at a time. Of those that wait, only the newest is kept. */
export class Latest {
  private running: AbortController | undefined;
  private waiting: Work | undefined;

  constructor(private readonly onError: (error: Error) => void) {}

  /** Cancels the work that is running. */
  replace(work: Work): void {
    this.running?.abort();
    this.follow(work);
  }

  /** Lets the running work finish, so that a stream of requests still shows results on the way. */
  follow(work: Work): void {
    this.waiting = work;
    if (!this.running) void this.drain();
  }

  cancel(): void {
    this.waiting = undefined;
    this.running?.abort();
  }

  private async drain(): Promise<void> {
    while (this.waiting) {
      const work = this.waiting;
      this.waiting = undefined;
      const { signal } = (this.running = new AbortController());
      try {
        await work(signal);
      } catch (error) {
        if (!(error instanceof Cancelled) && !signal.aborted) this.onError(error as Error);
      }
    }
    this.running = undefined;
  }
}
