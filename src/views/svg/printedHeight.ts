import type { Palette } from '../palette';
import type { Figure } from './figureSvg';
import { heatmapMargins } from './heatmapSvg';
import { legend } from './legend';
import { lineLegend } from './linePlotSvg';
import { mapFrame } from './mapSvg';
import { withSymbols } from './traceSymbols';

const UNDER_AXIS = 36;
// Up to this width a figure keeps its proportions. A wider one is flatter, so that it does not fill the page.
const COLUMN = 380;

/** The height that suits a figure of this width. A legend adds to it, and takes nothing from the plot. */
export function printedHeight(
  figure: Exclude<Figure, { kind: 'feed' }>,
  width: number,
  palette: Palette,
): number {
  const square = Math.min(width, Math.max(COLUMN, 0.6 * width));
  switch (figure.kind) {
    case 'heatmap': {
      const [across, down] = heatmapMargins(figure, [width, square]);
      return Math.min(square, width - across) + down;
    }
    case 'drawing':
      return Math.max(250, 0.95 * square);
    case 'map': {
      const frame = mapFrame(figure, [width, square], { palette });
      return frame.top + (figure.isSquare ? frame.height : Math.max(90, 0.55 * frame.width)) + UNDER_AXIS;
    }
    case 'surface':
      return 0.8 * square;
    case 'smith':
      return 0.9 * square + legend(withSymbols(figure.traces, palette), 4, width, palette).height + 10;
    default:
      return figure.polar
        ? 0.8 * square + legend(withSymbols(figure.series, palette), 4, width, palette).height
        : 0.5 * square + UNDER_AXIS + 14 + lineLegend(figure, width, palette).height;
  }
}
