import type { AntennaArray } from '../../core/model/antennaArray';
import type { Progress } from '../../core/numerics/progress';
import type { Design } from '../design';
import type { DesignData } from '../files/designData';
import type { Finding, RuleViolation } from '../finding';
import type { ArrayWords, Source } from '../source';
import type { Study } from '../study';

/**
 * What reading and checking a design must know of its kind of array. `kindOf` chooses one. Its errors and cautions
 * are asked of the antennas without their feed.
 */
export interface ArrayKind {
  /** Before any file is read. */
  rules(design: Design): Iterable<RuleViolation>;
  /** The frequency that the matrix is for, or why there is none. */
  frequency(design: Design, data: DesignData): number | undefined | RuleViolation;
  /** `design` has that frequency. */
  build(design: Design, data: DesignData, progress: Progress): AntennaArray;
  /** For each port, its name or else its number. */
  labels(design: Design, data: DesignData): string[];
  /** Why the array has no result, where that is quick to see. */
  earlyError(source: Source): Finding | undefined;
  /** The same for what takes longer. It is asked only once the work has been accepted. */
  layoutError(source: Source): Finding | undefined;
  /** What makes the numbers mean less than they seem to. */
  cautions(source: Source): Finding[];
  /** What the design could model better. */
  hints(study: Study, progress: Progress): Finding[];
  words: ArrayWords;
}
