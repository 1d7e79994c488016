import { ImportError, type ImportQuestion } from './importError';
import { excerpt, listed } from './table';

export type Choice = [label: string, value: string | string[]];

const PROMPTS = {
  angleUnit: 'What unit are the angles in?',
  columns: 'Which columns hold x, y and optionally z?',
  coordinates: 'What do the columns hold?',
  frequency: 'What is the frequency? For example, 3.5 GHz.',
  layout: 'Is each element a row or a column?',
  list: 'Which one holds the array?',
  rows: 'Which rows are elements?',
  scale: 'Are the numbers still to be scaled?',
  site: 'What are the latitude and the longitude of the site, in degrees?',
  unit: 'What unit are the positions in?',
};

/** A refusal that the option would settle. */
export function ask(option: keyof typeof PROMPTS, reason: string, ...choices: Choice[]): ImportError {
  const question: ImportQuestion = { option, prompt: PROMPTS[option] };
  if (choices.length > 0) question.choices = choices.map(([label, value]) => ({ label, value }));
  return new ImportError(reason, { question });
}

const MOST_CHOICES = 20;

/** The list or the sheet that was asked for, or else the only one. */
export function chooseNamed<Item extends { name: string }>(
  items: Item[],
  requested: string | undefined,
  plural: string,
  offered = items,
): Item {
  const found =
    items.find(({ name }) => name === requested) ??
    items.find(({ name }) => name.toLowerCase() === requested?.toLowerCase());
  if (found ?? (items.length === 1 && requested === undefined)) return found ?? items[0];
  const names = listed(items.map(({ name }) => excerpt(name) || 'one without a name'));
  const reason =
    requested === undefined
      ? `The file has several ${plural} (${names}).`
      : `There is no "${excerpt(requested)}" among the ${plural} (${names}).`;
  throw ask(
    'list',
    reason,
    ...offered.slice(0, MOST_CHOICES).map(({ name }): Choice => [excerpt(name), name]),
  );
}
