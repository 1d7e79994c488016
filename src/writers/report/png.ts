import { PNG } from 'pngjs';

export function pngDataUrl(pixels: Uint8ClampedArray, width: number, height: number): string {
  const image = new PNG({ width, height });
  image.data.set(pixels);
  return `data:image/png;base64,${PNG.sync.write(image).toString('base64')}`;
}
