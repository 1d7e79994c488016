import type { Pair } from '../../core/model/elements';
import type { Vector } from '../../core/numerics/vector';
import type { ColourMap } from '../colourMaps';
import type { Palette } from '../palette';
import type { Frame } from '../svg/frame';
import type { Point } from '../svg/markup';
import type { Viewpoint } from './projection';
import type { DrawingScene } from './scene';

/** What is chosen of a drawing, live or saved. */
export interface DrawingChoices {
  viewpoint: Viewpoint;
  selected?: Pair;
  /** Written beside the selected pair. */
  pairText?: string;
  /** For the currents on solved metal. */
  colourMap?: ColourMap;
  /** |ρ| of the selected element with every port, from 0 to 255. */
  colouring?: { row: Uint8Array; colourMap: ColourMap };
}

export interface DrawingFigure extends DrawingChoices {
  kind: 'drawing';
  scene: DrawingScene;
}

export interface DrawingOptions extends DrawingChoices {
  size: Point;
  palette: Palette;
  /** Held during a drag, and shared between a before and an after. */
  frame?: Frame;
  /** The corners of what the sites are kept within, in place of the scene's own. */
  outline?: Vector[];
}
