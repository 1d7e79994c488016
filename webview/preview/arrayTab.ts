import { roundLike } from '../../src/document/edits/edit';
import { drawingSvg, plotBox, portNumbers, siteOfPort } from '../../src/views/drawing/drawing';
import { frameAround, project, PROJECTIONS, type Projection } from '../../src/views/drawing/projection';
import type { DrawingScene } from '../../src/views/drawing/scene';
import { toPixels, type Frame } from '../../src/views/svg/frame';
import type { Point } from '../../src/views/svg/markup';
import { element, onWidth, setText } from '../dom';
import { onMessage, send } from '../host';
import { onThemeChange, themePalette } from '../theme';
import { dropdown } from '../toolkit';
import { slowView } from './notices';
import { revealSelection, store } from './store';

const REACH_PIXELS = 12;
const NUDGE_PIXELS = 4;
const ARROWS: Record<string, Point | undefined> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

interface Drag {
  site: number;
  /** Where the pointer and the site were at the start. */
  grabbed: Point;
  origin: Point;
  moved?: (number | null)[];
}

/** The drawing of the array, in which elements are chosen and dragged. */
export class ArrayTab {
  private readonly stage = element('div', { id: 'drawing', tabindex: '0', role: 'application' });
  private readonly hint = element('span', { class: 'note' });
  private readonly view = dropdown<Projection>('From where the array is seen', (projection) =>
    store.choose({ projection }),
  );
  private readonly drawing = slowView<DrawingScene>(this.stage, (scene) => {
    this.scene = scene;
    this.draw();
  });
  readonly root = element(
    'div',
    {},
    element('div', { class: 'row' }, this.view.root, this.hint),
    this.drawing.root,
  );
  private scene: DrawingScene | undefined;
  private frame: Frame | undefined;
  private drag: Drag | undefined;
  private drawn = '';

  constructor() {
    this.view.offer({ top: 'Top (x, y)', front: 'Front (y, z)', side: 'Side (x, z)' });
    onMessage('drawing', ({ outcome }) => this.drawing.receive(outcome));
    onMessage('clear', () => (this.scene = undefined));
    store.subscribe(() => this.drawn !== this.choices && this.draw());
    onWidth(this.stage, () => this.draw());
    onThemeChange(() => this.draw());
    const { stage } = this;
    stage.addEventListener('pointerdown', (event) => this.onPress(event));
    stage.addEventListener('pointermove', (event) => this.onMove(event));
    stage.addEventListener('pointerup', () => this.endDrag(true));
    stage.addEventListener('pointercancel', () => this.endDrag(false));
    stage.addEventListener('dblclick', revealSelection);
    stage.addEventListener('keydown', (event) => this.onKey(event));
  }

  private get projection(): Projection {
    return store.options.projection ?? this.scene!.bestProjection;
  }

  private get choices(): string {
    return `${store.options.projection} ${store.overview?.selected?.pair}`;
  }

  private draw(): void {
    const { scene, stage } = this;
    if (!scene || stage.clientWidth === 0) return;
    const { projection } = this;
    const width = Math.min(stage.clientWidth, 720);
    const withRoses = width >= 380;
    const size: Point = [width, Math.max(270, Math.min(440, width - (withRoses ? 118 : 14)))];
    if (!this.drag) this.frame = frameAround([scene], projection, plotBox(size, withRoses));
    const options = {
      size,
      projection,
      withRoses,
      frame: this.frame,
      palette: themePalette(),
      selected: store.overview?.selected?.pair,
    };
    // Markup escapes every string that it is given.
    stage.innerHTML = drawingSvg(scene, options).text;
    this.drawn = this.choices;
    this.view.show(projection);
    setText(this.hint, `Click an element, Shift+click its partner${scene.canDrag ? ', or drag it' : ''}.`);
    stage.setAttribute(
      'aria-label',
      `The array. Arrow keys choose an element${scene.canDrag ? ', and with Shift they move it' : ''}. Enter shows it in the text.`,
    );
  }

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = this.stage.firstElementChild!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private pixelsOf(site: number): Point {
    return toPixels(this.frame!, project(this.scene!.sites[site].position, this.projection));
  }

  private siteAt([x, y]: Point): number | undefined {
    const distances = this.scene!.sites.map((_, site) =>
      Math.hypot(this.pixelsOf(site)[0] - x, this.pixelsOf(site)[1] - y),
    );
    const nearest = Math.min(...distances);
    return nearest <= REACH_PIXELS ? distances.findIndex((distance) => distance < nearest + 0.01) : undefined;
  }

  private onPress(event: PointerEvent): void {
    const site = event.button === 0 ? this.siteAt(this.pointOf(event)) : undefined;
    if (site === undefined) return;
    const port = this.scene!.sites[site].firstPort;
    const first = store.overview?.selected?.pair[0];
    store.choose({ selection: event.shiftKey && first !== undefined ? [first, port] : [port] });
    // Also for a plain click: the drawing is replaced under the pointer, which would lose a double click.
    this.stage.setPointerCapture(event.pointerId);
    if (this.scene!.canDrag && !event.shiftKey)
      this.drag = { site, grabbed: this.pointOf(event), origin: this.pixelsOf(site) };
  }

  private onMove(event: PointerEvent): void {
    const { drag, scene, stage } = this;
    if (!scene) return;
    const [x, y] = this.pointOf(event);
    if (!drag) {
      const site = this.siteAt([x, y]);
      stage.style.cursor = site === undefined ? '' : scene.canDrag ? 'grab' : 'pointer';
      stage.title =
        site === undefined ? '' : `Element ${portNumbers(scene.sites[site])} ${scene.sites[site].name ?? ''}`;
      return;
    }
    const [dx, dy] = [x - drag.grabbed[0], y - drag.grabbed[1]];
    if (!drag.moved && Math.hypot(dx, dy) < 3) return;
    // A drag can make a flat array solid, which would otherwise turn the view under the pointer.
    if (!store.options.projection) store.choose({ projection: this.projection });
    drag.moved = this.positionAt([drag.origin[0] + dx, drag.origin[1] + dy]);
    send({
      type: 'adjust',
      adjustment: { control: 'site', site: drag.site, position: drag.moved },
      isFinal: false,
    });
  }

  /** The two coordinates in view, with about as many digits as a pixel is worth. */
  private positionAt([x, y]: Point): (number | null)[] {
    const frame = this.frame!;
    const perPixel = (frame.x.max - frame.x.min) / frame.width;
    const values = [frame.x.min + (x - frame.left) * perPixel, frame.y.max - (y - frame.top) * perPixel];
    const position: (number | null)[] = [null, null, null];
    PROJECTIONS[this.projection].forEach((axis, i) => (position[axis] = roundLike(values[i], perPixel, 1)));
    return position;
  }

  private endDrag(isKept: boolean): void {
    const { drag } = this;
    this.drag = undefined;
    if (!drag?.moved) return;
    send({
      type: 'adjust',
      adjustment: isKept ? { control: 'site', site: drag.site, position: drag.moved } : null,
      isFinal: true,
    });
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    const { scene } = this;
    const port = store.options.selection?.[0] ?? store.overview?.selected?.pair[0];
    if (event.key === 'Escape') this.endDrag(false);
    if (event.key === 'Enter') revealSelection();
    const arrow = ARROWS[event.key];
    if (!arrow || !scene || port === undefined) return;
    event.preventDefault();
    const site = siteOfPort(scene, port);
    if (!event.shiftKey || !scene.canDrag) {
      const next = scene.sites.at((site + arrow[0] + arrow[1]) % scene.sites.length)!;
      return store.choose({ selection: [next.firstPort] });
    }
    const [x, y] = this.pixelsOf(site);
    const moving = PROJECTIONS[this.projection][arrow[0] ? 0 : 1];
    const nudged = this.positionAt([x + NUDGE_PIXELS * arrow[0], y + NUDGE_PIXELS * arrow[1]]);
    store.choose({ selection: [port], projection: this.projection });
    send({
      type: 'adjust',
      adjustment: {
        control: 'site',
        site,
        position: nudged.map((value, axis) => (axis === moving ? value : null)),
      },
      isFinal: true,
    });
  }
}
