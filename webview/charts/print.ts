import type { Point } from '../../src/views/svg/markup';
import { element } from '../dom';
import { onMessage, send } from '../host';

// For a figure with no printed width: 8 inches at 300 dpi.
const WIDTH = 2400;

async function pngOf(svg: string, pixels?: Point): Promise<string> {
  const image = element('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const [width, height] = pixels ?? [WIDTH, Math.round((WIDTH * image.height) / image.width)];
  const canvas = element('canvas', { width: String(width), height: String(height) });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL('image/png').split(',')[1];
}

/** A PNG is the SVG that would have been saved, drawn on a canvas. */
export function answerPrintRequests(): void {
  onMessage('print', ({ id, svg, pixels }) => {
    pngOf(svg, pixels).then(
      (view) => send({ type: 'printed', id, outcome: { view } }),
      (error: Error) => send({ type: 'printed', id, outcome: { reason: error.message } }),
    );
  });
}
