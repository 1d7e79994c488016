import { cross, type Vector } from '../../../numerics/vector';
import {
  directionAt,
  KINKED_ACCURACY,
  type Direction,
  type Field,
  type Pattern,
  type Slant,
} from '../pattern';
import type { SampledPattern } from './sampledPattern';

/** Two perpendicular unit vectors in a file's frame. */
export interface FileAxes {
  boresight: Vector;
  up: Vector;
}

const NO_SLANT: Slant = { cos: 1, sin: 0 };

const samples = new WeakMap<Pattern, SampledPattern>();
// The same object each time, so that what is known of it outlasts an edit to the design.
const mountings = new WeakMap<SampledPattern, Map<string, Pattern>>();

/** The samples behind a mounted pattern; any other pattern itself. */
export const sampledOf = (pattern: Pattern): Pattern => samples.get(pattern) ?? pattern;

/** The pattern as an element: its boresight turned to +x, its up to +z, and then about +x by the slant. */
export function mounted(pattern: SampledPattern, axes: FileAxes): Pattern {
  const known = mountings.get(pattern) ?? new Map<string, Pattern>();
  const key = String([axes.boresight, axes.up]);
  mountings.set(pattern, known.set(key, known.get(key) ?? turnedTo(pattern, axes)));
  return known.get(key)!;
}

function turnedTo(pattern: SampledPattern, axes: FileAxes): Pattern {
  const { toFile, toElement } = turning(axes);
  const isPartial = pattern.breaks !== undefined;
  const element: Pattern = {
    // The edge of a partial sphere no longer follows the array's angles, so the quadrature has to find it.
    accuracy: isPartial ? KINKED_ACCURACY : pattern.accuracy,
    harmonics: isPartial ? undefined : pattern.harmonics,
    edge: isPartial ? (direction, slant) => (pattern.covers(toFile(direction, slant)) ? 1 : -1) : undefined,
    directivity: pattern.directivity,
    fieldSeconds: pattern.fieldSeconds,
    field(direction, slant, out) {
      pattern.field(toFile(direction, slant), slant, out);
      toElement(out);
    },
  };
  samples.set(element, pattern);
  return element;
}

/** A field that takes no notice of a slant, as one that a slant turns about +x. It must have no `breaks`. */
export function slantable(pattern: Pattern): Pattern {
  const { toFile, toElement } = turning({ boresight: [1, 0, 0], up: [0, 0, 1] });
  return {
    ...pattern,
    edge: pattern.edge && ((direction, slant) => pattern.edge!(toFile(direction, slant), NO_SLANT)),
    field(direction, slant, out) {
      pattern.field(toFile(direction, slant), NO_SLANT, out);
      toElement(out);
    },
  };
}

/** A pattern whose slant only splits its field, turned about its boresight as a slant turns a dipole. */
export function rolled(pattern: Pattern, roll: number): Pattern {
  const { toFile, toElement } = turning({ boresight: [1, 0, 0], up: [0, Math.sin(roll), Math.cos(roll)] });
  return {
    // Its poles now lie off the array's meridians, where the quadrature has to find them.
    accuracy: Math.max(pattern.accuracy, KINKED_ACCURACY),
    edge: pattern.edge && ((direction, slant) => pattern.edge!(toFile(direction, NO_SLANT), slant)),
    field(direction, slant, out) {
      pattern.field(toFile(direction, NO_SLANT), slant, out);
      toElement(out);
    },
  };
}

/** `toElement` turns the field of the direction that `toFile` gave last. */
function turning({ boresight: [bx, by, bz], up }: FileAxes): {
  toFile(direction: Direction, slant: Slant): Direction;
  toElement(field: Field): void;
} {
  const [ux, uy, uz] = up;
  const [lx, ly, lz] = cross(up, [bx, by, bz]);
  const inFile = directionAt(0, 1);
  // The cosine and sine of the angle from the element's θ direction to the file's.
  const turn = Float64Array.of(1, 0);

  function toFile(
    { cosAzimuth, sinAzimuth, cosZenith, sinZenith }: Direction,
    { cos, sin }: Slant,
  ): Direction {
    const ahead = sinZenith * cosAzimuth;
    const left = cos * sinZenith * sinAzimuth + sin * cosZenith;
    const above = cos * cosZenith - sin * sinZenith * sinAzimuth;
    const x = ahead * bx + left * lx + above * ux;
    const y = ahead * by + left * ly + above * uy;
    const across = Math.sqrt(x * x + y * y);
    inFile.cosZenith = ahead * bz + left * lz + above * uz;
    inFile.sinZenith = across;
    inFile.cosAzimuth = across > 1e-100 ? x / across : 1;
    inFile.sinAzimuth = across > 1e-100 ? y / across : 0;
    // The element's φ direction in the file's frame.
    const px = -sinAzimuth * bx + cosAzimuth * (cos * lx - sin * ux);
    const py = -sinAzimuth * by + cosAzimuth * (cos * ly - sin * uy);
    const pz = -sinAzimuth * bz + cosAzimuth * (cos * lz - sin * uz);
    turn[0] = inFile.cosAzimuth * py - inFile.sinAzimuth * px;
    turn[1] = inFile.cosZenith * (inFile.cosAzimuth * px + inFile.sinAzimuth * py) - across * pz;
    return inFile;
  }

  function toElement(field: Field): void {
    const { thetaReal, thetaImag, phiReal, phiImag } = field;
    field.thetaReal = turn[0] * thetaReal - turn[1] * phiReal;
    field.thetaImag = turn[0] * thetaImag - turn[1] * phiImag;
    field.phiReal = turn[1] * thetaReal + turn[0] * phiReal;
    field.phiImag = turn[1] * thetaImag + turn[0] * phiImag;
  }

  return { toFile, toElement };
}
