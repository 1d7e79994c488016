import type { FileBand } from '../answers/fileBand';
import { metricsOf, type FullMetrics } from '../answers/metrics';
import type { BeamOptions } from '../answers/types';
import { caveatNotes, NotApplicable, requireGeometry, type AntennaArray } from '../core/model/antennaArray';
import type { WorkLimited } from '../core/numerics/plan';
import { portion, type Progress } from '../core/numerics/progress';
import type { Source } from '../document/source';
import { pairFacts, studyOf, type Study } from '../document/study';
import type { NetworkFile } from '../readers/network/networkFile';
import { counted, fixed, oneLine, oneOf, withMinusSigns } from '../text/wording';
import { bandPlotSet, networkPlotSet, sweepsOf, type BandPlotSet } from './band/bandPlotSet';
import { PLAIN_VIEW, viewedPlots, type BandView } from './band/bandView';
import { formatsOf, REFLECTION_FORMATS } from './band/reflectionFormats';
import { beamPlotSet } from './beamPlots';
import type { ColourMap } from './colourMaps';
import { asBaseline, bandComparisons } from './comparisons';
import { curvePlot, type CurveOptions } from './curves/curvePlot';
import { HOME, type Camera, type Projection } from './drawing/projection';
import { drawingSceneOf } from './drawing/scene';
import { isColoured } from './drawing/sceneSites';
import { schematicOf } from './feed/schematic';
import { dependsOnChannel, eigenvalueCaption, notesOnBandPlot, outageCaption } from './figureNotes';
import { heatmapOf } from './heatmap';
import type { Window } from './heatmapCells';
import { rowLevels, selectedPair, type Selection } from './overview';
import { patternPlotSet, type PatternOptions } from './patternPlots';
import { performanceView } from './performance';
import { beamInForm, FLAT_FORMS, patternsInForm, type PlotForms } from './plotForms';
import type { PlotSet } from './plotSet';
import { namingOf } from './portNames';
import { posePlots } from './posePlots';
import type { Quantity } from './quantities';
import { conditionsOf } from './summary';
import type { ExportFigure, Figure } from './svg/figureSvg';
import { tunedSource } from './tuning';

export const FIGURE_KINDS = [
  'heatmap',
  'curve',
  'array',
  'feed',
  'band',
  'smith',
  'beam',
  'pattern',
  'poses',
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
  forms?: PlotForms;
  bandView?: BandView;
  /** For a Touchstone file by itself. */
  fileBand?: FileBand;
  baseline?: Source;
  /** Of the design and of its baseline, instead of those at the default SNR. */
  metrics?: [FullMetrics, FullMetrics?];
}

type Contents = Pick<ExportFigure, 'figures' | 'notes'> & {
  /** The channel has no effect on what it shows. */
  ignoresChannel?: boolean;
};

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
  const { figures, notes, ignoresChannel } = contentsOf(study, shown, request, portion(progress, 0.1, 1));
  const [first] = figures;
  const isSwept =
    kind === 'band' ||
    kind === 'smith' ||
    kind === 'feed' ||
    kind === 'poses' ||
    (kind === 'curve' && (curve?.axis === 'frequency' || (!first.kind && first.bands)));
  return {
    name: oneLine(study.design.name || fileName, 200),
    conditions: conditionsOf(study, isSwept ? undefined : shown.array.hertz, !ignoresChannel),
    figures,
    notes,
  };
}

export function networkExportFigure(
  file: NetworkFile,
  fileName: string,
  request: Pick<FigureRequest, 'kind' | 'part' | 'selection' | 'bandView' | 'fileBand'> & WorkLimited,
  progress: Progress,
): ExportFigure {
  const [m, n] = request.selection ?? [];
  const plotSet = networkPlotSet(
    file,
    n === undefined ? undefined : [m!, n],
    request,
    progress,
    request.fileBand,
  );
  const conditions = `${counted(file.ports, 'port')} · ${plotSet.summary}`;
  const { figures, notes } = bandContents(plotSet, request);
  return { name: oneLine(fileName, 200), conditions, figures, notes };
}

function contentsOf(study: Study, shown: Study, request: FigureRequest, progress: Progress): Contents {
  const { kind, part, hertz, baseline, colourMap = 'viridis', forms = FLAT_FORMS } = request;
  const { threshold, array } = study;
  const pair = selectedPair(shown, request.selection ?? undefined);
  const comparisons = asBaseline(baseline);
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
      const drawing: Figure = {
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
      };
      return alone(
        drawing,
        ...(pair
          ? [`The rings mark ${namingOf(study).noun!.toLowerCase()}s ${pair[0] + 1} and ${pair[1] + 1}.`]
          : []),
      );
    }
    case 'poses':
      return partOf(posePlots(study, progress), part);
    case 'feed': {
      const schematic = schematicOf(study);
      if (!schematic) throw new NotApplicable('This design has no "feed" to draw.');
      return { ...alone({ kind, schematic }), ignoresChannel: true };
    }
    case 'band':
    case 'smith': {
      const sweeps = sweepsOf(study, portion(progress, 0, 0.6));
      const plotSet = bandPlotSet(
        study,
        sweeps,
        { pair, threshold, comparisons: bandComparisons(study, baseline) },
        portion(progress, 0.6, 1),
      );
      return bandContents(plotSet, request, array);
    }
    case 'beam': {
      const plotSet = beamInForm(beamPlotSet(shown, request.beam ?? {}, progress, comparisons), forms);
      const { figures, notes } = partOf(plotSet, part);
      return { figures, notes: [...beamReadings(plotSet.table!, part), ...notes] };
    }
    case 'pattern': {
      const ports = request.ports ?? [...(pair ?? [0])];
      const options = { polarization: 'auto', ...request.pattern, ports, comparisons } as const;
      return partOf(patternsInForm(patternPlotSet(shown, options, progress), forms), part);
    }
    default: {
      const [own, other] = request.metrics ?? [metricsOf(shown, {}, progress)];
      const notes =
        kind === 'outage'
          ? [outageCaption(own), ...own.notes]
          : [eigenvalueCaption(own), ...caveatNotes(shown.array, 'diversity')];
      return alone(performanceView(own, other).plots[kind], ...notes);
    }
  }
}

/** The beam's table as sentences. Its last two rows belong to the ambiguity function and the bearing error, and the others to the cuts. */
function beamReadings([[aim, wave, ...others], ...all]: string[][], part: string | undefined): string[] {
  const isMap = part === 'bearings';
  const ownRows = isMap ? all.slice(-2, -1) : part === 'error' ? all.slice(-1) : all.slice(0, -2);
  const rows = part === undefined ? all : ownRows;
  const valuesIn = (column: number): string =>
    rows.flatMap((cells) => (cells[column] ? [`${cells[0]} ${cells[column]}`] : [])).join('; ');
  if (isMap) return [withMinusSigns(`${valuesIn(1)}, in ${wave} polarisation.`)];
  return [
    `${aim}, ${wave}. ${valuesIn(1)}.`,
    ...others.map((label, i) => `${label}: ${valuesIn(2 + i)}.`),
  ].map(withMinusSigns);
}

/** A format of the reflection is a part of its own. Without a part, the reflection is in the view's format. */
function bandContents(
  plotSet: BandPlotSet,
  request: Pick<FigureRequest, 'kind' | 'part' | 'bandView'>,
  array?: AntennaArray,
): Contents {
  const { kind, bandView = PLAIN_VIEW } = request;
  const part = kind === 'smith' ? kind : request.part;
  const formats = formatsOf(plotSet.plots.match);
  const format = formats.find((one) => one === part);
  const names = [...new Set([...Object.keys(plotSet.plots), ...formats])];
  if (part && !format && names.length > 0 && Object.hasOwn(REFLECTION_FORMATS, part))
    throw new RangeError(
      formats.length > 0
        ? `These S-parameters have no phases, so the reflection's part must be ${oneOf(formats)}.`
        : 'There is no reflection coefficient to plot. It needs solved antennas, coupled dipoles, or a "network" in which it was measured.',
    );
  const { plots, readout } = viewedPlots(plotSet, { ...bandView, format: format ?? bandView.format });
  const readings = (part && !format ? [] : readout.slice(1)).map(
    ([marker, port, level, vswr, impedance, phase]) =>
      `${marker}, ${port}: ${level}, VSWR ${vswr}, ${impedance}, ${phase}`,
  );
  const name = format ? 'match' : part;
  const { figures } = partOf({ plots, notes: plotSet.notes }, name, names);
  const notes = plotSet.notes.filter((note) => note !== plotSet.advice);
  return {
    figures,
    notes: [...readings, ...(name ? notesOnBandPlot(name, notes, array) : notes)],
    ignoresChannel: name !== undefined && !dependsOnChannel(name),
  };
}

function partOf(
  { plots, notes, partNotes }: PlotSet,
  part: string | undefined,
  names = Object.keys(plots),
): Contents {
  if (names.length === 0) throw new RangeError(notes[0]);
  if (part === undefined) return { figures: Object.values(plots), notes };
  if (!names.includes(part)) throw new RangeError(`The part must be ${oneOf(names)}.`);
  return { figures: [plots[part]], notes: partNotes?.[part] ?? notes };
}
