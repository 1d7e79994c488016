import * as vscode from 'vscode';
import {
  COLUMN_MILLIMETRES,
  figureStyleOf,
  parseFigureWidth,
  type FigureStyle,
} from '../../views/svg/figureStyle';
import { ask } from './ask';
import { PICTURE_FORMATS, type Subject } from './exportSubjects';

export interface ExportChoice {
  stem: string;
  format: string;
  style: FigureStyle;
}

/** What a caller gives in place of the user's answers. */
export interface NamedExport {
  /** A subject and a format, such as "heatmap.svg". */
  what?: string;
  /** As the options of `arraycorr plot`. */
  bare?: boolean;
  width?: string;
}

export const isPicture = (format: string): boolean => Object.hasOwn(PICTURE_FORMATS, format);

export function namedExport(subjects: Subject[], { what = '', ...options }: NamedExport): ExportChoice {
  const [stem, format] = what.split('.');
  const isKnown = subjects.some(({ stem, formats }) =>
    Object.keys(formats).some((one) => what === `${stem}.${one}`),
  );
  if (!isKnown) throw new Error(`"${what}" is not a kind of export.`);
  const style = figureStyleOf(options);
  if (style.millimetres && !isPicture(format))
    throw new Error('"bare" and "width" are for a figure as SVG or PNG.');
  return { stem, format, style };
}

export async function chooseSubject(sections: [string, Subject[]][]): Promise<Subject | undefined> {
  const items = sections.flatMap(([section, subjects]) => [
    { label: section, kind: vscode.QuickPickItemKind.Separator, subject: undefined },
    ...subjects.map((subject) => ({ label: subject.label, description: subject.description, subject })),
  ]);
  const options = { title: 'Export', placeHolder: 'What do you want to export?', matchOnDescription: true };
  return (await vscode.window.showQuickPick(items, options))?.subject;
}

/** Asks for the format, unless there is only one, and for a picture's width. */
export async function chooseFormat({ stem, label, formats }: Subject): Promise<ExportChoice | undefined> {
  const title = `Export: ${label}`;
  const all = Object.entries(formats).map(([format, name]) => ({ format, name, isBare: false }));
  const pictures = all.filter(({ format }) => isPicture(format));
  const items = [
    ...pictures.map((one) => ({ ...one, label: `${one.name} with title and notes` })),
    ...pictures.map((one) => ({
      ...one,
      isBare: true,
      label: `${one.name} for a paper`,
      description: 'no title or notes, readable in greyscale',
    })),
    ...all
      .filter(({ format }) => !isPicture(format))
      .map((one) => ({
        ...one,
        label: one.name,
        description: pictures.length > 0 ? 'the values' : `.${one.format}`,
      })),
  ];
  const chosen =
    items.length > 1
      ? await vscode.window.showQuickPick(items, {
          title,
          placeHolder: 'Which format?',
          matchOnDescription: true,
        })
      : items[0];
  if (!chosen) return undefined;
  const style = isPicture(chosen.format) ? await chooseWidth(title, chosen.isBare) : {};
  return style && { stem, format: chosen.format, style };
}

async function chooseWidth(title: string, isBare: boolean): Promise<FigureStyle | undefined> {
  const { one, two } = COLUMN_MILLIMETRES;
  const other = { label: 'Another width…' };
  const items: (vscode.QuickPickItem & FigureStyle)[] = [
    ...(isBare ? [] : [{ label: 'For a screen or a slide' }]),
    { label: 'One column', description: `${one} mm, with 8 pt type`, millimetres: one },
    { label: 'Two columns', description: `${two} mm, with 8 pt type`, millimetres: two },
    other,
  ];
  const chosen = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'How wide?',
    matchOnDescription: true,
  });
  if (chosen !== other) return chosen && { isBare, millimetres: chosen.millimetres };
  const millimetres = await ask(
    title,
    'The printed width, in mm, cm, in or pt',
    `${one} mm`,
    parseFigureWidth,
  );
  return millimetres === undefined ? undefined : { isBare, millimetres };
}
