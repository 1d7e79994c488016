import type { Node } from 'jsonc-parser';
import type { Model } from '../core/model/model';
import type { Design } from './design';
import type { DesignData } from './files/designData';
import type { Files } from './files/references';

/** A valid design, with the text and the files that it came from. */
export interface Source {
  text: string;
  root: Node;
  files: Files;
  data: DesignData;
  /** Without a frequency that only its band or its files give it. */
  written: Design;
  design: Design;
  model: Model;
  /** For each port, its name or else its number. */
  labels: string[];
}
