import { PlotView } from './charts/plotView';
import { element } from './dom';
import { onMessage, send } from './host';
import { button } from './toolkit';

const ABOUT =
  'Figures 2 to 5 of Zhou et al., “Generalized Spatial Correlation Equations for Antenna Arrays in Wireless Diversity Reception”: ' +
  'elements 1 and 4 of an eight-element ring, with the source on the horizon. Solid curves are exact (eqs. 8, 9, 15, 16) and dashed ones approximate (eqs. 12, 19). ' +
  'The spreads of 2°, 5°, 10° and 20° are our choice, and may not be those of the printed figures.';

export function showFiguresPage(): void {
  const grid = element('main', { id: 'figures' });
  document.body.append(
    element('h1', {}, 'The paper’s figures'),
    element('p', { class: 'note' }, ABOUT),
    grid,
  );
  onMessage('figures', ({ plots }) => {
    const figures = plots.map((plot, index) => {
      const view = new PlotView();
      view.show(plot);
      const save = (format: 'svg' | 'png' | 'csv'): HTMLElement =>
        button(
          format.toUpperCase(),
          `Save as ${format.toUpperCase()}`,
          () => send({ type: 'saveFigure', index, format }),
          'icon',
        );
      const caption = element(
        'figcaption',
        { class: 'row spread' },
        element('strong', {}, plot.title),
        element('span', { class: 'row' }, save('svg'), save('png'), save('csv')),
      );
      return element('figure', {}, caption, view.root);
    });
    grid.replaceChildren(...figures);
  });
}
