import { max } from 'd3-array';
import { ARM, wiresOf } from '../../core/arrays/dipoleWires';
import { bareAntennas, type Caveat } from '../../core/model/antennaArray';
import { unturnedVector } from '../../core/model/geometry/orientation';
import { placedWires } from '../../core/model/metal';
import { dipole } from '../../core/model/patterns/builtIn';
import { add, scale, type Vector } from '../../core/numerics/vector';
import { unitSymbol, wavelengthsPerUnit } from '../../text/units';
import { significant } from '../../text/wording';
import { orientationOf } from '../model/mounting';
import { distanceOutside, type Boundary } from '../model/outline';
import type { Source } from '../source';

/** In wavelengths, before the design's orientation. */
function wireEnds({ array, design }: Source): Vector[] {
  const { metal, fields } = bareAntennas(array);
  if (metal) return placedWires(metal.shapes).flatMap((wires) => wires.flatMap(({ from, to }) => [from, to]));
  const { elements } = fields!;
  return wiresOf(elements)
    .filter((_, port) => elements.ports[port].antenna.pattern === dipole)
    .flatMap(({ centre, axis }) => [-ARM, ARM].map((arm) => add(centre, scale(axis, arm))))
    .map((end) => unturnedVector(end, orientationOf(design)));
}

/** The outline holds only the feed points, so a pass says how far the wires reach beyond it. */
export function wiresOutside(source: Source, boundary: Boundary): Caveat[] {
  const farthest = max(wireEnds(source), (end) => distanceOutside(boundary, end)) ?? 0;
  if (farthest <= 0) return [];
  const reach = `${significant(farthest / wavelengthsPerUnit(source.design))} ${unitSymbol(source.design)}`;
  return [
    {
      figures: [],
      note: `Only the feed points are held to the outline. The wires reach ${reach} outside it.`,
      clause: `feed points only: the wires reach ${reach} outside`,
      isMajor: false,
      needsBand: false,
    },
  ];
}
