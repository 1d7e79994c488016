import { drawingSvg } from '../drawing/drawing';
import type { DrawingFigure } from '../drawing/options';
import type { Schematic } from '../feed/schematic';
import { schematicSvg } from '../feed/schematicSvg';
import type { HeatmapFigure } from '../heatmapImage';
import type { Plot } from '../plotSet';
import { quantityInfo } from '../quantities';
import type { RenderTarget } from './colourBar';
import { heatmapSvg } from './heatmapSvg';
import { linePlotSvg } from './linePlotSvg';
import { mapSvg } from './mapSvg';
import type { Markup, Point } from './markup';
import { polarSvg } from './polarSvg';
import { smithSvg } from './smithSvg';
import { surfaceSvg } from './surfaceSvg';

export type Figure = Plot | HeatmapFigure | DrawingFigure | { kind: 'feed'; schematic: Schematic };

/** Any figure, with the words that go above and below it. */
export function figureSvg(
  figure: Figure,
  size: Point,
  target: RenderTarget,
): { markup: Markup; title: string; note?: string } {
  const { palette } = target;
  if (figure.kind === 'heatmap') {
    const { markup, key } = heatmapSvg(figure, size, target);
    const noun = (figure.naming.noun ?? 'Port').toLowerCase();
    const { quantity } = figure.view;
    const name = quantity === 'ecc' ? 'Envelope correlation coefficient (ECC)' : quantityInfo(quantity).label;
    return { markup, title: `${name} between the ${noun}s`, note: key };
  }
  if (figure.kind === 'feed') {
    const markup = schematicSvg(figure.schematic, { size, palette, isShrunk: true });
    return { markup, title: 'The feed network', note: figure.schematic.note };
  }
  if (figure.kind === 'drawing') {
    const { projection } = figure.viewpoint;
    const title = projection === '3d' ? 'The array' : `The array from the ${projection}`;
    return { markup: drawingSvg(figure.scene, { ...figure, size, palette }), title };
  }
  const markup =
    figure.kind === 'map'
      ? mapSvg(figure, size, target)
      : figure.kind === 'surface'
        ? surfaceSvg(figure, size, target)
        : figure.kind === 'smith'
          ? smithSvg(figure, size, palette)
          : (figure.polar ? polarSvg : linePlotSvg)(figure, size, palette);
  return { markup, title: figure.title, note: figure.note };
}

/** Figures that are saved as one picture. */
export interface ExportFigure {
  name: string;
  /** The array, the frequency and the channel. */
  conditions: string;
  figures: Figure[];
  notes: string[];
}
