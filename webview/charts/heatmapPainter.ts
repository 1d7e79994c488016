import type { ChartArea, Scale } from 'chart.js';
import type { Pair } from '../../src/core/model/model';
import { fixed } from '../../src/text/wording';
import {
  colourOf,
  colourRamp,
  heatmapPixels,
  inkOn,
  type ColourMap,
  type Rgb,
} from '../../src/views/colourMaps';
import type { HeatmapView } from '../../src/views/heatmap';
import { cellOf, valueOf } from '../../src/views/heatmapCells';
import { quantityInfo } from '../../src/views/quantities';
import type { Look } from './chart';

export interface HeatmapPicture {
  view: HeatmapView;
  colourMap: ColourMap;
  threshold: number;
  selected?: Pair;
}

interface Surface {
  ctx: CanvasRenderingContext2D;
  chartArea: ChartArea;
  scales: Record<string, Scale>;
}

interface Grid {
  left: number;
  top: number;
  width: number;
  height: number;
}

// Cell sizes in pixels from which a number, and a corner mark, can be read.
const NUMBERS_FROM = 24;
export const CORNERS_FROM = 4;

function bitmap(pixels: Uint8ClampedArray<ArrayBuffer>, width: number): OffscreenCanvas {
  const image = new ImageData(pixels, width);
  const canvas = new OffscreenCanvas(width, image.height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/** Paints the cells as one image inside a chart's axes, with their marks and the colour bar. */
export class HeatmapPainter {
  private readonly ramp: Rgb[];
  private readonly cells: OffscreenCanvas;

  constructor(
    readonly picture: HeatmapPicture,
    private readonly look: Look,
  ) {
    const { view, colourMap } = picture;
    this.ramp = colourRamp(view.quantity, colourMap);
    this.cells = bitmap(heatmapPixels(view, colourMap), view.columns);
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
    ctx.save();
    ctx.imageSmoothingEnabled = false;
    this.paintColourBar(ctx, area);
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.clip();
    ctx.drawImage(this.cells, left, top, grid.width * columns, grid.height * rows);
    if (Math.min(grid.width, grid.height) >= CORNERS_FROM) this.paintCellMarks(ctx, grid);
    else this.paintHatching(ctx, grid, area);
    this.paintSelection(ctx, grid);
    ctx.restore();
  }

  private paintCellMarks(ctx: CanvasRenderingContext2D, { left, top, width, height }: Grid): void {
    const { view } = this.picture;
    const { levels, over, columns, quantity } = view;
    const side = Math.min(width, height);
    const corner = Math.min(10, 0.7 * side, Math.max(5, side / 3.6));
    const inset = side < 12 ? 0 : 1;
    ctx.font = `${Math.min(this.look.fontSize + 1, side / 2.75)}px ${this.look.palette.font}`;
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

  /** Diagonal lines, across the matrix's own diagonal, cut to the cells above the threshold. */
  private paintHatching(ctx: CanvasRenderingContext2D, grid: Grid, area: ChartArea): void {
    const { over, levels, rows, columns } = this.picture.view;
    if (!over.includes(1)) return;
    const ink = new Uint8ClampedArray(4 * over.length);
    for (let cell = 0; cell < over.length; cell++) {
      if (!over[cell]) continue;
      if (inkOn(colourOf(this.ramp, levels[cell])) === '#ffffff') ink.fill(255, 4 * cell, 4 * cell + 3);
      ink[4 * cell + 3] = 170;
    }
    const ratio = ctx.getTransform().a;
    const layer = new OffscreenCanvas(
      Math.ceil(area.width * ratio),
      Math.ceil(area.height * ratio),
    ).getContext('2d')!;
    layer.scale(ratio, ratio);
    for (let start = 0; start < area.width + area.height; start += 4) {
      layer.moveTo(start, 0);
      layer.lineTo(start - area.height, area.height);
    }
    layer.lineWidth = 0.8;
    layer.stroke();
    layer.globalCompositeOperation = 'source-in';
    layer.imageSmoothingEnabled = false;
    layer.drawImage(
      bitmap(ink, columns),
      grid.left - area.left,
      grid.top - area.top,
      grid.width * columns,
      grid.height * rows,
    );
    ctx.drawImage(layer.canvas, area.left, area.top, area.width, area.height);
  }

  /** White inside black, which shows on any colour. */
  private paintSelection(ctx: CanvasRenderingContext2D, { left, top, width, height }: Grid): void {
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

  private paintColourBar(ctx: CanvasRenderingContext2D, { right, top, bottom, height }: ChartArea): void {
    const { palette, fontSize } = this.look;
    const { quantity, range } = this.picture.view;
    const { shortLabel, unit = '' } = quantityInfo(quantity);
    const [left, width] = [right + 1.1 * fontSize, fontSize];
    const colours = Uint8ClampedArray.from(this.ramp.toReversed().flatMap((colour) => [...colour, 255]));
    ctx.drawImage(bitmap(colours, 1), left, top, width, height);
    ctx.strokeStyle = palette.grid;
    ctx.strokeRect(left, top, width, height);
    ctx.font = `${fontSize}px ${palette.font}`;
    ctx.textBaseline = 'middle';
    ctx.textAlign = 'left';
    ctx.fillStyle = palette.muted;
    const steps = range[0] < 0 ? 4 : 5;
    for (let step = 0; step <= steps; step++) {
      const value = Number((range[0] + ((range[1] - range[0]) * step) / steps).toPrecision(3));
      ctx.fillText(`${value}${unit}`.replace('-', '−'), left + width + 4, bottom - (height * step) / steps);
    }
    ctx.fillStyle = palette.text;
    ctx.fillText(shortLabel, left, bottom + 1.6 * fontSize);
    if (quantity !== 'magnitude' && quantity !== 'ecc') return;
    const level = bottom - height * this.picture.threshold ** (quantity === 'ecc' ? 2 : 1);
    ctx.beginPath();
    ctx.moveTo(left, level);
    ctx.lineTo(left - 7, level - 4);
    ctx.lineTo(left - 7, level + 4);
    ctx.fillStyle = palette.warning;
    ctx.fill();
  }
}
