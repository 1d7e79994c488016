import { fixed } from '../../src/text/wording';
import type { Proposal } from '../../src/protocol';
import { drawingSvg, plotBox } from '../../src/views/drawing/drawing';
import { frameAround } from '../../src/views/drawing/projection';
import type { Point } from '../../src/views/svg/markup';
import { element, onWidth, setText } from '../dom';
import { onMessage } from '../host';
import { onThemeChange, themePalette } from '../theme';
import { button } from '../toolkit';
import { act } from './store';

/** The optimiser's layout beside the present one, on the same scale. */
export function proposalCard(): HTMLElement {
  const summary = element('p', { role: 'status' });
  const drawings = element('div', { class: 'before-after' });
  const buttons = element(
    'div',
    { class: 'row' },
    button('Accept', 'Write this layout into the design, as one undo step', act('accept'), 'primary'),
    button('Discard', 'Leave the design as it is', act('discard')),
  );
  const root = element(
    'section',
    { id: 'proposal', 'aria-label': 'Optimised layout', hidden: '' },
    summary,
    drawings,
    buttons,
  );
  let shown: Proposal | null = null;

  function draw(): void {
    if (!shown) return;
    const { before, after } = shown;
    const width = Math.max(160, Math.min(380, Math.floor(drawings.clientWidth / 2) - 4));
    const size: Point = [width, width - 14];
    const projection = after.scene.bestProjection;
    const frame = frameAround([before.scene, after.scene], projection, plotBox(size, false));
    const figures = [before, after].map(({ scene, worst }, index) => {
      const picture = element('div');
      picture.innerHTML = drawingSvg(scene, {
        size,
        projection,
        frame,
        palette: themePalette(),
        withRoses: false,
      }).text;
      return element(
        'figure',
        {},
        element('figcaption', {}, `${index ? 'After' : 'Before'}: ${fixed(worst, 3)}`),
        picture,
      );
    });
    drawings.replaceChildren(...figures);
  }

  onMessage('proposal', ({ proposal }) => {
    root.hidden = !(shown = proposal);
    setText(summary, proposal?.summary ?? '');
    draw();
    if (proposal) window.scrollTo(0, 0);
  });
  onWidth(drawings, draw);
  onThemeChange(draw);
  return root;
}
