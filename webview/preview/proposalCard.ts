import type { Proposal } from '../../src/protocol';
import { fixed } from '../../src/text/wording';
import { drawingFrame, drawingSvg } from '../../src/views/drawing/drawing';
import { HOME } from '../../src/views/drawing/projection';
import { element, fillTable, setText, Stage } from '../dom';
import { act, onMessage } from '../host';
import { onThemeChange, themePalette } from '../theme';
import { button } from '../toolkit';

/** A proposed layout beside the present one, on the same scale. It stands in for the views until it is answered. */
export function proposalCard(): HTMLElement {
  const summary = element('p', { role: 'status' });
  const effects = element('table', { id: 'effects' });
  const sides = ['Before', 'After'].map((name) => ({
    name,
    caption: element('figcaption'),
    stage: new Stage(draw),
  }));
  const figures = sides.map(({ caption, stage }) => element('figure', {}, caption, stage.root));
  const buttons = element(
    'div',
    { class: 'row' },
    button('Accept', 'Write this change into the design, as one undo step', act('accept'), 'primary'),
    button('Discard', 'Leave the design as it is', act('discard')),
  );
  const root = element(
    'section',
    { id: 'proposal', 'aria-label': 'Proposed change', hidden: '' },
    element(
      'div',
      { class: 'scrolling' },
      summary,
      element('div', { class: 'before-after' }, ...figures),
      effects,
    ),
    buttons,
  );
  let shown: Proposal | null = null;

  function draw(): void {
    const { size } = sides[0].stage;
    if (!shown || !size) return;
    const { before, after, outline } = shown;
    const viewpoint = { ...HOME, projection: after.scene.bestProjection };
    const options = { size, viewpoint, outline, palette: themePalette() };
    const frame = drawingFrame([before.scene, after.scene], options);
    [before, after].forEach(({ scene, worst }, side) => {
      const { name, caption, stage } = sides[side];
      setText(caption, `${name}: ${fixed(worst, 3)}`);
      stage.root.innerHTML = drawingSvg(scene, { ...options, frame }).text;
    });
  }

  onMessage('proposal', ({ proposal }) => {
    root.hidden = !(shown = proposal);
    setText(summary, proposal?.summary ?? '');
    fillTable(effects, proposal?.effects ?? []);
    draw();
  });
  onThemeChange(draw);
  return root;
}
