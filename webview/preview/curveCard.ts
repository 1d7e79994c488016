import { significant } from '../../src/text/wording';
import type { CurveOptions } from '../../src/views/curves';
import type { LinePlot } from '../../src/views/linePlot';
import { PlotView } from '../charts/plotView';
import { element, numberField } from '../dom';
import { onMessage } from '../host';
import { checkbox, dropdown } from '../toolkit';
import { slowView } from './notices';
import { store } from './store';

export function curveCard(): HTMLElement {
  const choose = (change: Partial<CurveOptions>): void =>
    store.choose({ curve: { ...store.options.curve, ...change } });
  const target = dropdown<CurveOptions['target']>('Which pair the curve follows', (value) =>
    choose({ target: value }),
  );
  const axis = dropdown<CurveOptions['axis']>('What the curve varies', (value) =>
    choose({ axis: value, from: undefined, to: undefined }),
  );
  const from = numberField('', { 'aria-label': 'Start of the range' }, (value) => choose({ from: value }));
  const to = numberField('to', { 'aria-label': 'End of the range' }, (value) => choose({ to: value }));
  const overlay = checkbox('Spreads', (checked) => choose({ overlay: checked }));
  overlay.root.title = 'Overlay spreads of 2°, 5°, 10° and 20°, as in the paper';
  const view = new PlotView((width) =>
    innerWidth >= 900
      ? Math.min(0.8 * width, Math.max(240, innerHeight - 300))
      : Math.min(300, Math.max(190, 0.27 * innerHeight)),
  );

  let shown: LinePlot | undefined;
  function showRange(): void {
    const { curve } = store.options;
    from.show(curve.from, shown && significant(shown.x.min, 5));
    to.show(curve.to, shown && significant(shown.x.max, 5));
  }
  const curve = slowView<LinePlot>(view.root, (plot) => {
    view.show((shown = plot));
    showRange();
  });
  onMessage('curve', ({ outcome }) => curve.receive(outcome));

  store.subscribe(() => {
    const { overview, options } = store;
    if (!overview) return;
    const hasSpread = overview.sliders.spread !== undefined;
    const shownAxis = options.curve.axis === 'spread' && !hasSpread ? 'size' : options.curve.axis;
    target.offer({ pair: 'Selected pair', worst: 'Worst pair' });
    target.show(options.curve.target);
    axis.offer({
      size: `vs ${overview.sizeAxis}`,
      azimuth: 'vs azimuth',
      ...(hasSpread && { spread: 'vs spread' }),
    });
    axis.show(shownAxis);
    overlay.root.hidden = !hasSpread || shownAxis === 'spread';
    overlay.show(options.curve.overlay);
    showRange();
  });

  const controls = element('div', { class: 'row' }, target.root, axis.root, from.root, to.root, overlay.root);
  return element('section', { id: 'curve', 'aria-label': 'Correlation curve' }, controls, curve.root);
}
