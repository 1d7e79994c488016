import type { FileBand } from './answers/fileBand';
import type { BeamOptions } from './answers/types';
import type { Pair } from './core/model/elements';
import type { Vector } from './core/numerics/vector';
import type { FailureCode } from './document/codes';
import type { Adjustment } from './document/edits/controls';
import type { Place } from './document/finding';
import type { Verdict } from './document/requirements/verdict';
import type { BandPlotSet, NetworkPlotSet } from './views/band/bandPlotSet';
import { PLAIN_VIEW, type BandView } from './views/band/bandView';
import type { BeamPlotSet } from './views/beamPlots';
import type { ColourMap } from './views/colourMaps';
import type { CurveOptions } from './views/curves/curvePlot';
import type { Camera, Projection } from './views/drawing/projection';
import type { DrawingScene } from './views/drawing/scene';
import type { FigureKind } from './views/exportFigures';
import type { Window } from './views/heatmapCells';
import type { LinePlot } from './views/linePlot';
import type { Overview, Selection } from './views/overview';
import type { PackedHeatmap } from './views/packedHeatmap';
import type { PatternOptions } from './views/patternPlots';
import { PREVIEW_FORMS, type PlotForms } from './views/plotForms';
import type { PlotSet } from './views/plotSet';
import type { PosePlots } from './views/posePlots';
import type { Quantity } from './views/quantities';

/** The overview is 'array', as saved previews have it. */
export type Tab = 'array' | 'pairs' | 'pattern' | 'band' | 'beam' | 'performance';

/** What the user has chosen to look at. Null, not undefined, clears a choice: messages are JSON. */
export interface ViewOptions {
  quantity: Quantity;
  zoom: Window | null;
  selection: Selection | null;
  curve: CurveOptions;
  tab: Tab;
  projection: Projection | null;
  camera: Camera | null;
  /** Whether the drawing colours each element by its |ρ| with the selected one. */
  coloured: boolean | null;
  /** The frequency in view. Null is the worst case of the band, or else the design's own. */
  hertz: number | null;
  /** The pose in view. Null is the worst one. */
  pose: number | null;
  /** The step of the feed that has the slider. */
  feedStep: number;
  pattern: PatternOptions;
  bandView: BandView;
  beam: BeamOptions;
  forms: PlotForms;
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
  camera: null,
  coloured: null,
  hertz: null,
  pose: null,
  feedStep: 0,
  pattern: { polarization: 'auto' },
  bandView: PLAIN_VIEW,
  beam: {},
  forms: PREVIEW_FORMS,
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

/** The present layout and a proposed one, each with its worst |ρ|. */
export interface Layouts {
  before: { scene: DrawingScene; worst: number };
  after: { scene: DrawingScene; worst: number };
  /** The corners of what the elements were kept within, in the design's unit. */
  outline?: Vector[];
}

/** A change that the user can apply. */
export interface ShownOffer {
  title: string;
  /** What it does to the figures, in one line and as a table whose first row is the header. */
  effects: string;
  table: string[][];
  /** Its verdict and its side effects, in sentences. */
  notes: string;
  passes: boolean;
}

/** The answer of a search, or while it has a `progress`, how it is getting on. */
export interface Advice {
  title: string;
  summary: string;
  progress?: number;
  offers: ShownOffer[];
  layouts?: Layouts;
  /** Where its answer does not pass: what to search for next. */
  otherRemedies?: { anyAzimuth?: boolean };
}

/** Kept by the page of a Touchstone file. */
export interface NetworkState {
  uri: string;
  pair?: Pair;
  band?: FileBand;
  bandView?: BandView;
}

export interface Comparison {
  worst: number;
  overThreshold: number;
  differences: string;
}

/** The views that follow the heatmap, by the names of their jobs. */
export interface SlowViews {
  verdict: Verdict;
  poses: PosePlots;
  baseline: Comparison | null;
  drawing: DrawingScene;
  /** Stands in for the drawing where ports come from files. */
  cut: LinePlot;
  curve: LinePlot;
  pattern: PlotSet;
  band: BandPlotSet;
  beam: BeamPlotSet;
  performance: PlotSet;
}

/** A slow view, or why it is missing. */
export type Outcome<View> = { view: View } | { reason: string; code?: FailureCode };

/** Why the picture is out of date. */
export type PageProblem = Partial<Place> & { message: string; code?: string };

export type PreviewAction =
  | 'pin'
  | 'remedies'
  | 'size'
  | 'match'
  | 'optimize'
  | 'band'
  | 'limit'
  | 'stop'
  | 'discard'
  | 'chooseTransmit'
  | 'cancel'
  | 'retry'
  | 'allowLong'
  | 'save'
  | 'undo'
  | 'redo';

export type HostMessage =
  | { type: 'state'; state: PreviewState; fileName: string }
  | { type: 'clear' }
  /** Without a verdict, one follows. */
  | {
      type: 'picture';
      overview: Overview;
      /** Absent where the data gives no correlation. */ heatmap?: PackedHeatmap;
      colourMap: ColourMap;
      verdict: Verdict | null;
    }
  | { type: 'problem'; problem: PageProblem | null }
  | { [View in keyof SlowViews]: { type: View; outcome: Outcome<SlowViews[View]> } }[keyof SlowViews]
  | { type: 'network'; state: NetworkState; fileName: string; outcome: Outcome<NetworkPlotSet> }
  | { type: 'busy'; busy: { activity: string; fraction: number; isMatrix: boolean } | null }
  | { type: 'advice'; advice: Advice | null }
  | { type: 'figures'; plots: LinePlot[] }
  | { type: 'showAll' }
  | { type: 'print'; id: number; svg: string; pixels?: readonly [width: number, height: number] };

export type WebviewMessage =
  | { type: 'ready' }
  | { type: 'painted' }
  /** While a control moves, work that has begun may finish. */
  | { type: 'options'; change: Partial<ViewOptions>; isMoving?: boolean }
  /** While a control moves, the text is left alone. The final value becomes one edit; null abandons it. */
  | { type: 'adjust'; adjustment: Adjustment | null; isFinal: boolean }
  | { type: 'networkOptions'; change: Omit<NetworkState, 'uri'> }
  | { type: 'reveal'; target: Selection | Place }
  | { type: 'action'; action: PreviewAction }
  | { type: 'apply'; offer: number }
  | { type: 'otherRemedies'; anyAzimuth?: boolean }
  | { type: 'save'; kind: FigureKind; part?: string }
  | { type: 'saveFigure'; index: number; format: 'svg' | 'png' | 'csv' }
  | { type: 'printed'; id: number; outcome: Outcome<string> };
