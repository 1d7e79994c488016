import { idealElements } from '../../core/arrays/idealElements';
import type { AntennaArray, Geometry } from '../../core/model/antennaArray';
import type { ElementPort } from '../../core/model/elements';
import { sizeAndShapeOf, type Layout } from '../../core/model/geometry/layout';
import { turnedLayout, type Orientation } from '../../core/model/geometry/orientation';
import type { Pattern } from '../../core/model/patterns/pattern';
import type { FileAxes } from '../../core/model/patterns/sampled/mounted';
import { bearing, radians } from '../../core/numerics/angles';
import { ignoreProgress, type Progress } from '../../core/numerics/progress';
import { Recent } from '../../core/numerics/recent';
import { AXES, scale, type Vector } from '../../core/numerics/vector';
import { parseFrequency } from '../../text/frequency';
import { wavelengthsPerUnit } from '../../text/units';
import type { Design } from '../design';
import type { DesignData } from '../files/designData';
import { sharedFrequencies } from '../files/frequencies';
import type { FILE_AXES, PatternFileSpec } from '../schema/realAntennas';
import { layoutOf } from './layout';
import { lengthAt, sizeKey } from './lengths';

// Of every pose at every frequency together.
const MOST_KEPT_PORTS = 200_000;

export type FileAxis = (typeof FILE_AXES)[number];

export const axisVector = (name: FileAxis): Vector =>
  scale(AXES[name[1] as keyof typeof AXES], name[0] === '-' ? -1 : 1);

export const axesOf = ({ boresight = '+x', up = '+z' }: Partial<PatternFileSpec>): FileAxes => ({
  boresight: axisVector(boresight),
  up: axisVector(up),
});

export function orientationOf({ orientation }: Design): Orientation {
  return {
    azimuth: bearing(orientation?.azimuth ?? 0),
    downtilt: radians(orientation?.downtilt ?? 0),
    roll: bearing(orientation?.roll ?? 0),
  };
}

/**
 * The design's layout with its ports, each receiving by itself. `portsAt` gets the layout before the design's
 * orientation turns it, and is asked once for each orientation and each frequency of the files.
 */
export function independentArray(
  design: Design,
  data: DesignData,
  portsAt: (
    upright: Layout,
    hertz: number | undefined,
    orientation: Orientation,
    progress: Progress,
  ) => ElementPort[],
  progress: Progress,
  upright = layoutOf(design.array, wavelengthsPerUnit(design)),
): AntennaArray {
  const { size, shape } = writtenSizeAndShape(design, upright);
  const hertz = design.frequency === undefined ? undefined : parseFrequency(design.frequency);
  const frequencies = sharedFrequencies(data);
  const orientation = orientationOf(design);
  const known = new Recent<ElementPort[]>(MOST_KEPT_PORTS);
  const keptPorts = (at: number | undefined, turned: Orientation, step = ignoreProgress): ElementPort[] =>
    known.get(
      String([frequencies && at, turned.azimuth, turned.downtilt, turned.roll]),
      () => portsAt(upright, frequencies ? at : hertz, turned, step),
      upright.positions.length,
    );
  return idealElements({
    layout: turnedLayout(upright, orientation),
    size,
    shape: turnedLayout(shape, orientation),
    ports: keptPorts(hertz, orientation, progress),
    hertz,
    frequencies,
    orientation,
    portsAt: keptPorts,
  });
}

function writtenSizeAndShape(design: Design, layout: Layout): Pick<Geometry, 'size' | 'shape'> {
  const key = sizeKey(design);
  if (!key) return sizeAndShapeOf(layout);
  const size = lengthAt(design, ['array', key]) * wavelengthsPerUnit(design);
  return size < 1e-100
    ? { size, shape: layoutOf({ ...design.array, [key]: 1 }, 1) }
    : sizeAndShapeOf(layout, size);
}

/** Hands out one pattern for each key, so that ports that receive alike can share an antenna. */
export function patternPool(): (key: string, make: () => Pattern) => Pattern {
  const patterns = new Map<string, Pattern>();
  return (key, make) => patterns.get(key) ?? patterns.set(key, make()).get(key)!;
}
