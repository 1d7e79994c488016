import { ImportError } from './importError';
import { excerpt, listed } from './table';

const MOST_CHOICES = 20;

/** The list or the sheet that was asked for, or else the only one. */
export function chooseNamed<Item extends { name: string }>(
  items: Item[],
  requested: string | undefined,
  plural: string,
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
  const choices = items.slice(0, MOST_CHOICES).map(({ name }) => ({ label: excerpt(name), value: name }));
  throw new ImportError(reason, {
    question: { option: 'list', prompt: 'Which one holds the array?', choices },
  });
}
