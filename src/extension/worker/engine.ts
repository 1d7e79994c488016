import type { Jobs } from './jobs';
import { Lane, type RunOptions } from './lane';
import type * as previewJobs from './previewJobs';

/** What the first screen waits for is live. The verdict waits neither for a curve nor in the heatmap's way. */
const PREVIEW_LANES: Record<keyof typeof previewJobs, 'live' | 'views' | 'hints' | 'tasks'> = {
  picture: 'live',
  drawing: 'live',
  cut: 'live',
  adjust: 'live',
  keyEdits: 'live',
  verdict: 'hints',
  poses: 'hints',
  curve: 'views',
  pattern: 'views',
  band: 'views',
  beam: 'views',
  performance: 'views',
  baseline: 'views',
  figures: 'views',
  network: 'views',
  checkNetwork: 'views',
  figureSvg: 'tasks',
  figurePlot: 'tasks',
  networkSvg: 'tasks',
  networkPlot: 'tasks',
  paperSvg: 'tasks',
};

/** Live work never waits for a slow view, and neither waits for something that the user started. */
type LaneName = 'live' | 'views' | 'tasks' | 'hints' | 'files';

const LANES: Record<keyof Jobs, LaneName> = {
  ...PREVIEW_LANES,
  findings: 'live',
  hover: 'live',
  portsAt: 'live',
  portSpans: 'live',
  hints: 'hints',
  check: 'tasks',
  size: 'tasks',
  remedies: 'tasks',
  match: 'tasks',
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
