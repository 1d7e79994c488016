import { dirname, parse, relative, resolve } from 'node:path';
import { designFromFiles, FileFailure, type FromFilesOptions } from '../../answers/fromFiles/designFromFiles';
import { failureCodeOf } from '../../document/codes';
import { filesIn } from '../../node/folder';
import { ImportError } from '../../readers/positions';
import { inputsOf } from '../input';
import { Failure, tell } from '../messages';
import { limitOf } from '../options';
import { Output, type OutputOptions } from '../output';
import { withProgress } from '../progress';
import { warnOfFiles } from '../study';

export async function importFiles(
  given: string[],
  options: FromFilesOptions & OutputOptions<'json'>,
): Promise<void> {
  const target = options.output === '-' ? undefined : options.output;
  const folder = resolve(dirname(target ?? '.'));
  const paths = given.map((path) => relative(folder, path));
  const name = options.name ?? (target && parse(target).name.replace(/\.array$/i, ''));
  const design = target ?? '<stdout>';
  try {
    const { source, notes } = withProgress('Reading', (progress) =>
      designFromFiles(
        paths,
        filesIn(folder, (count) => progress(Math.min(1, count / paths.length))),
        { ...limitOf(options), name, frequency: options.frequency },
      ),
    );
    const output = new Output(options, ['json'], [...given, ...inputsOf(design, source).slice(1)]);
    tell(notes.map((message) => ({ file: design, severity: 'info', message })));
    warnOfFiles(design, source);
    await output.write([source.text]);
  } catch (error) {
    if (error instanceof FileFailure) {
      const { code, message, place } = error.reason;
      // The paths were given from the working folder, and not from the design's.
      const reason = code === 'missing' ? 'There is no such file.' : message;
      throw Failure.at(relative('.', resolve(folder, error.path)), reason, place);
    }
    if (error instanceof ImportError)
      throw Failure.at(given[0], error.message + (error.question ? ' Give it with --frequency.' : ''), {
        code: failureCodeOf(error),
      });
    throw error;
  }
}
