import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { reasonOf } from '../node/fileErrors';
import { batched, writeInterruptibly, type Chunks } from '../node/writeFile';
import { claimOutput } from './dataFiles';
import { Failure } from './messages';
import type { LongWorkOption } from './options';

export interface OutputOptions<Format extends string = string> extends LongWorkOption {
  output?: string;
  format?: Format;
}

const KNOWN_ENDINGS = ['json', 'csv', 'npy', 'mat', 'html', 'png', 'xlsx'];
const CONTROL = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const endingOf = (path = ''): string => extname(path).slice(1).toLowerCase();

const wrongEnding = (path: string, formats: readonly string[]): Failure =>
  Failure.at(path, `This command does not write .${endingOf(path)}. Its formats are ${formats.join(', ')}.`);

/** For files that other programs tell by their endings: any ending but those of `formats` is refused. */
export function namedFormat<Format extends string>(
  { output, format }: OutputOptions<Format>,
  formats: readonly Format[],
): Format {
  const ending = endingOf(output);
  const named = format ?? (ending === '' ? formats[0] : formats.find((name) => name === ending));
  if (!named) throw wrongEnding(output!, formats);
  return named;
}

/** Where a command's result goes. Checked before the work starts. */
export class Output<Format extends string> {
  readonly format: Format;
  private readonly path: string | undefined;

  /** The first of `formats` is the default. */
  constructor({ output, format }: OutputOptions<Format>, formats: readonly Format[], inputs: string[]) {
    this.path = output === '-' ? undefined : output;
    const ending = endingOf(this.path);
    const byEnding = formats.find((name) => name === ending);
    this.format = format ?? byEnding ?? formats[0];
    if (this.path === undefined) return;
    if (!format && !byEnding && KNOWN_ENDINGS.includes(ending)) throw wrongEnding(this.path, formats);
    claimOutput(this.path, inputs);
  }

  get isTerminal(): boolean {
    return this.path === undefined && process.stdout.isTTY;
  }

  get isFile(): boolean {
    return this.path !== undefined;
  }

  async write(chunks: Chunks): Promise<void> {
    if (this.path !== undefined)
      return writeInterruptibly(this.path, chunks).catch((error) => this.fail(error));
    for (const batch of batched(this.isTerminal ? withControlsSpelledOut(chunks) : chunks)) {
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
        process.stdout.write(batch, done),
      );
      // The reader has seen enough, as `head` does.
      if (error?.code === 'EPIPE') return;
      if (error) throw Failure.at('<stdout>', reasonOf(error));
    }
  }

  writeJson(value: unknown): Promise<void> {
    return this.write([`${JSON.stringify(value, null, 2)}\n`]);
  }

  private fail(error: unknown): never {
    throw Failure.at(this.path!, reasonOf(error));
  }
}

/** A name in a design must not steer the terminal. The spelling is JSON's, so JSON keeps its meaning. */
function* withControlsSpelledOut(chunks: Chunks): Chunks {
  const spelled = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const chunk of chunks) yield typeof chunk === 'string' ? chunk.replace(CONTROL, spelled) : chunk;
}

export function withOutputOptions(command: Command, formats: readonly string[]): Command {
  return command
    .option('-o, --output <file>', 'write to a file; its ending chooses the format')
    .addOption(new Option('--format <format>', `the default is ${formats[0]}`).choices(formats));
}
