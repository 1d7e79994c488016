import type { Vector } from '../../src/core/numerics/vector';
import { fixed } from '../../src/text/wording';
import { drawingFrame, drawingSvg, pixelsOf } from '../../src/views/drawing/drawing';
import { HOME, type Camera, type Projection, type Viewpoint } from '../../src/views/drawing/projection';
import type { DrawingScene } from '../../src/views/drawing/scene';
import { isColoured, portNumbers, portsOfSite, siteOfPort } from '../../src/views/drawing/sceneSites';
import { portLabel } from '../../src/views/portNames';
import type { Frame } from '../../src/views/svg/frame';
import type { Point } from '../../src/views/svg/markup';
import { ARROWS, Stage } from '../dom';
import { onMessage, send } from '../host';
import { card } from '../parts/card';
import { slowView } from '../parts/failure';
import { isZoomGesture, zoomGesture } from '../platform';
import { onThemeChange, themePalette } from '../theme';
import { dropdown, iconButton } from '../toolkit';
import { turned } from '../charts/surfaceView';
import { draggedTo, panned, zoomedAbout } from './camera';
import { revealSelection, store } from './store';

const REACH_PIXELS = 12;
const NUDGE_PIXELS = 4;
const LOOK_PIXELS = 20;
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };
const LOOK_KEYS: Record<string, Point | undefined> = { w: [0, -1], a: [-1, 0], s: [0, 1], d: [1, 0] };

type Drag = { grabbed: Point } & (
  | { site: number; origin: Vector; moved?: (number | null)[] }
  | { site?: undefined; start: Camera; turns: boolean; camera?: Camera }
);

/** The drawing of the array, in which elements are chosen and dragged, and which zooms and turns. */
export class ArrayCard {
  private readonly stage = new Stage(() => this.draw(), {
    id: 'drawing',
    tabindex: '0',
    role: 'application',
  });
  private readonly view = dropdown<Projection>('From where the array is seen', (projection) =>
    store.choose({ projection, camera: null }),
  );
  private readonly colours = iconButton(
    'colour',
    'Colour each element by its |ρ| with the selected one',
    () => store.choose({ coloured: !isColoured(this.scene!, store.options.coloured) }),
  );
  private readonly zoomOut = iconButton('zoomOut', 'Zoom out to the whole array', () => this.zoomBy(0));
  private readonly zoomIn = iconButton(
    'zoomIn',
    `Zoom in on the selected element. Or ${zoomGesture(navigator.platform)}; a drag pans, or in 3D turns.`,
    () => this.zoomBy(2),
  );
  private readonly drawing = slowView<DrawingScene>(this.stage.root, (scene) => {
    this.scene = scene;
    this.draw();
  });
  readonly root = card(
    {
      id: 'array',
      name: 'the drawing',
      start: [this.view.root],
      end: [this.zoomOut, this.zoomIn, this.colours],
      saves: () => ({ kind: 'array' }),
    },
    this.drawing.root,
  );
  private scene: DrawingScene | undefined;
  private frame: Frame | undefined;
  private drag: Drag | undefined;
  private pending = 0;

  constructor() {
    this.view.offer({ top: 'From above', front: 'From the front', side: 'From the side', '3d': 'In 3D' });
    onMessage('drawing', ({ outcome }) => this.drawing.receive(outcome));
    onMessage('clear', () => (this.scene = undefined));
    store.subscribe(() => this.drawSoon());
    onThemeChange(() => this.draw());
    const { root } = this.stage;
    root.addEventListener('pointerdown', (event) => this.onPress(event));
    root.addEventListener('pointermove', (event) =>
      this.drag ? this.onDrag(event, this.drag) : this.onHover(event),
    );
    root.addEventListener('pointerup', () => this.endDrag(true));
    root.addEventListener('pointercancel', () => this.endDrag(false));
    root.addEventListener('dblclick', revealSelection);
    root.addEventListener('keydown', (event) => this.onKey(event));
    root.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
  }

  private get camera(): Camera {
    const moving = this.drag?.site === undefined ? this.drag?.camera : undefined;
    return moving ?? store.options.camera ?? HOME;
  }

  private get viewpoint(): Viewpoint {
    return { ...this.camera, projection: store.options.projection ?? this.scene!.bestProjection };
  }

  /** After the heatmap has been painted, which must not wait for it. */
  private drawSoon(): void {
    this.pending ||= requestAnimationFrame(() =>
      setTimeout(() => {
        this.pending = 0;
        this.draw();
      }, 30),
    );
  }

  private draw(): void {
    const { scene } = this;
    const { root, size } = this.stage;
    if (!scene || !size) return;
    const { viewpoint } = this;
    const selected = store.overview?.selected;
    const hasColours = isColoured(scene, store.options.coloured);
    const options = {
      size,
      viewpoint,
      palette: themePalette(),
      selected: selected?.pair,
      colourMap: store.colourMap,
      pairText: selected && `|ρ| ${fixed(selected.magnitude, 3)}`,
      colouring: selected && hasColours ? { row: selected.row, colourMap: store.colourMap } : undefined,
    };
    if (this.drag?.site === undefined) this.frame = drawingFrame([scene], options);
    this.stage.keepRoom(size[1] - this.frame!.height);
    // Markup escapes every string that it is given.
    root.innerHTML = drawingSvg(scene, { ...options, frame: this.frame }).text;
    this.view.show(viewpoint.projection);
    this.zoomOut.hidden = viewpoint.zoom === 1;
    this.colours.setAttribute('aria-pressed', String(hasColours));
    root.setAttribute(
      'aria-label',
      `The array. Arrow keys choose an element${scene.canDrag ? ', and with Shift they move it' : ''}. Enter shows it in the text. Plus and minus zoom, and W, A, S and D pan or turn.`,
    );
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.stage.root.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private siteAt([x, y]: Point): number | undefined {
    const { viewpoint, frame } = this;
    const distances = this.scene!.sites.map(({ position }) => {
      const [u, v] = pixelsOf(position, viewpoint, frame!);
      return Math.hypot(u - x, v - y);
    });
    const nearest = Math.min(...distances);
    return nearest <= REACH_PIXELS ? distances.findIndex((distance) => distance < nearest + 0.01) : undefined;
  }

  private onPress(event: PointerEvent): void {
    const { scene } = this;
    if (event.button !== 0 || !scene) return;
    const grabbed = this.pointOf(event);
    const site = this.siteAt(grabbed);
    // Also for a plain click: the drawing is replaced under the pointer, which would lose a double click.
    this.stage.root.setPointerCapture(event.pointerId);
    const port = site === undefined ? undefined : portsOfSite(scene, site).at(0);
    if (port !== undefined) {
      const first = store.overview?.selected?.pair[0];
      store.choose({ selection: event.shiftKey && first !== undefined ? [first, port] : [port] });
    }
    this.drag =
      site !== undefined && scene.canDrag && !event.shiftKey
        ? { grabbed, site, origin: scene.sites[site].position }
        : { grabbed, start: this.camera, turns: this.viewpoint.projection === '3d' && !event.shiftKey };
  }

  private onHover(event: PointerEvent): void {
    const { scene } = this;
    const { root } = this.stage;
    if (!scene || !this.frame) return;
    const site = this.siteAt(this.pointOf(event));
    const canLook = this.viewpoint.projection === '3d' || this.camera.zoom > 1;
    root.style.cursor = site === undefined ? (canLook ? 'move' : '') : scene.canDrag ? 'grab' : 'pointer';
    if (site === undefined) return root.removeAttribute('title');
    const {
      name = scene.members ? '' : (portLabel({ ...store.overview!.naming, slants: undefined }, site) ?? ''),
    } = scene.sites[site];
    const how = `Click to select it, Shift+click for a partner${scene.canDrag ? ', drag to move it' : ''}.`;
    root.title = `Element ${portNumbers(scene.sites[site])} ${name}${scene.sites[site].isFixed ? ' (fixed)' : ''}\n${how}`;
  }

  private onDrag(event: PointerEvent, drag: Drag): void {
    const [x, y] = this.pointOf(event);
    const offset: Point = [x - drag.grabbed[0], y - drag.grabbed[1]];
    if (!(drag.site === undefined ? drag.camera : drag.moved) && Math.hypot(...offset) < 3) return;
    if (drag.site === undefined) {
      if (!drag.turns && drag.start.zoom === 1) return;
      drag.camera = drag.turns ? turned(drag.start, offset) : panned(drag.start, offset, this.frame!);
      return this.draw();
    }
    const { viewpoint } = this;
    // A drag can make a flat array solid, which would otherwise turn the view under the pointer.
    if (!store.options.projection) store.choose({ projection: viewpoint.projection });
    drag.moved = draggedTo(drag.origin, offset, viewpoint, this.frame!);
    send({
      type: 'adjust',
      adjustment: {
        control: 'site',
        site: drag.site,
        position: drag.moved,
        pose: store.overview?.pose?.index,
      },
      isFinal: false,
    });
  }

  private endDrag(isKept: boolean): void {
    const { drag } = this;
    this.drag = undefined;
    if (!drag) return;
    if (drag.site === undefined) {
      if (drag.camera && isKept) store.choose({ camera: drag.camera }, true);
    } else if (drag.moved) {
      const adjustment = isKept
        ? ({
            control: 'site',
            site: drag.site,
            position: drag.moved,
            pose: store.overview?.pose?.index,
          } as const)
        : null;
      send({ type: 'adjust', adjustment, isFinal: true });
    }
    this.drawSoon();
  }

  private look(camera: Camera): void {
    store.choose({ camera }, true);
    this.draw();
  }

  /** By default about the selected element. */
  private zoomBy(factor: number, about?: Point): void {
    const { scene, frame } = this;
    if (!scene || !frame) return;
    const { position } = scene.sites[siteOfPort(scene, store.overview?.selected?.pair[0] ?? 0)];
    this.look(zoomedAbout(this.camera, factor, about ?? pixelsOf(position, this.viewpoint, frame), frame));
  }

  private onWheel(event: WheelEvent): void {
    if (!isZoomGesture(event, navigator.platform)) return;
    event.preventDefault();
    this.zoomBy(Math.exp(-Math.max(-0.3, Math.min(0.3, event.deltaY / 100))), this.pointOf(event));
  }

  private onKey(event: KeyboardEvent): void {
    const { scene, frame } = this;
    if (!scene || !frame || event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, factor, glance] = [ARROWS[event.key], ZOOM_KEYS[event.key], LOOK_KEYS[event.key]];
    if (event.key === 'Escape') this.endDrag(false);
    else if (event.key === 'Enter') revealSelection();
    else if (factor !== undefined) this.zoomBy(factor);
    else if (glance) {
      const offset: Point = [LOOK_PIXELS * glance[0], LOOK_PIXELS * glance[1]];
      const is3d = this.viewpoint.projection === '3d';
      this.look(is3d ? turned(this.camera, offset) : panned(this.camera, [-offset[0], -offset[1]], frame));
    } else if (arrow) this.step(arrow, event.shiftKey && scene.canDrag);
    else return;
    event.preventDefault();
  }

  private step([right, down]: Point, moves: boolean): void {
    const { viewpoint } = this;
    const { sites } = this.scene!;
    const port = store.options.selection?.[0] ?? store.overview?.selected?.pair[0] ?? 0;
    const site = siteOfPort(this.scene!, port);
    if (!moves) {
      const { members } = this.scene!;
      const next = members
        ? (port + right + down + members.length) % members.length
        : sites.at((site + right + down) % sites.length)!.firstPort;
      return store.choose({ selection: [next] });
    }
    const position = draggedTo(
      sites[site].position,
      [NUDGE_PIXELS * right, NUDGE_PIXELS * down],
      viewpoint,
      this.frame!,
    );
    store.choose({ selection: [port], projection: viewpoint.projection });
    send({
      type: 'adjust',
      adjustment: { control: 'site', site, position, pose: store.overview?.pose?.index },
      isFinal: true,
    });
  }
}
