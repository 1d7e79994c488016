import type { ComplexMatrix } from '../numerics/matrix';
import type { Plan } from '../numerics/plan';
import type { Progress } from '../numerics/progress';
import type { Vector } from '../numerics/vector';
import type { Channel } from './channel';
import type { Elements, Pair, Port } from './elements';
import type { Feed } from './feed';
import type { Layout } from './geometry/layout';
import type { Orientation } from './geometry/orientation';
import type { Metal, Segment } from './metal';

/**
 * Any kind of array, at one frequency. Lengths are in wavelengths, angles in radians, and indices from 0.
 * No member is optional: a kind that lacks an ability says so with `undefined`.
 */
export interface AntennaArray {
  /** One for each row of the matrix. */
  readonly ports: Port[];
  /** Ports whose positions are only in their files stand at the origin. */
  readonly layout: Layout;
  /** Undefined for a design in wavelengths alone. */
  readonly hertz: number | undefined;
  /** Those that `atFrequency` takes, rising. Nothing is interpolated between a file's. */
  readonly frequencies: number[] | 'any';
  /** The same hardware at another frequency. */
  atFrequency(hertz: number): AntennaArray;
  /** The same hardware, turned about the origin from how it stands now. */
  turned(by: Orientation): AntennaArray;

  /** Why the data gives no correlation, as a clause. `correlation` then throws `NotApplicable`. */
  readonly whyNoCorrelation: string | undefined;
  /** Only for an array without a `clash`. */
  correlation(channel: Channel, accuracy: Accuracy): Plan<Correlation>;
  /** Advice for when that plan is too long. */
  whatToReduce(channel: Channel): string;
  /** Radiated over incident power; null where it is unknown. */
  efficiencies(): Plan<(number | null)[]>;
  /** The realised gain that a power of 1 in `Correlation.powers` stands for; null where it is unknown. */
  peakGains(): (number | null)[];
  /** What weighs those powers against each other in the covariance. */
  branchWeights(): number[];

  /** For patterns and beams. Undefined where nothing is known of directions. */
  readonly fields: Fields | undefined;
  readonly network: Network | undefined;
  /** Undefined where no length in the design moves the ports. */
  readonly geometry: Geometry | undefined;
  /** For the drawing and for an exported deck. Undefined where the metal is not known. */
  readonly metal: SolvedMetal | undefined;
  /** Two ports as an array of their own. Undefined where the other ports take part in their correlation. */
  readonly pair: ((pair: Pair) => AntennaArray) | undefined;
  /** Undefined where the ports are the antennas' own. */
  readonly feeding: Feeding | undefined;
  readonly caveats: Caveat[];
}

/** How the ports at the radio come from the antennas. */
export interface Feeding {
  antennas: AntennaArray;
  feed: Feed;
  /** For each port, the antennas that it is wired to. It goes by the first of them. */
  members: number[][];
  /** Why there is no result at this frequency. No port then has any power, and S is NaN. */
  gap: Plan<FeedGap | undefined>;
}

export interface FeedGap {
  step: number;
  /** It resonates without loss, or a recorded sweep does not reach this far. */
  cause: 'resonance' | 'sweep';
}

export interface Accuracy {
  method: 'exact' | 'approximate';
  /** Set by a search that only needs this accuracy, and so fewer directions. */
  roughness?: number;
}

export interface Correlation {
  matrix: ComplexMatrix;
  /** C(m, m) for each port; 0 for one that receives no power. */
  powers: Float64Array;
}

/** The ports' far fields are T times the elements' own. */
export interface Fields {
  elements: Elements;
  /** Undefined where each port is one element. */
  mixing: Mixing | undefined;
}

/** The matrix T, which need not be square. Vectors interleave real and imaginary parts, in exp(+jωt). */
export interface Mixing {
  /** For one call of either function. */
  seconds: number;
  /** T a for each response a of the elements. */
  toPorts(responses: Float64Array[], progress?: Progress): Float64Array[];
  /** Tᴴ w for weights w on the ports. */
  toElements(weights: Float64Array): Float64Array;
}

/** The scattering matrix. It may be of other ports than the far fields, which is a finding. */
export interface Network {
  /** In ohms, for each of its ports. */
  references: number[];
  /** The points of a recorded sweep, rising; "any" where S is computed. */
  frequencies: number[] | 'any';
  /** Undefined outside a recorded sweep. An entry that was not measured is NaN. */
  scattering(hertz: number | undefined): Plan<ComplexMatrix> | undefined;
  /** Without phases, S holds magnitudes. */
  hasPhase: boolean;
  /** What keeps S from being whole, as a clause: "S22 was not measured". */
  gap: string | undefined;
  /** How S was found, for the comments of an exported file. */
  remarks: string[];
}

export interface Geometry {
  /** In wavelengths at the design's own frequency, whichever the array is at. */
  size: number;
  /** The layout at a size of 1, which a design of size 0 still has. */
  shape: Layout;
  resized(size: number): AntennaArray;
  /** With each site at a new position. */
  moved(positions: Vector[]): AntennaArray;
  /** Two ports whose metal meets, so that the array has no result. */
  clash(): Pair | undefined;
  /** Two ports at different places that could not both be built with this much room between their metal. */
  overlap(clearance: number): Pair | undefined;
  /** Each element by itself, for comparison. Undefined where nothing couples, or no element stands alone. */
  uncoupled: AntennaArray | undefined;
  /** Independent elements at the same sites, for a search's first guess. Undefined where the array's own are. */
  standIn: AntennaArray | undefined;
}

/** In the design's wavelengths, and before its orientation. */
export interface SolvedMetal {
  shapes: Metal;
  orientation: Orientation;
  ohms: number;
  /** The segments, and for each port those of its gap. */
  mesh(): { segments: Segment[]; gaps: number[][] };
  /** For each port, the current in the middle of each segment of the mesh, with its two parts interleaved. */
  currents: Plan<Float32Array[]>;
}

export type FigureName = 'correlation' | 'diversity' | 'returnLoss' | 'isolation' | 'efficiency';

/** An assumption that may not hold, shown beside the figures that rest on it. */
export interface Caveat {
  figures: FigureName[];
  /** In full sentences. */
  note: string;
  /** Follows a value: "for elements without loss". */
  clause: string;
  /** The true figure can be several times worse. */
  isMajor: boolean;
  /** It is an assumption only for figures at more than one frequency. */
  needsBand: boolean;
}

export function caveatsOn({ caveats }: AntennaArray, figures: FigureName[], isOverBand = false): Caveat[] {
  return caveats.filter(
    (caveat) => (isOverBand || !caveat.needsBand) && caveat.figures.some((one) => figures.includes(one)),
  );
}

export const caveatNotes = (array: AntennaArray, figure: FigureName, isOverBand = false): string[] =>
  caveatsOn(array, [figure], isOverBand).map(({ note }) => note);

/** Those that an exported table must carry. */
export const majorNotes = (array: AntennaArray, figure: FigureName): string[] =>
  caveatsOn(array, [figure]).flatMap(({ isMajor, note }) => (isMajor ? [note] : []));

/** The antennas without their feed. */
export const bareAntennas = (array: AntennaArray): AntennaArray => array.feeding?.antennas ?? array;

/** Whether a feed leaves the array without a result at its frequency. */
export const hasGap = ({ feeding }: AntennaArray, progress: Progress): boolean =>
  feeding?.gap.run(progress) !== undefined;

/** Whether the array has a result as it is laid out. */
export const isBuildable = ({ geometry }: AntennaArray): boolean => !geometry?.clash();

/** The frequencies of an array that files give at those alone. */
export const recordedFrequencies = ({ frequencies }: AntennaArray): number[] | undefined =>
  frequencies === 'any' ? undefined : frequencies;

/** A question that the array's data cannot answer, however long one waits. */
export class NotApplicable extends RangeError {
  readonly code = 'not-applicable';
}

export function requireFields({ fields }: AntennaArray, purpose = 'patterns'): Fields {
  if (fields) return fields;
  throw new NotApplicable(`S-parameters hold no directions. For ${purpose}, add "ports" with far fields.`);
}

/** `alternative` says what can be done instead. */
export function requireGeometry({ geometry }: AntennaArray, alternative = ''): Geometry {
  if (geometry) return geometry;
  throw new NotApplicable(
    `This array has no size: its ports' positions are in their files. Change the antenna in its solver. ${alternative}`.trimEnd(),
  );
}

export function noCorrelation(reason: string): NotApplicable {
  return new NotApplicable(
    `These S-parameters give no correlation, because ${reason}. "arraycorr band" and the Band tab show what they do give.`,
  );
}
