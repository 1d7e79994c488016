import { checkText } from '../../src/document/findings';
import { requireDesign } from '../../src/document/reading/read';
import { readDataFile } from '../../src/readers/dataFile';
import { textOf } from './designs';

export const dataOf = (content, name) => readDataFile(Buffer.from(content), name);

/** A folder in memory, from names and their text or bytes. */
export const filesOf = (contents) => (path) => dataOf(contents[path], path);

export const sourceWith = (design, contents) => requireDesign(textOf(design), { files: filesOf(contents) });
export const findingsWith = (design, contents) =>
  checkText(textOf(design), { files: filesOf(contents) }).findings;

export const embedded = (...paths) => ({ type: 'embedded', ports: paths.map((farField) => ({ farField })) });

/** From rows of real parts and of imaginary parts, as the reference files have them. */
export const flattened = ({ real, imag }) => ({ real: real.flat(), imag: imag.flat() });
