import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { effectsTable } from '../answers/advice/effects';
import type { ProposedEdit } from '../answers/advice/proposal';
import { applyEdits } from '../document/edits/edit';
import { referencesIn, usablePath } from '../document/files/references';
import type { Edit } from '../document/finding';
import { describeVerdict } from '../document/requirements/verdictWords';
import type { Source } from '../document/source';
import { decodeText, unicodeEncoding } from '../text/decodeText';
import { displayName } from './input';
import { Failure, tell } from './messages';
import { Output } from './output';
import { tableLines } from './table';

export function proposalLines(proposal: ProposedEdit, lead = ''): string[] {
  const indent = ' '.repeat(lead.length || 2);
  const body = [...tableLines(effectsTable(proposal)), ...proposal.notes.map((note) => `${note}\n`)];
  return [`${lead}${proposal.title}.\n`, ...body.map((line) => indent + line)];
}

/** A design names its files by paths from its own folder, so a copy in another folder needs other paths. */
export function withPathsFrom(text: string, file: string, output: string | undefined): string {
  if (!output || output === '-') return text;
  const [from, to] = [file, output].map((path) => resolve(dirname(path)));
  if (from === to) return text;
  const edits = referencesIn(text).flatMap(({ path, span }) => {
    const usable = usablePath(path);
    if (!usable) return [];
    const moved = relative(to, resolve(from, usable));
    if (isAbsolute(moved))
      throw Failure.at(
        output,
        `A design on this drive cannot name "${path}", because its paths must be relative.`,
      );
    return { ...span, text: JSON.stringify(moved.replaceAll(sep, '/')) };
  });
  return applyEdits(text, edits);
}

/** With the byte order mark that the file has, and as UTF-16 if it is that. */
function encodedLike(original: Uint8Array, text: string): Uint8Array {
  const encoding = unicodeEncoding(original);
  if (!encoding?.startsWith('utf-16')) return Buffer.from(encoding ? `\uFEFF${text}` : text);
  const bytes = Buffer.from(`\uFEFF${text}`, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Into `output` if there is one, or else over the design. One from standard input goes to standard output. */
export async function writeEdited(file: string, source: Source, edits: Edit[], output = file): Promise<void> {
  const text = withPathsFrom(applyEdits(source.text, edits), file, output);
  const isInPlace = file !== '-' && resolve(output) === resolve(file);
  const original = isInPlace ? readFileSync(file) : undefined;
  if (original && decodeText(original).text !== source.text)
    throw Failure.at(file, 'The design has changed meanwhile. Nothing was applied.');
  const target = new Output({ output }, ['json'], isInPlace ? [] : [file]);
  await target.write([original ? encodedLike(original, text) : text]);
}

/** Whether the edited design takes standard output, so that the account of it must go elsewhere. */
export const isEditPiped = (file: string, output = file): boolean => output === '-';

/** What has been written, and whether the design then passes. */
export function tellApplied(file: string, { title, passes, verdicts }: ProposedEdit): void {
  const message = `Applied: ${title}. ${describeVerdict(verdicts.after)}`;
  tell([{ file: displayName(file), severity: passes ? 'info' : 'warning', message }]);
}
