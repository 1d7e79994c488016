import { MAX_DEPTH, MAX_ELEMENTS } from '../../text/limits';
import { ImportError } from './importError';

export const MAX_NAME_LENGTH = 200;

export function tooManyElements(): ImportError {
  return new ImportError(`The table has more than ${MAX_ELEMENTS} elements, the most a design can hold.`);
}

export function nestedTooDeeply(): ImportError {
  return new ImportError(`The file is nested more than ${MAX_DEPTH} deep.`);
}

export function checkCellCount(count: number): void {
  if (count <= 128 * MAX_ELEMENTS) return;
  throw new ImportError('The table has over half a million cells. Remove the columns that are not needed.');
}
