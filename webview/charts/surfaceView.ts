import type { Eye, SurfacePlot } from '../../src/views/plotSet';
import type { RenderTarget } from '../../src/views/svg/colourBar';
import type { Point } from '../../src/views/svg/markup';
import { directionUnder, placeSurface, surfaceSvg, type PlacedSurface } from '../../src/views/svg/surfaceSvg';
import { ARROWS, element, type Size } from '../dom';

const DEGREES_PER_PIXEL = 0.6;
const KEY_PIXELS = 25;
// The browser shrinks the picture, which smooths its edges.
const LEAST_RATIO = 2;

/** Where the eye goes when the scene is dragged by these pixels. */
export function turned<Own extends Eye>(eye: Own, [dx, dy]: Point): Own {
  const elevation = Math.max(-90, Math.min(90, eye.elevation + DEGREES_PER_PIXEL * dy));
  return { ...eye, azimuth: eye.azimuth - DEGREES_PER_PIXEL * dx, elevation };
}

/** A 3D pattern, which a drag or the arrow keys turn. Its surface is a canvas under the lines and the words. */
export class SurfaceView {
  private readonly canvas = element('canvas');
  private readonly lines = element('div');
  readonly root = element(
    'div',
    { class: 'surface', tabindex: '0', role: 'application' },
    this.canvas,
    this.lines,
  );
  private drawn: { plot: SurfacePlot; placed: PlacedSurface } | undefined;
  private drag: { from: Point; eye: Eye; to?: Eye } | undefined;

  constructor(onTurn: (eye: Eye, isFinal: boolean) => void) {
    const { root } = this;
    root.title = 'Drag to turn the pattern. Click it to move the cuts.';
    root.addEventListener('pointerdown', ({ button, pointerId, clientX, clientY }) => {
      if (button !== 0 || !this.drawn) return;
      root.setPointerCapture(pointerId);
      this.drag = { from: [clientX, clientY], eye: this.drawn.plot.eye };
    });
    root.addEventListener('pointermove', ({ clientX, clientY }) => {
      const { drag } = this;
      if (drag) onTurn((drag.to = turned(drag.eye, [clientX - drag.from[0], clientY - drag.from[1]])), false);
    });
    root.addEventListener('lostpointercapture', () => {
      if (this.drag?.to) onTurn(this.drag.to, true);
      this.drag = undefined;
    });
    root.addEventListener('keydown', (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || !this.drawn) return;
      event.preventDefault();
      onTurn(turned(this.drawn.plot.eye, [KEY_PIXELS * arrow[0], KEY_PIXELS * arrow[1]]), true);
    });
  }

  draw(plot: SurfacePlot, size: Size, target: RenderTarget): void {
    const placed = placeSurface(plot, size, Math.max(LEAST_RATIO, devicePixelRatio));
    const { raster, box } = placed;
    this.drawn = { plot, placed };
    this.canvas.width = this.canvas.height = raster.side;
    this.canvas.getContext('2d')!.putImageData(new ImageData(raster.pixels, raster.side), 0, 0);
    for (const [name, pixels] of Object.entries(box)) this.canvas.style.setProperty(name, `${pixels}px`);
    // Markup escapes every string that it is given.
    this.lines.innerHTML = surfaceSvg(plot, size, target, placed).text;
    this.root.setAttribute('aria-label', `${plot.title}, in 3D. The arrow keys turn it.`);
    this.root.dataset.eye = [plot.eye.azimuth, plot.eye.elevation].map(Math.round).join();
  }

  directionUnder(at: Point): Point | undefined {
    return this.drawn && directionUnder(this.drawn.plot, this.drawn.placed, at);
  }
}
