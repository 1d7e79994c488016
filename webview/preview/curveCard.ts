import { significant } from '../../src/text/wording';
import type { CurveOptions } from '../../src/views/curves/curvePlot';
import type { CurveAxis } from '../../src/views/curves/sweeper';
import type { LinePlot } from '../../src/views/linePlot';
import { PlotView } from '../charts/plotView';
import { element, numberField, setLine } from '../dom';
import { onMessage } from '../host';
import { card } from '../parts/card';
import { slowView } from '../parts/failure';
import { dropdown } from '../toolkit';
import { store } from './store';

export function curveCard(): HTMLElement {
  const choose = (change: Partial<CurveOptions>): void =>
    store.choose({ curve: { ...store.options.curve, ...change } });
  const target = dropdown<CurveOptions['target']>('Which pair the curve follows', (value) =>
    choose({ target: value }),
  );
  const axis = dropdown<CurveAxis>('What the curve varies', (value) =>
    choose({ axis: value, from: undefined, to: undefined }),
  );
  let shownAxis: CurveAxis = 'size';
  const from = numberField('', { 'aria-label': 'Start of the range', title: 'Start of the range' }, (value) =>
    choose({ axis: shownAxis, from: value }),
  );
  const to = numberField('–', { 'aria-label': 'End of the range', title: 'End of the range' }, (value) =>
    choose({ axis: shownAxis, to: value }),
  );
  const extra = dropdown<'none' | 'spreads' | 'ambiguity'>('Which other curves are drawn', (value) =>
    choose({ overlay: value === 'spreads', ambiguity: value === 'ambiguity' }),
  );
  const view = new PlotView();
  const note = element('p', { class: 'note line reserved' });

  let shown: LinePlot | undefined;
  function showRange(): void {
    const { curve } = store.options;
    from.show(curve.from, shown && significant(shown.x.min, 4));
    to.show(curve.to, shown && significant(shown.x.max, 4));
  }
  const curve = slowView<LinePlot>(view.root, (plot) => {
    view.show((shown = plot));
    showRange();
  });
  onMessage('curve', ({ outcome }) => {
    setLine(note, ('view' in outcome && outcome.view.note) || '');
    curve.receive(outcome);
  });

  store.subscribe(() => {
    const { overview, options } = store;
    if (!overview) return;
    const { curveAxes, sliders, hasBearings } = overview;
    const { overlay, ambiguity = hasBearings } = options.curve;
    shownAxis =
      options.curve.axis in curveAxes ? options.curve.axis : (Object.keys(curveAxes)[0] as CurveAxis);
    target.offer({ pair: 'Selected pair', worst: 'Worst pair' });
    target.show(options.curve.target);
    axis.offer(Object.fromEntries(Object.entries(curveAxes).map(([name, label]) => [name, `vs ${label}`])));
    axis.show(shownAxis);
    const [hasSpreads, hasAmbiguity] = [
      sliders.spread !== undefined && shownAxis !== 'spread',
      shownAxis === 'size',
    ];
    extra.root.hidden = !hasSpreads && !hasAmbiguity;
    extra.offer({
      none: 'Add curves…',
      ...(hasSpreads && { spreads: '+ spreads 2°–20°' }),
      ...(hasAmbiguity && { ambiguity: '+ ambiguity' }),
    });
    extra.show(overlay && hasSpreads ? 'spreads' : ambiguity && hasAmbiguity ? 'ambiguity' : 'none');
    showRange();
  });

  const start = [target.root, axis.root, from.root, to.root, extra.root];
  return card({ id: 'curve', name: 'the curve', start, saves: () => ({ kind: 'curve' }) }, curve.root, note);
}
