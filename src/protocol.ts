import type { Vector } from './core/numerics/vector';
import type { Adjustment } from './document/edits/controls';
import type { Place } from './document/finding';
import type { ColourMap } from './views/colourMaps';
import type { CurveOptions } from './views/curves';
import type { Projection } from './views/drawing/projection';
import type { DrawingScene } from './views/drawing/scene';
import type { Window } from './views/heatmap';
import type { LinePlot } from './views/linePlot';
import type { Overview, Selection } from './views/overview';
import type { PackedHeatmap } from './views/packedHeatmap';
import type { PerformanceView } from './views/performance';
import type { Quantity } from './views/quantities';

export type Tab = 'array' | 'pairs' | 'performance';

/** What the user has chosen to look at. Null, not undefined, clears a choice: messages are JSON. */
export interface ViewOptions {
  quantity: Quantity;
  zoom: Window | null;
  selection: Selection | null;
  curve: CurveOptions;
  tab: Tab;
  projection: Projection | null;
  snrDb: number;
  outage: number;
  /** The far end: uncorrelated antennas, the URI of a design, or null for the default. */
  transmit: number | string | null;
}

export const DEFAULT_OPTIONS: ViewOptions = {
  quantity: 'magnitude',
  zoom: null,
  selection: null,
  curve: { axis: 'size', target: 'pair', overlay: false },
  tab: 'array',
  projection: null,
  snrDb: 10,
  outage: 0.01,
  transmit: null,
};

/** Kept by the webview, from which a preview is restored after a reload. */
export interface PreviewState {
  uri: string;
  locked: boolean;
  /** The text of the pinned design. */
  baseline: string | null;
  /** Where its paths start from. */
  baselineUri?: string;
  options: ViewOptions;
}

export interface Proposal {
  before: { scene: DrawingScene; worst: number };
  after: { scene: DrawingScene; worst: number };
  summary: string;
  /** What the change does to each figure. The first row is the header. */
  effects?: string[][];
  /** The corners of what the sites were kept within, in the design's unit. */
  outline?: Vector[];
}

export type Printable =
  | { kind: 'heatmap'; heatmap: PackedHeatmap; overview: Overview; colourMap: ColourMap }
  | { kind: 'line'; plot: LinePlot }
  | { kind: 'drawing'; scene: DrawingScene; projection: Projection };

/** A slow view, or why it is missing. */
export type Outcome<View> = { view: View } | { reason: string };

export type PreviewAction =
  | 'lock'
  | 'pin'
  | 'export'
  | 'size'
  | 'optimize'
  | 'accept'
  | 'discard'
  | 'chooseTransmit'
  | 'cancel'
  | 'retry'
  | 'save'
  | 'undo'
  | 'redo';

export type HostMessage =
  | { type: 'state'; state: PreviewState; fileName: string }
  | { type: 'clear' }
  | { type: 'picture'; overview: Overview; heatmap: PackedHeatmap; colourMap: ColourMap }
  | { type: 'problem'; problem: (Partial<Place> & { message: string }) | null }
  | { type: 'curve'; outcome: Outcome<LinePlot> }
  | { type: 'drawing'; outcome: Outcome<DrawingScene> }
  | { type: 'performance'; outcome: Outcome<PerformanceView> }
  | { type: 'baseline'; outcome: Outcome<{ worst: number; overThreshold: number } | null> }
  | { type: 'busy'; busy: { activity: string; fraction: number; isMatrix: boolean } | null }
  | { type: 'proposal'; proposal: Proposal | null }
  | { type: 'figures'; plots: LinePlot[] }
  | { type: 'focus'; target: 'curve' | 'tabs' }
  | { type: 'print'; id: number; printable: Printable };

export type WebviewMessage =
  | { type: 'ready' }
  | { type: 'painted' }
  | { type: 'options'; change: Partial<ViewOptions> }
  /** While a control moves, the text is left alone. The final value becomes one edit; null abandons it. */
  | { type: 'adjust'; adjustment: Adjustment | null; isFinal: boolean }
  | { type: 'reveal'; target: Selection | Place }
  | { type: 'action'; action: PreviewAction }
  | { type: 'saveFigure'; index: number; format: 'png' | 'csv' }
  | { type: 'printed'; id: number; outcome: Outcome<string> };
