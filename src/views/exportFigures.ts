import { metricsOf, type FullMetrics } from '../answers/metrics';
import type { BeamOptions } from '../answers/types';
import { caveatNotes, requireGeometry } from '../core/model/antennaArray';
import type { WorkLimited } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import { pairFacts, studyOf, type Study } from '../document/study';
import type { NetworkFile } from '../readers/network/networkFile';
import { counted, fixed, oneLine, oneOf } from '../text/wording';
import { bandPlotSet, networkPlotSet, sweepsOf } from './band/bandPlotSet';
import { beamPlotSet } from './beamPlots';
import type { ColourMap } from './colourMaps';
import { curvePlot, type CurveOptions } from './curves/curvePlot';
import { HOME, type Camera, type Projection } from './drawing/projection';
import { drawingSceneOf } from './drawing/scene';
import { isColoured } from './drawing/sceneSites';
import { heatmapOf } from './heatmap';
import type { Window } from './heatmapCells';
import { rowLevels, selectedPair, type Selection } from './overview';
import { patternPlotSet, type PatternOptions } from './patternPlots';
import { performanceView } from './performance';
import type { PlotSet } from './plotSet';
import { namingOf } from './portNames';
import type { Quantity } from './quantities';
import { conditionsOf } from './summary';
import type { ExportFigure, Figure } from './svg/figureSvg';
import { tunedSource } from './tuning';

export const FIGURE_KINDS = [
  'heatmap',
  'curve',
  'array',
  'band',
  'beam',
  'pattern',
  'eigenvalues',
  'outage',
] as const;

export type FigureKind = (typeof FIGURE_KINDS)[number];

/** What the preview's controls, or a command's options, have chosen. */
export interface FigureRequest {
  kind: FigureKind;
  /** One plot of a kind that has several. */
  part?: string;
  selection?: Selection | null;
  hertz?: number | null;
  quantity?: Quantity;
  zoom?: Window | null;
  colourMap?: ColourMap;
  curve?: Partial<CurveOptions>;
  projection?: Projection | null;
  camera?: Camera | null;
  coloured?: boolean | null;
  pattern?: PatternOptions;
  /** For a pattern, instead of the selected pair. */
  ports?: number[];
  beam?: BeamOptions;
  baseline?: Source;
  /** Of the design and of its baseline, instead of those at the default SNR. */
  metrics?: [FullMetrics, FullMetrics?];
}

type Contents = Pick<ExportFigure, 'figures' | 'notes'>;

/** `study` is the design at its own frequency. `fileName` stands in for a design without a name. */
export function exportFigureOf(
  study: Study,
  fileName: string,
  request: FigureRequest,
  progress: Progress,
): ExportFigure {
  const tuned = tunedSource(study, request.hertz);
  const shown = tuned === study ? study : studyOf(tuned, study.threshold, portion(progress, 0, 0.1));
  const { kind, curve } = request;
  const contents = contentsOf(study, shown, request, portion(progress, 0.1, 1));
  const [first] = contents.figures;
  const isSwept =
    kind === 'band' || (kind === 'curve' && (curve?.axis === 'frequency' || (!first.kind && first.bands)));
  return {
    name: oneLine(study.design.name || fileName, 200),
    conditions: conditionsOf(study, isSwept ? undefined : shown.array.hertz),
    ...contents,
  };
}

export function networkExportFigure(
  file: NetworkFile,
  fileName: string,
  request: Pick<FigureRequest, 'part' | 'selection'> & WorkLimited,
  progress: Progress,
): ExportFigure {
  const [m, n] = request.selection ?? [];
  const plotSet = networkPlotSet(file, n === undefined ? undefined : [m!, n], request, progress);
  const conditions = `${counted(file.ports, 'port')} · ${plotSet.summary}`;
  return { name: oneLine(fileName, 200), conditions, ...partOf(plotSet, request.part) };
}

function contentsOf(study: Study, shown: Study, request: FigureRequest, progress: Progress): Contents {
  const { kind, part, hertz, baseline, colourMap = 'viridis' } = request;
  const { threshold, array } = study;
  const pair = selectedPair(shown, request.selection ?? undefined);
  const alone = (figure: Figure, ...notes: string[]): Contents => ({ figures: [figure], notes });
  switch (kind) {
    case 'heatmap': {
      const view = heatmapOf(shown, request.quantity ?? 'magnitude', request.zoom ?? undefined, progress);
      const notes = caveatNotes(array, 'correlation');
      return alone({ kind, view, naming: namingOf(study), colourMap, threshold }, ...notes);
    }
    case 'curve': {
      const options = { axis: 'size', target: 'pair', overlay: false, ...request.curve } as const;
      return alone(
        curvePlot(study, { ...options, pair: pair ?? [0, 0], threshold, hertz, baseline }, progress),
      );
    }
    case 'array': {
      requireGeometry(study.array, 'Its patterns can be plotted instead.');
      const scene = drawingSceneOf(study, shown.array, progress);
      return alone({
        kind: 'drawing',
        scene,
        viewpoint: { ...(request.camera ?? HOME), projection: request.projection ?? scene.bestProjection },
        selected: pair,
        colourMap,
        pairText: pair && `|ρ| ${fixed(pairFacts(shown, pair).magnitude, 3)}`,
        colouring:
          pair && isColoured(scene, request.coloured)
            ? { row: rowLevels(shown, pair[0]), colourMap }
            : undefined,
      });
    }
    case 'band':
      return partOf(bandPlotSet(study, sweepsOf(study, progress), { pair, threshold }), part);
    case 'beam': {
      const plotSet = beamPlotSet(shown, request.beam ?? {}, progress);
      const [[aim, wave], ...rows] = plotSet.table!;
      const figures = `${aim}, ${wave}. ${rows.map((cells) => cells.join(' ')).join('; ')}.`;
      return partOf({ ...plotSet, notes: [figures, ...plotSet.notes] }, part);
    }
    case 'pattern': {
      const ports = request.ports ?? [...(pair ?? [0])];
      return partOf(
        patternPlotSet(shown, { polarization: 'total', ...request.pattern, ports }, progress),
        part,
      );
    }
    default:
      return partOf(performanceView(...(request.metrics ?? [metricsOf(shown, {}, progress)])), kind);
  }
}

function partOf({ plots, notes }: PlotSet, part: string | undefined): Contents {
  const names = Object.keys(plots);
  if (names.length === 0) throw new RangeError(notes[0]);
  if (part !== undefined && !names.includes(part)) throw new RangeError(`The part must be ${oneOf(names)}.`);
  return { figures: part === undefined ? Object.values(plots) : [plots[part]], notes };
}
