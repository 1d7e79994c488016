import { ImportError } from '../../readers/positions';
import { describeFileError } from '../../document/files/designData';
import { FileError } from '../../readers/scan/fileError';

/** A file that cannot be used, by its path from the design. */
export class FileFailure extends ImportError {
  constructor(
    readonly path: string,
    readonly reason: FileError,
  ) {
    super(describeFileError(path, reason), reason.place);
  }
}
