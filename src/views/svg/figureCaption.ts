/** What a figure is called, and what is written under it. */
export interface FigureWords {
  title: string;
  note?: string;
}

/** "(a)" for the first of several panels. */
export const panelLetter = (index: number): string => `(${String.fromCharCode(97 + index)})`;

const sentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`);

/** Those that no panel has said already. */
export const unsaidNotes = (notes: string[], panels: FigureWords[]): string[] =>
  notes.filter((note) => !panels.some((panel) => panel.note?.includes(note)));

/** All that a bare figure leaves out, as the lines of a caption. */
export function captionLines(
  { name, conditions, notes }: { name: string; conditions: string; notes: string[] },
  panels: FigureWords[],
): string[] {
  return [
    `${sentence(name)} ${sentence(conditions)}`,
    ...panels.map(({ title, note }, index) =>
      [panels.length > 1 && panelLetter(index), sentence(title), note].filter(Boolean).join(' '),
    ),
    ...unsaidNotes(notes, panels),
  ];
}
