import type { Edit } from '../finding';
import { azimuthControls } from '../model/azimuthControls';
import type { Source } from '../reading/read';
import { setValue } from './edit';
import { moveEdits } from './layout';
import { resizeEdits } from './resize';

/** What a slider or a drag in the preview asks for. Lengths are in the design's unit, angles in degrees. */
export type Adjustment =
  | { control: 'size' | 'mean' | 'spread'; value: number }
  | { control: 'site'; site: number; position: (number | null)[] };

const DIGITS = 5;

/** Empty if the text has meanwhile lost what the control stood for. */
export function adjustmentEdits(source: Source, adjustment: Adjustment): Edit[] {
  const { design, root } = source;
  if (adjustment.control === 'site') {
    const exists = design.array.type === 'custom' && adjustment.site in design.array.elements;
    return exists
      ? moveEdits(
          source,
          adjustment.site,
          adjustment.position.map((value) => value ?? undefined),
        )
      : [];
  }
  if (adjustment.control === 'size') return resizeEdits(source, adjustment.value, DIGITS);
  const control = azimuthControls(design)[adjustment.control];
  return control
    ? [setValue(root, control.path, Number(control.written(adjustment.value).toPrecision(DIGITS + 1)))]
    : [];
}
