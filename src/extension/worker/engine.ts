import type { Jobs } from './jobs';
import { Lane, type RunOptions } from './lane';
import { PREVIEW_LANES } from './previewLanes';

/** Live work never waits for a slow view, and neither waits for something that the user started. */
type LaneName = 'live' | 'views' | 'tasks' | 'hints' | 'files';

const LANES: Record<keyof Jobs, LaneName> = {
  ...PREVIEW_LANES,
  findings: 'live',
  hover: 'live',
  portsAt: 'live',
  portSpans: 'live',
  sizeHint: 'hints',
  check: 'tasks',
  size: 'tasks',
  remedies: 'tasks',
  optimize: 'tasks',
  suggestConstraints: 'tasks',
  importPositions: 'tasks',
  write: 'tasks',
  fromFiles: 'tasks',
  parseFile: 'files',
};

export type JobInput<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0];
export type JobOutput<Job extends keyof Jobs> = ReturnType<Jobs[Job]>;

/** The extension host's way to every computation. */
export class Engine {
  private readonly lanes = new Map<LaneName, Lane>();
  private hasTold = false;

  constructor(
    private readonly script: string,
    private readonly tellOfCrash: (reason: string) => void,
  ) {}

  run<Job extends keyof Jobs>(job: Job, input: JobInput<Job>, options?: RunOptions): Promise<JobOutput<Job>> {
    const lane = this.lanes.get(LANES[job]) ?? new Lane(this.script, (reason) => this.onCrash(reason));
    this.lanes.set(LANES[job], lane);
    return lane.run(job, input, options) as Promise<JobOutput<Job>>;
  }

  dispose(): void {
    for (const lane of this.lanes.values()) lane.dispose();
  }

  private onCrash(reason: string): void {
    if (!this.hasTold) this.tellOfCrash(reason);
    this.hasTold = true;
  }
}
