import * as vscode from 'vscode';
import { failureCodeOf } from '../../document/codes';
import type { Verdict } from '../../document/requirements/verdict';
import type { HostMessage, Outcome, PageProblem, PreviewState, SlowViews } from '../../protocol';
import type { Overview } from '../../views/overview';
import type { Services } from '../services';
import { settingsFor } from '../settings';
import type { DesignInput } from '../worker/cache';
import type { JobInput, JobOutput } from '../worker/engine';
import { Cancelled, type RunOptions } from '../worker/lane';
import { Latest } from '../worker/latest';
import { inShownPose, performanceInput } from './viewInputs';

/** What an Updater needs of its preview. */
export interface Subject {
  readonly state: PreviewState;
  design(options: RunOptions): Promise<DesignInput>;
  baseline(): Promise<DesignInput | null>;
  post(message: HostMessage): void;
  onPicture(text: string, overview: Overview): void;
}

const ACTIVITIES: Record<View, string> = {
  picture: 'Computing the matrix',
  verdict: 'Checking the band and the limits',
  poses: 'Turning the device',
  baseline: 'Computing the baseline',
  drawing: 'Drawing the array',
  cut: 'Drawing the patterns',
  curve: 'Computing the curve',
  pattern: 'Drawing the patterns',
  band: 'Sweeping the band',
  beam: 'Steering the beam',
  performance: 'Computing diversity and capacity',
};

const READING = 'Reading the files';

// A page in a window that is covered or minimised paints nothing.
const PAINT_PATIENCE_MS = 300;

type SlowView = keyof SlowViews;
type View = SlowView | 'picture';

/** Turns a preview's text and options into messages: the heatmap first, then each slower view that is stale. */
export class Updater {
  /** The last valid design, which stays on show while the text or one of its files is invalid. */
  good: { design: DesignInput; overview: Overview } | undefined;
  /** To be called when the page has shown the last picture. */
  onPainted = (): void => {};
  private readonly tracks = new Map<View, Latest>();
  private readonly delivered = new Map<View, string>();
  private readonly busy = new Map<View, { activity: string; fraction: number }>();
  private hasProblem = false;
  /** The last verdict, and the identity of the design that it is about. */
  private judged: { key: string; verdict: Verdict } | undefined;

  constructor(
    private readonly services: Services,
    private readonly subject: Subject,
  ) {}

  /** While a control is moving, older work may finish, or nothing would be drawn until it stops. */
  update(isMoving = false): void {
    if (!isMoving) this.stop();
    this.track('picture').follow(async (signal) => {
      await this.updatePicture(signal);
      if (!this.good || signal.aborted) return;
      const baseline = await this.subject.baseline();
      if (this.good && !signal.aborted) this.refreshViews(this.good.design, this.good.overview, baseline);
    });
  }

  /** Only those that are in sight. */
  private refreshViews(whole: DesignInput, overview: Overview, pinned: DesignInput | null): void {
    const [design, baseline] = [inShownPose(whole, overview), pinned && inShownPose(pinned, overview)];
    const { selected, threshold, hasSize, hertz } = overview;
    const options = { ...this.subject.state.options, hertz };
    const { tab } = options;
    const pair = selected?.pair;
    const ports = [...(pair ?? [0])];
    this.refresh(
      'verdict',
      () => ({ design: whole }),
      (verdict) => this.onVerdict(whole, verdict),
    );
    if (tab === 'array') {
      if (overview.pose) this.refresh('poses', () => ({ design: whole }));
      if (hasSize) this.refresh('drawing', () => ({ design, hertz }));
      else this.refresh('cut', () => ({ design, baseline, hertz, ports }));
      const followed = options.curve.target === 'pair' && pair ? pair : ([0, 0] as const);
      this.refresh('curve', () => ({ ...options.curve, design, baseline, hertz, pair: followed, threshold }));
    }
    if (tab === 'pattern')
      this.refresh('pattern', () => ({ ...options.pattern, design, baseline, hertz, ports }));
    if (tab === 'band') this.refresh('band', () => ({ design, baseline, pair, threshold }));
    if (tab === 'beam') this.refresh('beam', () => ({ ...options.beam, design, baseline, hertz }));
    if (tab === 'performance')
      this.refresh('performance', () =>
        performanceInput(this.services.designs, design, { options, baseline }),
      );
    this.refresh('baseline', () => pinned && { design: whole, baseline: pinned });
  }

  /** The views move to its worst case, unless the user has chosen a frequency, a pose or a pair. */
  private onVerdict(design: DesignInput, verdict: Verdict): void {
    const before = this.placeInView;
    this.judged = { key: JSON.stringify({ design }), verdict };
    if (String(before) !== String(this.placeInView)) this.update(true);
  }

  get lastVerdict(): Pick<Verdict, 'worst' | 'leastIsolated'> {
    const { worst, leastIsolated } = this.judged?.verdict ?? {};
    return { worst, leastIsolated };
  }

  private get placeInView(): unknown[] {
    const { hertz, pose, selection } = this.subject.state.options;
    const { worst, leastIsolated } = this.lastVerdict;
    return [hertz ?? worst?.hertz, pose ?? worst?.pose, selection ?? leastIsolated];
  }

  get isComputingMatrix(): boolean {
    return this.busy.has('picture');
  }

  stop(): void {
    this.tracks.forEach((track) => track.cancel());
  }

  /** Stops what is slow, and leaves a note where its result would have been. */
  cancel(): void {
    for (const view of this.busy.keys()) {
      this.delivered.delete(view);
      if (view === 'picture') this.showProblem({ message: 'The computation was cancelled.' });
      else this.subject.post({ type: view, outcome: { reason: 'Cancelled.' } });
    }
    this.stop();
  }

  /** For a page that has restarted, or with `design`, one that now shows another file. */
  forget(what: 'page' | 'design'): void {
    this.stop();
    this.delivered.clear();
    if (what === 'design') this.good = this.judged = undefined;
  }

  private async updatePicture(signal: AbortSignal): Promise<void> {
    const design = await this.withBusy('picture', signal, (options) => this.subject.design(options), READING);
    const problem = await this.draw(design, signal);
    this.showProblem(problem ?? null);
    if (problem && this.good) await this.draw(this.good.design, signal);
  }

  /** Returns the design's first error instead, if it has one. */
  private async draw(design: DesignInput, signal: AbortSignal): Promise<PageProblem | undefined> {
    const uri = vscode.Uri.parse(this.subject.state.uri);
    const { quantity, zoom, selection, hertz, pose } = this.subject.state.options;
    const { colourMap } = settingsFor(uri);
    const input = { design, quantity, zoom, selection, hertz, pose };
    const keyNow = (): string => JSON.stringify([input, colourMap, this.placeInView]);
    let key = keyNow();
    if (this.delivered.get('picture') === key) {
      // The end of a drag writes the text that is already drawn.
      this.subject.onPicture(design.text, this.good!.overview);
      return undefined;
    }
    const result = await this.withBusy('picture', signal, (options) =>
      this.services.engine.run('picture', { ...input, last: this.lastVerdict }, options),
    );
    if ('error' in result) return result.error;
    const { overview, heatmap, verdict } = result;
    const identity = JSON.stringify({ design });
    if (verdict) {
      this.judged = { key: identity, verdict };
      this.delivered.set('verdict', identity);
      key = keyNow();
    }
    this.delivered.set('picture', key);
    this.good = { design, overview };
    const isJudged = this.judged?.key === identity;
    // The page drops its verdict with this picture, so one that was sent before must be sent again.
    if (!isJudged) this.delivered.delete('verdict');
    this.subject.post({
      type: 'picture',
      overview,
      heatmap,
      colourMap,
      verdict: isJudged ? this.judged!.verdict : null,
    });
    await this.untilPainted(signal);
    this.subject.onPicture(design.text, result.overview);
    return undefined;
  }

  /** Slower views would compete with the heatmap for the processor and the page's thread. */
  private untilPainted(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PAINT_PATIENCE_MS);
      this.onPainted = () => {
        clearTimeout(timer);
        resolve();
      };
      signal.addEventListener('abort', this.onPainted);
    });
  }

  private refresh<Job extends SlowView>(
    view: Job,
    inputOf: () => JobInput<Job> | Promise<JobInput<Job>> | null,
    onResult?: (result: JobOutput<Job>) => void,
  ): void {
    this.track(view).follow(async (signal) => {
      let outcome: Outcome<JobOutput<Job> | null>;
      let key = '';
      try {
        const input = await inputOf();
        key = JSON.stringify(input);
        if (this.delivered.get(view) === key) return;
        outcome = {
          view:
            input &&
            (await this.withBusy(view, signal, (options) => this.services.engine.run(view, input, options))),
        };
      } catch (error) {
        if (error instanceof Cancelled) return;
        outcome = { reason: (error as Error).message, code: failureCodeOf(error) };
      }
      // While a control moves, a verdict can arrive after the picture of a later text.
      if (view === 'verdict' && key !== JSON.stringify({ design: this.good?.design })) return;
      this.delivered.set(view, key);
      this.subject.post({ type: view, outcome } as HostMessage);
      if ('view' in outcome && outcome.view) onResult?.(outcome.view);
    });
  }

  private async withBusy<T>(
    view: View,
    signal: AbortSignal,
    work: (options: RunOptions) => Promise<T>,
    activity = ACTIVITIES[view],
  ): Promise<T> {
    const onProgress = (fraction: number): void => {
      this.busy.set(view, { activity, fraction });
      this.showBusy();
    };
    try {
      const result = await work({ signal, onProgress });
      if (signal.aborted) throw new Cancelled();
      return result;
    } finally {
      if (this.busy.delete(view)) this.showBusy();
    }
  }

  private showBusy(): void {
    const [first] = this.busy;
    this.subject.post({
      type: 'busy',
      busy: first ? { ...first[1], isMatrix: this.isComputingMatrix } : null,
    });
  }

  private showProblem(problem: PageProblem | null): void {
    if (problem || this.hasProblem) this.subject.post({ type: 'problem', problem });
    this.hasProblem = problem !== null;
  }

  private track(view: View): Latest {
    const track =
      this.tracks.get(view) ??
      new Latest((error) => this.showProblem({ message: error.message, code: failureCodeOf(error) }));
    this.tracks.set(view, track);
    return track;
  }
}
