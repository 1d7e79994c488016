import type { Node } from 'jsonc-parser';
import type { Scenario } from '../core/model/scenario';
import type { Design } from './design';
import type { DesignData } from './files/designData';
import type { Files } from './files/references';

/** A valid design, with the text and the files that it came from. */
export interface Source extends Scenario {
  text: string;
  root: Node;
  files: Files;
  data: DesignData;
  /** Without a frequency that only its band or its files give it. */
  written: Design;
  design: Design;
  words: ArrayWords;
  /** For each port, its name or else its number. */
  labels: string[];
  /** Where it stands for one pose of the design that is written. */
  pose?: { index: number; label: string };
}

/** How messages and plots speak of one kind of array. */
export interface ArrayWords {
  /** "8 elements, circular" */
  summary(design: Design, ports: number): string;
  /** The name of its own curve of |ρ|. */
  curve: string;
  /** Follows a value of |ρ|: " with coupling". */
  qualifier: string;
  /** What ρ rests on, as a clause, where that is doubtful. */
  basis: string | undefined;
  /** Under a hover's table of pairs. */
  pairsNote: string | undefined;
  /** Under a port's pattern. */
  patternNote: string | undefined;
  /** Why an efficiency or a gain is not known, and what to do. */
  unknownEfficiency: string;
  unknownGain: string;
}
