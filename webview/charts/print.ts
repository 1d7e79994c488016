import type { Printable } from '../../src/protocol';
import { drawingSvg } from '../../src/views/drawing/drawing';
import { unpackHeatmap } from '../../src/views/packedHeatmap';
import { PRINT_PALETTE } from '../../src/views/palette';
import { quantityInfo } from '../../src/views/quantities';
import { element } from '../dom';
import { onMessage, send } from '../host';
import type { Look } from './chart';
import { HeatmapChart } from './heatmapChart';
import { LineChart } from './lineChart';

// About 2400 pixels across: 8 inches at 300 dpi.
const LOOK: Look = { palette: PRINT_PALETTE, fontSize: 15, pixelRatio: 3, isPrint: true };
const TITLE_PIXELS = 150;
const DRAWING_SIZE = [600, 450] as const;

function heatmapTitle({ heatmap, overview }: Extract<Printable, { kind: 'heatmap' }>): [string, string] {
  const marks = overview.overThreshold > 0 ? ` · marked cells have |ρ| > ${overview.threshold}` : '';
  return [
    [overview.name, quantityInfo(heatmap.quantity).label].filter(Boolean).join(': '),
    overview.summary + marks,
  ];
}

function onWhite(image: CanvasImageSource, width: number, height: number, title?: [string, string]): string {
  const top = title ? TITLE_PIXELS : 0;
  const canvas = element('canvas', { width: String(width), height: String(top + height) });
  const context = canvas.getContext('2d')!;
  context.fillStyle = PRINT_PALETTE.background;
  context.fillRect(0, 0, width, top + height);
  context.drawImage(image, 0, top, width, height);
  context.textAlign = 'center';
  context.fillStyle = PRINT_PALETTE.text;
  title?.forEach((text, line) => {
    context.font = `${line ? '40px' : 'bold 46px'} ${PRINT_PALETTE.font}`;
    context.fillText(text, width / 2, 80 + 64 * line, 0.95 * width);
  });
  return canvas.toDataURL('image/png').split(',')[1];
}

async function pngOf(printable: Printable): Promise<string> {
  if (printable.kind === 'drawing') {
    const { text } = drawingSvg(printable.scene, {
      size: DRAWING_SIZE,
      projection: printable.projection,
      palette: PRINT_PALETTE,
    });
    const image = element('img', { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    return onWhite(image, 4 * DRAWING_SIZE[0], 4 * DRAWING_SIZE[1]);
  }
  const canvas = element('canvas');
  let chart: LineChart | HeatmapChart;
  if (printable.kind === 'line') {
    const { plot } = printable;
    chart = new LineChart(canvas);
    chart.draw({ ...plot, title: [plot.title, plot.note].filter(Boolean).join('. ') }, LOOK, [800, 540]);
  } else {
    const { heatmap, colourMap, overview } = printable;
    chart = new HeatmapChart(canvas);
    chart.draw({ view: unpackHeatmap(heatmap), colourMap, threshold: overview.threshold }, LOOK, 626);
  }
  const png = onWhite(
    canvas,
    canvas.width,
    canvas.height,
    printable.kind === 'heatmap' ? heatmapTitle(printable) : undefined,
  );
  chart.destroy();
  return png;
}

export function answerPrintRequests(): void {
  onMessage('print', ({ id, printable }) => {
    pngOf(printable).then(
      (view) => send({ type: 'printed', id, outcome: { view } }),
      (error: Error) => send({ type: 'printed', id, outcome: { reason: error.message } }),
    );
  });
}
