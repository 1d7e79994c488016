import { workLimitFor } from '../../core/numerics/plan';
import type { Progress } from '../../core/numerics/progress';
import { Recent } from '../../core/numerics/recent';
import type { Files } from '../../document/files/references';
import { posedSource } from '../../document/model/poses';
import { readDesign, type Reading } from '../../document/reading/read';
import type { Source } from '../../document/source';
import { studyOf, type Study } from '../../document/study';
import type { DataFile } from '../../readers/dataFile';
import type { NetworkFile } from '../../readers/network/networkFile';
import { FileError } from '../../readers/scan/fileError';
import { tunedSource } from '../../views/tuning';
import { delivered, type Attachment } from './attachment';

export type FileFault = Pick<FileError, 'message' | 'place' | 'code'>;

/** By the paths that lead to them from a design. */
export type FileSet = Record<string, Attachment<DataFile> | FileFault>;

/** All that a design's results depend on. Its JSON is its identity: a file stands in it by its content's hash. */
export interface DesignInput {
  text: string;
  files: FileSet;
  /** Holds if the design names none. */
  defaultThreshold: number;
  allowLong: boolean;
  /** For a view of one of the design's poses. */
  pose?: number;
}

const readings = new Recent<Reading>(3);
const posedReadings = new Recent<Reading>(2);
const studies = new Recent<Study>(1);
const posedStudies = new Recent<Study>(1);
const tunings = new Recent<Source>(1);
const tunedStudies = new Recent<Study>(1);

export function keyOf({ text, files, defaultThreshold, allowLong, pose }: DesignInput): string {
  return JSON.stringify([files, defaultThreshold, allowLong, pose]) + text;
}

export function filesOf(set: FileSet): Files {
  const files = new Map(
    Object.entries(set).map(([path, file]) => [
      path,
      'id' in file ? (delivered.get(file.id) as DataFile) : file,
    ]),
  );
  return (path) => {
    const file = files.get(path) ?? { message: 'There is no such file.', code: 'missing' };
    if ('kind' in file) return file;
    throw Object.assign(new FileError(file.message), file);
  };
}

export function cachedReading(design: DesignInput, progress?: Progress): Reading {
  if (design.pose !== undefined) {
    const whole = cachedReading({ ...design, pose: undefined }, progress);
    return whole.source
      ? posedReadings.get(keyOf(design), () => ({ source: posedSource(whole.source, design.pose) }))
      : whole;
  }
  return readings.get(keyOf(design), () =>
    readDesign(design.text, {
      files: filesOf(design.files),
      progress,
      workLimit: workLimitFor(design.allowLong),
    }),
  );
}

export function cachedSource(design: DesignInput): Source {
  const { source, errors } = cachedReading(design);
  if (!source) throw new Error(`The design has an error. ${errors[0].message}`);
  return source;
}

export function cachedStudy(design: DesignInput, progress: Progress): Study {
  return (design.pose === undefined ? studies : posedStudies).get(keyOf(design), () =>
    studyOf(cachedSource(design), design.defaultThreshold, progress),
  );
}

/** The design at the frequency in view. It is the same object each time, by which a beam's sphere is kept. */
export function cachedTuning(design: DesignInput, hertz: number | null): Source {
  const source = cachedSource(design);
  return hertz === null ? source : tunings.get(hertz + keyOf(design), () => tunedSource(source, hertz));
}

export function cachedTunedStudy(design: DesignInput, hertz: number | null, progress: Progress): Study {
  const tuned = cachedTuning(design, hertz);
  if (tuned.array.hertz === cachedSource(design).array.hertz) return cachedStudy(design, progress);
  return tunedStudies.get(hertz + keyOf(design), () => studyOf(tuned, design.defaultThreshold, progress));
}

/** @throws Error with the cause, unless the one file of the set is a Touchstone file. */
export function networkIn(set: FileSet): NetworkFile {
  const [name] = Object.keys(set);
  try {
    const file = filesOf(set)(name);
    if (file.kind === 'network') return file;
    throw new FileError('This is not a Touchstone file. For far fields, run New Design from Files.');
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (/\.ts$/i.test(name) && error.code === 'unknown-format')
      throw new Error(
        `${name} is not a Touchstone file; it may be TypeScript. One of version 2 has "[Version] 2.0" and an option line such as "# GHz S MA R 50".`,
      );
    throw new Error(`${error.place ? `Line ${error.place.line}: ` : ''}${error.message}`);
  }
}
