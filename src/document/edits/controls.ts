import { isTurned, unturnedVector } from '../../core/model/geometry/orientation';
import { norm, type Vector } from '../../core/numerics/vector';
import { wavelengthsPerUnit } from '../../text/units';
import type { Edit } from '../finding';
import { azimuthControls } from '../model/azimuthControls';
import { antennaLengths } from '../model/lengths';
import { orientationOf } from '../model/mounting';
import { posedSource } from '../model/poses';
import type { Source } from '../source';
import { roundLike, setValue } from './edit';
import { stepValueEdits } from './feed';
import { moveEdits } from './layout';
import { resizeEdits } from './resize';

/** What a slider or a drag in the preview asks for. Lengths are in the design's unit, angles in degrees. */
export type Adjustment =
  | { control: 'size' | 'length' | 'mean' | 'spread'; value: number }
  | { control: 'step'; step: number; value: number }
  | {
      control: 'site';
      site: number;
      position: (number | null)[];
      /** The one that is drawn. */ pose?: number;
    };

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
          asWritten(posedSource(source, adjustment.pose), adjustment.site, adjustment.position),
        )
      : [];
  }
  if (adjustment.control === 'step') return stepValueEdits(source, adjustment.step, adjustment.value);
  if (adjustment.control === 'size') return resizeEdits(source, adjustment.value, DIGITS);
  if (adjustment.control === 'length') {
    const lengths = antennaLengths(design);
    return lengths.map(({ path, length }) =>
      setValue(root, path, Number(((length * adjustment.value) / lengths[0].length).toPrecision(DIGITS))),
    );
  }
  const control = azimuthControls(design)[adjustment.control];
  return control
    ? [setValue(root, control.path, Number(control.written(adjustment.value).toPrecision(DIGITS + 1)))]
    : [];
}

/** The drawing shows positions after the design's `orientation`, and the text holds them before it. */
function asWritten(
  { design, array }: Source,
  site: number,
  drawn: (number | null)[],
): (number | undefined)[] {
  const orientation = orientationOf(design);
  if (!isTurned(orientation)) return drawn.map((value) => value ?? undefined);
  const [x, y, z] = array.layout.positions[site].map(
    (value, axis) => drawn[axis] ?? value / wavelengthsPerUnit(design),
  );
  const position: Vector = unturnedVector([x, y, z], orientation);
  return position.map((value) => roundLike(value, norm(position), DIGITS));
}
