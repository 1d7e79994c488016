import { PNG } from 'pngjs';
import { PRINT_PALETTE } from '../../views/palette';
import type { RenderTarget } from '../../views/svg/colourBar';

/** For figures that are written to a file. */
export const PRINT_TARGET: RenderTarget = {
  palette: PRINT_PALETTE,
  encode(pixels, width) {
    const image = new PNG({ width, height: pixels.length / (4 * width) });
    image.data.set(pixels);
    return `data:image/png;base64,${PNG.sync.write(image).toString('base64')}`;
  },
};
