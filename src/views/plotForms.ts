import { HOME } from './drawing/projection';
import type { Eye, Plot, PlotSet } from './plotSet';

/** Other ways to draw the same patterns and beams, which need nothing computed again. */
export interface PlotForms {
  pattern: '3d' | 'map';
  eye: Eye;
  beam: 'polar' | 'cartesian';
}

export const PREVIEW_FORMS: PlotForms = {
  pattern: '3d',
  eye: { azimuth: HOME.azimuth, elevation: HOME.elevation },
  beam: 'polar',
};

export const FLAT_FORMS: PlotForms = { ...PREVIEW_FORMS, pattern: 'map', beam: 'cartesian' };

function withEachPlot<Set extends PlotSet>(plotSet: Set, change: (plot: Plot) => Plot): Set {
  const plots = Object.entries(plotSet.plots).map(([name, plot]) => [name, change(plot)]);
  return { ...plotSet, plots: Object.fromEntries(plots) };
}

export const patternsInForm = <Set extends PlotSet>(plotSet: Set, { pattern, eye }: PlotForms): Set =>
  withEachPlot(plotSet, (plot) =>
    plot.kind === 'map' && pattern === '3d' ? { ...plot, kind: 'surface', eye } : plot,
  );

export const beamInForm = <Set extends PlotSet>(plotSet: Set, { beam }: PlotForms): Set =>
  withEachPlot(plotSet, (plot) =>
    !plot.kind && beam === 'cartesian' ? { ...plot, polar: undefined } : plot,
  );
