import type { ChartArea, Scale } from 'chart.js';
import type { Pair } from '../../src/core/model/elements';
import { fixed } from '../../src/text/wording';
import { colourOf, colourRamp, inkOn, pixelsOf, type Rgb } from '../../src/views/colourMaps';
import { cellOf, valueOf } from '../../src/views/heatmapCells';
import {
  barColours,
  heatmapImage,
  markingOf,
  NUMBERS_FROM,
  thresholdShare,
  type HeatmapFigure,
} from '../../src/views/heatmapImage';
import type { Palette } from '../../src/views/palette';
import { quantityInfo } from '../../src/views/quantities';
import { FONT_SIZE } from './chart';

export interface HeatmapPicture extends HeatmapFigure {
  selected?: Pair;
}

interface Surface {
  ctx: CanvasRenderingContext2D;
  chartArea: ChartArea;
  scales: Record<string, Scale>;
}

interface CellLayout {
  left: number;
  top: number;
  width: number;
  height: number;
}

function bitmap(pixels: Uint8ClampedArray<ArrayBuffer>, width: number): OffscreenCanvas {
  const image = new ImageData(pixels, width);
  const canvas = new OffscreenCanvas(width, image.height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/** Paints the cells as one image inside a chart's axes, with their marks and the colour bar. */
export class HeatmapPainter {
  private readonly ramp: Rgb[];

  constructor(
    readonly picture: HeatmapPicture,
    private readonly palette: Palette,
  ) {
    this.ramp = colourRamp(picture.view.quantity, picture.colourMap);
  }

  paint({ ctx, chartArea: area, scales: { x, y } }: Surface): void {
    const { window, block, rows, columns } = this.picture.view;
    const left = x.getPixelForValue(window.columns[0] + 0.5);
    const top = y.getPixelForValue(window.rows[0] + 0.5);
    const grid = {
      left,
      top,
      width: x.getPixelForValue(window.columns[0] + block + 0.5) - left,
      height: y.getPixelForValue(window.rows[0] + block + 0.5) - top,
    };
    const marking = markingOf(this.picture.view, Math.min(grid.width, grid.height));
    const pixels = Math.floor(Math.min(area.width, area.height) * devicePixelRatio);
    const image = heatmapImage(this.picture, pixels, marking === 'colour');
    ctx.save();
    ctx.imageSmoothingEnabled = false;
    this.paintColourBar(ctx, area, marking === 'colour');
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    ctx.drawImage(bitmap(image.pixels, image.width), left, top, grid.width * columns, grid.height * rows);
    if (marking === 'corner') this.paintCellMarks(ctx, grid);
    this.paintSelection(ctx, grid);
    ctx.restore();
  }

  private paintCellMarks(ctx: CanvasRenderingContext2D, { left, top, width, height }: CellLayout): void {
    const { view } = this.picture;
    const { levels, over, columns, quantity } = view;
    const side = Math.min(width, height);
    const corner = Math.min(10, Math.max(4, side / 3.6));
    const inset = side < 12 ? 0 : 1;
    ctx.font = `${Math.min(14, side / 2.6)}px ${this.palette.font}`;
    ctx.textAlign = 'center';
    ctx.textBaseline = 'middle';
    levels.forEach((level, cell) => {
      if (side < NUMBERS_FROM && !over[cell]) return;
      const [x, y] = [left + width * (cell % columns), top + height * Math.floor(cell / columns)];
      ctx.fillStyle = inkOn(colourOf(this.ramp, level));
      if (side >= NUMBERS_FROM)
        ctx.fillText(
          fixed(valueOf(view, cell), quantity === 'phase' ? 0 : 2),
          x + width / 2,
          y + height / 2 + 1,
        );
      if (!over[cell]) return;
      ctx.beginPath();
      ctx.moveTo(x + inset, y + inset);
      ctx.lineTo(x + corner, y + inset);
      ctx.lineTo(x + inset, y + corner);
      ctx.fill();
    });
  }

  /** White inside black, which shows on any colour. */
  private paintSelection(ctx: CanvasRenderingContext2D, { left, top, width, height }: CellLayout): void {
    const { view, selected } = this.picture;
    const cell = selected && cellOf(view, selected);
    if (cell === undefined) return;
    const [x, y] = [
      left + width * ((cell % view.columns) + 0.5),
      top + height * (Math.floor(cell / view.columns) + 0.5),
    ];
    const [across, down] = [Math.max(9, width - 1), Math.max(9, height - 1)];
    for (const [colour, lineWidth] of [
      ['#000000', 4],
      ['#ffffff', 2],
    ] as const) {
      ctx.strokeStyle = colour;
      ctx.lineWidth = lineWidth;
      ctx.strokeRect(x - across / 2, y - down / 2, across, down);
    }
  }

  private paintColourBar(
    ctx: CanvasRenderingContext2D,
    { right, top, bottom, height }: ChartArea,
    hasAlarm: boolean,
  ): void {
    const { palette } = this;
    const { quantity, range } = this.picture.view;
    const { unit = '' } = quantityInfo(quantity);
    const [left, width] = [right + (unit ? 3 : 8), unit ? 5 : 8];
    const bar = barColours(this.picture, hasAlarm);
    const colours = pixelsOf(bar.length, (level) => bar[level]);
    ctx.drawImage(bitmap(colours, 1), left, top, width, height);
    ctx.strokeStyle = palette.grid;
    ctx.strokeRect(left, top, width, height);
    ctx.font = `${FONT_SIZE - 1}px ${palette.font}`;
    ctx.textBaseline = 'middle';
    ctx.textAlign = 'left';
    ctx.fillStyle = palette.muted;
    const steps = range[0] < 0 ? 4 : 5;
    for (let step = 0; step <= steps; step++) {
      const value = Number((range[0] + ((range[1] - range[0]) * step) / steps).toPrecision(3));
      ctx.fillText(`${value}${unit}`.replace('-', '−'), left + width + 2, bottom - (height * step) / steps);
    }
    const share = thresholdShare(this.picture);
    if (share === undefined) return;
    const level = bottom - height * share;
    ctx.beginPath();
    ctx.moveTo(left, level);
    ctx.lineTo(left - 7, level - 4);
    ctx.lineTo(left - 7, level + 4);
    ctx.fillStyle = palette.warning;
    ctx.fill();
  }
}
