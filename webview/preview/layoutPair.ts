import type { Layouts } from '../../src/protocol';
import { fixed } from '../../src/text/wording';
import { drawingFrame, drawingSvg } from '../../src/views/drawing/drawing';
import { HOME } from '../../src/views/drawing/projection';
import { element, setText, Stage } from '../dom';
import { onThemeChange, themePalette } from '../theme';
import type { Control } from '../toolkit';

/** A proposed layout beside the present one, on the same scale. */
export function layoutPair(): Control<Layouts | undefined> {
  const sides = ['Now', 'Proposed'].map((name) => ({
    name,
    caption: element('figcaption'),
    stage: new Stage(draw),
  }));
  const figures = sides.map(({ caption, stage }) => element('figure', {}, caption, stage.root));
  const root = element('div', { class: 'before-after' }, ...figures);
  let shown: Layouts | undefined;

  function draw(): void {
    const { size } = sides[0].stage;
    if (!shown || !size) return;
    const { before, after, outline } = shown;
    const viewpoint = { ...HOME, projection: after.scene.bestProjection };
    const options = { size, viewpoint, outline, palette: themePalette() };
    const frame = drawingFrame([before.scene, after.scene], options);
    [before, after].forEach(({ scene, worst }, side) => {
      const { name, caption, stage } = sides[side];
      setText(caption, `${name}: worst |ρ| ${fixed(worst, 3)}`);
      stage.root.innerHTML = drawingSvg(scene, { ...options, frame }).text;
    });
  }

  onThemeChange(draw);
  return {
    root,
    show(layouts) {
      root.hidden = !(shown = layouts);
      draw();
    },
  };
}
