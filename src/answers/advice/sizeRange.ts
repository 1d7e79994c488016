import type { Candidate } from '../../core/analysis/requirements/assessment';
import type { SizeRange } from '../../core/analysis/search/sizeSearch';
import { atLowestFrequency } from '../../core/engine/band';
import { isBuildable, requireGeometry } from '../../core/model/antennaArray';
import { extentOf } from '../../core/model/geometry/layout';
import { turnedVector, unturnedVector } from '../../core/model/geometry/orientation';
import { resized } from '../../core/model/scenario';
import { geometricBisection } from '../../core/numerics/scalarSearch';
import { add, scale, subtract } from '../../core/numerics/vector';
import { orientationOf } from '../../document/model/mounting';
import { boundaryOf, inPlane, resizingCentre } from '../../document/model/outline';
import { standingPlate } from '../../document/model/standingPlate';
import type { Source } from '../../document/source';
import { wavelengthsPerUnit } from '../../text/units';
import { largestSize } from '../sweep';
import { spacingCheck, type Task } from './task';

// False peaks rise with the aperture, so a scan for bearings ends at this many wavelengths for each port.
const SPARSEST = 4;
const WIRE_STEP = 1.03;
// With sites this many wavelengths apart, no two half-wave wires can meet.
const WIRES_CLEAR = 0.6;

/** The sizes at which the design can be built. Undefined where fixed elements allow no resizing. */
export function sizeRangeOf(task: Task, seconds: number): SizeRange | undefined {
  const { study } = task;
  const { design, array } = study;
  const { size } = requireGeometry(array);
  const written = resizingCentre(design);
  if (!written) return undefined;
  const centre = turnedVector(scale(written, wavelengthsPerUnit(design)), orientationOf(design));
  const at = (other: number): Candidate => ({
    ...resized(study, other),
    sitePositions:
      size > 0
        ? array.layout.positions.map((position) =>
            add(centre, scale(subtract(position, centre), other / size)),
          )
        : undefined,
  });
  return {
    scenario: study,
    at,
    from: smallestBuildableSize(task, at),
    to: largestStandingSize(study, at),
    demandsEnd: demandsEnd(task),
    seconds,
  };
}

function smallestBuildableSize({ study, goal, clearance, demands }: Task, at: SizeRange['at']): number {
  const spacing = spacingCheck(study)(study.array.geometry!.shape.positions);
  if (!(spacing > 0 && spacing < Infinity)) return 0;
  const stated = demands.find(({ key }) => key === 'outline.minSpacing');
  // A stated spacing of 0 still leaves a scan somewhere to start.
  const closest = Math.max(1e-3, clearance.sites, stated?.scale(stated.bound) ?? 0);
  const growth = study.array.hertz ? study.array.hertz / atLowestFrequency(study).hertz! : 1;
  const fits = (size: number): boolean => goal.canBeBuilt(at(size));
  let size = closest / spacing;
  if (fits(size)) return size;
  while (!fits(size) && size * spacing < WIRES_CLEAR * growth) size *= WIRE_STEP;
  return geometricBisection(size / WIRE_STEP, size, (one) => !fits(one)) * (1 + 1e-8);
}

/** Antennas on a plate spread no further than its edge. */
function largestStandingSize(source: Source, at: SizeRange['at']): number {
  const [{ size }, largest] = [source.array.geometry!, largestSize(source)];
  if (!(size > 0) || !standingPlate(source)) return largest;
  const edge = geometricBisection(size, largest, (one) => isBuildable(at(one).array));
  return Math.max(size, edge * (1 - 1e-8));
}

function demandsEnd({ study, demands }: Task): number {
  const { size, shape } = study.array.geometry!;
  const has = (key: string): boolean => demands.some((demand) => demand.key === key);
  const ends = [Infinity];
  if (has('bearings'))
    ends.push(Math.max(2 * size, (SPARSEST * study.array.ports.length) / extentOf(shape.positions).diameter));
  if (has('outline')) {
    const { plane, polygon, radius } = boundaryOf(study)!;
    const across = (points: (readonly number[])[]): number =>
      extentOf(points.map(([x, y]) => [x, y, 0])).diameter;
    const own = across(
      shape.positions.map((position) =>
        inPlane(plane, unturnedVector(position, orientationOf(study.design))),
      ),
    );
    ends.push((polygon ? across([...polygon.corners]) : 2 * radius!) / own);
  }
  return Math.min(...ends);
}
