import { isFlat } from '../../src/views/linePlot';
import { bisectCenter } from 'd3-array';
import type { FrequencyRange } from '../../src/core/model/scenario';
import { describeFrequency } from '../../src/text/frequency';
import type { BandPlotSet } from '../../src/views/band/bandPlotSet';
import { PLAIN_VIEW, sweptBy, viewedPlots, viewFor, type BandView } from '../../src/views/band/bandView';
import { formatsOf, REFLECTION_FORMATS, type ReflectionFormat } from '../../src/views/band/reflectionFormats';
import { ARROWS, element, fillTable, setLine, setText } from '../dom';
import { isZoomGesture, zoomGesture } from '../platform';
import { button, dropdown } from '../toolkit';
import { markerBar, MOST_MARKERS } from './markerBar';
import { PlotSetView } from './plotSetView';

interface BandListeners {
  onView(view: BandView): void;
  /** The user has pointed at a frequency. */
  onFrequency?(hertz: number): void;
}

const ZOOM_STEP = 1.5;
// Of the whole sweep.
const NARROWEST_ZOOM = 1e-3;
const LONG_STEP = 10;

/** The plots against frequency, with an analyser's formats, markers and zoom. */
export class BandSheet {
  private plotSet: BandPlotSet | undefined;
  private wanted = PLAIN_VIEW;
  /** The frequency that the other views are at. */
  private current: number | undefined;
  /** The marker that a click or a key moves. */
  private active = 0;
  private readonly formats = dropdown<ReflectionFormat>('The format of the reflection', (format) =>
    this.change({ format }),
  );
  private readonly markerBar = markerBar({
    add: () => this.addMarker(),
    activate: (index) => this.activate(index),
    remove: () => this.removeMarker(),
  });
  private readonly readout = element('table', { id: 'band-markers', 'aria-live': 'polite' });
  private readonly bandwidths = element('table', { id: 'bandwidths' });
  private readonly bandwidthNotes = element('p', { class: 'note' });
  private readonly hint = element('span', { class: 'note' });
  private readonly unzoom = button(
    'Zoom out',
    'Show the whole sweep (0)',
    () => this.change({ zoom: null }),
    'icon',
  );
  private readonly cards = new PlotSetView({
    id: 'band',
    kind: 'band',
    tableId: 'band-table',
    custom: {
      match: {
        name: 'the reflection',
        control: element('span', { class: 'row' }, this.formats.root, this.markerBar.root),
        beside: element(
          'div',
          { class: 'readings', tabindex: '0' },
          this.readout,
          this.bandwidths,
          this.bandwidthNotes,
        ),
        part: () => this.view.format,
      },
    },
    onPick: ({ x }, { shiftKey }) => this.mark(this.hertzOf(x), shiftKey),
    onZoom: (from, to) => this.zoomTo({ from: this.hertzOf(from), to: this.hertzOf(to) }),
    onWheel: (x, event) => {
      if (!isZoomGesture(event, navigator.platform)) return;
      event.preventDefault();
      this.zoomBy(ZOOM_STEP ** Math.max(-1, Math.min(1, event.deltaY / 100)), x && this.hertzOf(x));
    },
  });
  readonly root = this.cards.root;
  /** For the row of controls above the plots. */
  readonly controls = element('span', { class: 'row', hidden: '' }, this.hint, this.unzoom);

  constructor(private readonly listeners: BandListeners) {
    this.root.addEventListener('keydown', (event) => {
      const isOnPlot = (event.target as HTMLElement).closest('.stage');
      if (isOnPlot && !event.ctrlKey && !event.metaKey && !event.altKey && this.press(event))
        event.preventDefault();
    });
  }

  show(plotSet: BandPlotSet): void {
    this.plotSet = plotSet;
    this.draw();
  }

  follow(view: BandView, current?: number): void {
    if (JSON.stringify(view) === JSON.stringify(this.wanted) && current === this.current) return;
    [this.wanted, this.current] = [view, current];
    this.draw();
  }

  private get view(): BandView {
    return viewFor(this.plotSet!, this.wanted);
  }

  private get inSight(): FrequencyRange {
    return this.view.zoom ?? sweptBy(this.plotSet!)!;
  }

  /** The frequencies at which S is known, to which markers keep. */
  private get points(): number[] {
    return this.plotSet!.plots.match?.series[0].x.map((x) => this.hertzOf(x)) ?? [];
  }

  private hertzOf(x: number): number {
    return x * this.plotSet!.hertzPerUnit;
  }

  private change(change: Partial<BandView>): void {
    this.wanted = { ...this.view, ...change };
    this.draw();
    this.listeners.onView(this.wanted);
  }

  private draw(): void {
    const { plotSet, current } = this;
    if (!plotSet) return;
    const { format, markers, zoom } = this.view;
    const { plots, readout } = viewedPlots(plotSet, this.wanted);
    const line = current
      ? { value: current / plotSet.hertzPerUnit, label: describeFrequency(current, 5) }
      : undefined;
    const marked = Object.entries(plots).map(([name, plot]) => [name, { ...plot, current: line }]);
    const formats = formatsOf(plotSet.plots.match);
    this.formats.offer(Object.fromEntries(formats.map((name) => [name, REFLECTION_FORMATS[name]])));
    this.active = Math.max(0, Math.min(this.active, markers.length - 1));
    this.markerBar.show(markers.length, this.active);
    fillTable(this.readout, readout);
    fillTable(this.bandwidths, plotSet.bandwidths.rows);
    setText(this.bandwidthNotes, plotSet.bandwidths.notes.join(' '));
    this.controls.hidden = marked.length === 0;
    this.hint.hidden = !(this.unzoom.hidden = !zoom);
    setLine(this.hint, `Click ${formats.length > 0 ? 'for a marker' : 'to view a frequency'}, drag to zoom.`);
    this.hint.title = `On a plot, the arrow keys move the marker. + and − zoom, and so does ${zoomGesture(navigator.platform)}.`;
    // The table has the value of a single flat curve.
    const empty = Object.entries(plotSet.plots).flatMap(([name, plot]) =>
      name !== 'ecc' && name !== 'match' && !plot.kind && plot.series.length === 1 && isFlat(plot)
        ? [name]
        : [],
    );
    this.cards.show({ ...plotSet, plots: Object.fromEntries(marked), empty });
    // Only now is the dropdown on the page.
    this.formats.show(format);
  }

  /** Whether the key has a meaning here. */
  private press({ key, shiftKey }: KeyboardEvent): boolean {
    const [step] = ARROWS[key] ?? [];
    if (step) this.stepMarker(step * (shiftKey ? LONG_STEP : 1));
    else if (key.toLowerCase() === 'm') this.addMarker();
    else if (key === 'Enter') this.activate((this.active + 1) % (this.view.markers.length || 1));
    else if (key === 'Delete' || key === 'Backspace') this.removeMarker();
    else if (key === '+' || key === '=') this.zoomBy(1 / ZOOM_STEP);
    else if (key === '-') this.zoomBy(ZOOM_STEP);
    else if (key === '0') this.change({ zoom: null });
    else return false;
    return true;
  }

  private mark(wanted: number, isNew = false): void {
    const { points } = this;
    const hertz = points[bisectCenter(points, wanted)] ?? wanted;
    if (points.length > 0) {
      const markers = [...this.view.markers];
      if (isNew && markers.length < MOST_MARKERS) this.active = markers.length;
      markers[this.active] = hertz;
      this.change({ markers });
    }
    this.listeners.onFrequency?.(hertz);
  }

  /** At the free point nearest to the middle of what is in sight. */
  private addMarker(): void {
    const { markers } = this.view;
    const { from, to } = this.inSight;
    const free = this.points.filter((hertz) => !markers.includes(hertz));
    if (free.length > 0 && markers.length < MOST_MARKERS)
      this.mark(free[bisectCenter(free, (from + to) / 2)], true);
  }

  private stepMarker(steps: number): void {
    const { points } = this;
    const hertz = this.view.markers.at(this.active);
    if (hertz === undefined) return this.addMarker();
    this.mark(points[Math.max(0, Math.min(points.length - 1, bisectCenter(points, hertz) + steps))]);
  }

  private activate(index: number): void {
    this.active = index;
    this.draw();
  }

  private removeMarker(): void {
    this.change({ markers: this.view.markers.filter((_, index) => index !== this.active) });
  }

  /** By default about the active marker if it is in sight, or else about the middle. */
  private zoomBy(factor: number, about = this.view.markers.at(this.active)): void {
    const { from, to } = this.inSight;
    const centre = about !== undefined && about >= from && about <= to ? about : (from + to) / 2;
    this.zoomTo({ from: centre - factor * (centre - from), to: centre + factor * (to - centre) });
  }

  private zoomTo(zoom: FrequencyRange): void {
    const { from, to } = sweptBy(this.plotSet!)!;
    this.change(zoom.to - zoom.from >= NARROWEST_ZOOM * (to - from) ? { zoom } : {});
  }
}
