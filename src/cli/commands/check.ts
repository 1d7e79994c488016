import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { CheckResult } from '../../answers/types';
import { checkSummary } from '../../document/codes';
import { checkText, locate } from '../../document/findings';
import type { Verdict } from '../../document/requirements/verdict';
import { describeVerdict } from '../../document/requirements/verdictWords';
import { reasonOf } from '../../node/fileErrors';
import { isDesignName } from '../../text/limits';
import { oneLine } from '../../text/wording';
import { protectFilesOf } from '../dataFiles';
import { displayName, filesBeside, readDesignText } from '../input';
import { EXIT, Failure, messageLine, tell } from '../messages';
import { examples, limitOf, type LongWorkOption } from '../options';
import { Output, withOutputOptions, type OutputOptions } from '../output';
import { expandPatterns } from '../patterns';
import { withProgress } from '../progress';

const FORMATS = ['table', 'json'] as const;

type FileResult = CheckResult & { file: string };

export function addCheck(program: Command): void {
  withOutputOptions(program.command('check'), FORMATS)
    .description(
      'give each design its verdict; exits with 1 if a requirement is not met, or cannot be checked',
    )
    .argument('<paths...>', 'designs, folders to search for *.array.json, or - for standard input')
    .addHelpText('after', examples('check ring.array.json', 'check designs --format json'))
    .action(async (paths: string[], options: OutputOptions<(typeof FORMATS)[number]>) => {
      const files = [...new Set(expandPatterns(paths).flatMap(designFiles))];
      const output = new Output(options, FORMATS, files);
      const byFile: FileResult[][] = [];
      const verdicts: { file: string; verdict: Verdict }[] = [];
      for (const file of files) {
        const { found, verdict } = await checkFile(file, options);
        if (verdict) verdicts.push({ file: displayName(file), verdict });
        tell(output.format === 'json' ? found.filter(isError) : found);
        byFile.push(found);
      }
      const results = byFile.flat();
      const fails = verdicts.some(({ verdict }) => !verdict.passes);
      process.exitCode = results.some(isError) ? EXIT.badInput : fails ? EXIT.fails : EXIT.success;
      if (output.format === 'json') return output.writeJson(results);
      return output.write([
        ...(output.isFile ? results.map((result) => messageLine(result)) : []),
        ...verdicts.map(({ file, verdict }) => `${oneLine(file, 4096)}: ${describeVerdict(verdict)}\n`),
        `${checkSummary(byFile)}\n`,
      ]);
    });
}

const isError = ({ severity }: FileResult): boolean => severity === 'error';

async function checkFile(
  path: string,
  options: LongWorkOption,
): Promise<{ found: FileResult[]; verdict?: Verdict }> {
  const file = displayName(path);
  let text: string;
  try {
    text = await readDesignText(path);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return {
      found: [{ file, line: 1, column: 1, severity: 'error', code: 'unreadable', message: error.message }],
    };
  }
  protectFilesOf(path, text);
  const { findings, verdict } = withProgress(`Checking ${file}`, (progress) =>
    checkText(text, { ...limitOf(options), files: filesBeside(path), progress }),
  );
  return { found: locate(text, findings).map((finding) => ({ file, ...finding })), verdict };
}

function designFiles(path: string): string[] {
  let found: string[];
  try {
    if (path === '-' || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    found = designsUnder(path);
  } catch (error) {
    throw Failure.at(path, reasonOf(error));
  }
  // An empty folder must not pass a CI run unnoticed.
  if (found.length === 0) throw Failure.at(path, 'This folder holds no *.array.json file.');
  return found;
}

function designsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return isDesignName(entry.name) ? [path] : [];
      return entry.name === 'node_modules' || entry.name.startsWith('.') ? [] : designsUnder(path);
    });
}
