import { TWO_PI } from '../../numerics/angles';
import { correlationProduct } from '../../engine/correlation/product';
import { productSeconds } from '../../engine/correlation/work';
import { extentOf } from '../../model/geometry/extent';
import { withChannelTurned, type Model } from '../../model/model';
import type { Antenna } from '../../model/patterns/antenna';
import { portion, type Progress } from '../../numerics/progress';
import { planDirections, type Scene } from '../../engine/quadrature/directions';
import { ORIGIN } from '../../numerics/vector';
import { inSpace, type Plane } from './plane';

/** Two kinds of site, and how their baseline is tabulated. */
export interface TableSpec {
  first: Antenna[];
  second: Antenna[];
  /** Of the first over the second, along the plane's normal. */
  height: number;
  plane: Plane;
  /** The table covers ± this along both axes of the plane. */
  reach: number;
  points: number;
  /** The table holds the worst over this many turns of the channel. */
  turns: number;
}

// Cubic interpolation reads a point beyond each end.
const MARGIN = 2;
const TABLE_ERROR = 1e-5;

const stepOf = ({ reach, points }: TableSpec): number => (2 * reach) / (points - 1 - 2 * MARGIN);

function sceneOf(model: Model, spec: TableSpec): Scene {
  const edge = spec.reach + MARGIN * stepOf(spec);
  const extents = [-edge, edge].flatMap((x) =>
    [-edge, edge].map((y) => extentOf([ORIGIN, inSpace(spec.plane, x, y, spec.height)])),
  );
  const largest = (key: keyof Scene['extent']): number => Math.max(...extents.map((extent) => extent[key]));
  return {
    antennas: [...new Set([...spec.first, ...spec.second])],
    channel: model.channel,
    roughness: TABLE_ERROR,
    extent: {
      diameter: largest('diameter'),
      horizontal: largest('horizontal'),
      vertical: largest('vertical'),
    },
  };
}

export function tableSeconds(model: Model, spec: TableSpec): number {
  const ports = spec.points * (spec.first.length + spec.second.length);
  return spec.turns * (productSeconds(sceneOf(model, spec), ports) + ports * ports * 8e-9);
}

/**
 * The largest |ρ|² between two sites' ports, as a smooth function of their baseline. Once it is built,
 * a step of the search costs the same for any channel and any pattern.
 */
export class PairTable {
  /** The gradient at the last point looked up. */
  slopeX = 0;
  slopeY = 0;
  private readonly values: Float32Array;
  private readonly points: number;
  private readonly perStep: number;

  constructor(model: Model, spec: TableSpec, progress: Progress) {
    const { first, second, plane, points, turns } = spec;
    this.points = points;
    this.perStep = 1 / stepOf(spec);
    this.values = new Float32Array(points * points);
    const offsets = Array.from({ length: points }, (_, i) => (i - (points - 1) / 2) / this.perStep);
    // Two crossed arms hold every baseline of the grid.
    const ports = [
      ...first.flatMap((antenna) =>
        offsets.map((x) => ({ antenna, position: inSpace(plane, x, 0, spec.height) })),
      ),
      ...second.flatMap((antenna) => offsets.map((y) => ({ antenna, position: inSpace(plane, 0, -y, 0) }))),
    ];
    const split = first.length * points;
    for (let turn = 0; turn < turns; turn++) {
      const turned = withChannelTurned(model, (TWO_PI * turn) / turns);
      const step = portion(progress, turn / turns, (turn + 1) / turns);
      const directions = planDirections(sceneOf(turned, spec), step);
      const { size, real, imag } = correlationProduct(ports, directions, turned, step).matrix;
      for (let m = 0; m < split; m++) {
        for (let n = split; n < size; n++) {
          const cell = (m % points) * points + (n % points);
          this.values[cell] = Math.max(this.values[cell], real[m * size + n] ** 2 + imag[m * size + n] ** 2);
        }
      }
    }
  }

  /** Catmull-Rom in both axes. */
  at(x: number, y: number): number {
    const { values, points, perStep } = this;
    const u = Math.min(Math.max(x * perStep + (points - 1) / 2, 1), points - 2.001);
    const v = Math.min(Math.max(y * perStep + (points - 1) / 2, 1), points - 2.001);
    const i = Math.floor(u);
    const j = Math.floor(v);
    const s = u - i;
    const t = v - j;
    const a = (i - 1) * points + j - 1;
    const b = a + points;
    const c = b + points;
    const d = c + points;
    const w0 = ((2 - s) * s - 1) * s * 0.5;
    const w1 = (1.5 * s - 2.5) * s * s + 1;
    const w3 = (s - 1) * s * s * 0.5;
    const w2 = 1 - w0 - w1 - w3;
    const g0 = (2 - 1.5 * s) * s - 0.5;
    const g1 = (4.5 * s - 5) * s;
    const g3 = (1.5 * s - 1) * s;
    const g2 = -g0 - g1 - g3;
    const p0 = w0 * values[a] + w1 * values[b] + w2 * values[c] + w3 * values[d];
    const p1 = w0 * values[a + 1] + w1 * values[b + 1] + w2 * values[c + 1] + w3 * values[d + 1];
    const p2 = w0 * values[a + 2] + w1 * values[b + 2] + w2 * values[c + 2] + w3 * values[d + 2];
    const p3 = w0 * values[a + 3] + w1 * values[b + 3] + w2 * values[c + 3] + w3 * values[d + 3];
    const q0 = g0 * values[a] + g1 * values[b] + g2 * values[c] + g3 * values[d];
    const q1 = g0 * values[a + 1] + g1 * values[b + 1] + g2 * values[c + 1] + g3 * values[d + 1];
    const q2 = g0 * values[a + 2] + g1 * values[b + 2] + g2 * values[c + 2] + g3 * values[d + 2];
    const q3 = g0 * values[a + 3] + g1 * values[b + 3] + g2 * values[c + 3] + g3 * values[d + 3];
    const cubic = 3 * (p1 - p2) + p3 - p0;
    const quadratic = 2 * p0 - 5 * p1 + 4 * p2 - p3;
    this.slopeX =
      perStep *
      (q1 + 0.5 * t * (q2 - q0 + t * (2 * q0 - 5 * q1 + 4 * q2 - q3 + t * (3 * (q1 - q2) + q3 - q0))));
    this.slopeY = perStep * 0.5 * (p2 - p0 + t * (2 * quadratic + 3 * t * cubic));
    return p1 + 0.5 * t * (p2 - p0 + t * (quadratic + t * cubic));
  }
}
