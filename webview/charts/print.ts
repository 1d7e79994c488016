import { element } from '../dom';
import { onMessage, send } from '../host';

// 8 inches at 300 dpi.
const WIDTH = 2400;

async function pngOf(svg: string): Promise<string> {
  const image = element('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const height = Math.round((WIDTH * image.height) / image.width);
  const canvas = element('canvas', { width: String(WIDTH), height: String(height) });
  canvas.getContext('2d')!.drawImage(image, 0, 0, WIDTH, height);
  return canvas.toDataURL('image/png').split(',')[1];
}

/** A PNG is the SVG that would have been saved, drawn on a canvas. */
export function answerPrintRequests(): void {
  onMessage('print', ({ id, svg }) => {
    pngOf(svg).then(
      (view) => send({ type: 'printed', id, outcome: { view } }),
      (error: Error) => send({ type: 'printed', id, outcome: { reason: error.message } }),
    );
  });
}
