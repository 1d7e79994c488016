import { DomUtils, parseDocument } from 'htmlparser2';
import { stripComments } from 'jsonc-parser';
import type { Vector } from '../../core/numerics/vector';
import { decodeText } from '../../text/decodeText';
import { parseFrequency } from '../../text/frequency';
import { MAX_ELEMENTS, MAX_FILE_BYTES } from '../../text/limits';
import { oneLine } from '../../text/wording';
import { FileError } from '../scan/fileError';

export interface IndexedElement {
  name: string;
  /** Relative to the index. */
  file: string;
  /** In metres. The file's phase leaves it out. */
  origin: Vector;
  /** In watts. */
  powers: { hertz: number; incident: number; radiated: number }[];
}

/** What HFSS writes beside its element patterns. */
export interface IndexFile {
  kind: 'index';
  elements: IndexedElement[];
  network?: string;
}

export function readHfssIndex(bytes: Uint8Array): IndexFile {
  if (bytes.length > MAX_FILE_BYTES)
    throw new FileError('This index is larger than 8 MB, which is the limit.');
  const { text } = decodeText(bytes);
  const start = text.trimStart()[0];
  const index =
    start === '<' ? fromXml(text) : text.includes('"element_pattern"') ? fromJson(text) : fromText(text);
  if (index.elements.length === 0) throw new FileError('This HFSS index lists no element.');
  if (index.elements.length > MAX_ELEMENTS)
    throw new FileError(`This index lists over ${MAX_ELEMENTS} elements.`);
  const faulty = index.elements.find(
    ({ file, origin }) => !file || origin.length !== 3 || !origin.every(Number.isFinite),
  );
  if (faulty) throw new FileError(`"${oneLine(faulty.name)}" lacks its file name or its x, y and z.`);
  return { kind: 'index', ...index };
}

const vectorOf = (values: unknown[]): Vector =>
  values.map((value) => (String(value).trim() === '' ? NaN : Number(value))) as unknown as Vector;

/** exportelement.txt and eep.txt: a header line, then a name, a file's stem, x, y and z. */
function fromText(text: string): Omit<IndexFile, 'kind'> {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ cells: line.trim().split(/\s+/), number: index + 1 }));
  const filled = lines.filter(({ cells }) => cells[0] !== '' && !/^[#!]/.test(cells[0]));
  const header = filled.findIndex(({ cells }) => /source|file/i.test(cells.join()));
  const elements = filled.slice(Math.max(0, header) + 1).map(({ cells, number }): IndexedElement => {
    const origin = vectorOf(cells.slice(-3).map((cell) => cell.replace(',', '.')));
    if (cells.length < 5 || !origin.every(Number.isFinite))
      throw new FileError('A name, a file name, and x, y and z in metres are expected.', {
        line: number,
        column: 1,
      });
    const file = cells.at(-4)!.replace(/(\.ffd)?$/i, '.ffd');
    return { name: cells.slice(0, -4).join(' '), file, origin, powers: [] };
  });
  return { elements };
}

type XmlParent = Parameters<typeof DomUtils.getElementsByTagName>[1];

function fromXml(text: string): Omit<IndexFile, 'kind'> {
  if (!/<\/Metadata>/i.test(text)) throw new FileError('The file is cut short: <Metadata> is never closed.');
  const root = parseDocument(text, { xmlMode: true });
  const all = DomUtils.getElementsByTagName;
  const textOf = (name: string, parent: XmlParent): string =>
    DomUtils.textContent(all(name, parent, true, 1)).trim();
  const elements = all('Source', root).map((source) => ({
    name: source.attribs.name ?? '',
    file: textOf('Filename', source),
    origin: vectorOf(textOf('ReferenceLocation', source).split(',')),
    powers: all('Power', source).map((power) => ({
      hertz: parseFrequency(power.attribs.Freq ?? '') ?? NaN,
      incident: Number(textOf('IncidentPower', power)),
      radiated: Number(textOf('RadiatedPower', power)),
    })),
  }));
  return { elements, network: textOf('Filename', all('TouchstoneInfo', root)) || undefined };
}

interface PyaedtElement {
  file_name?: unknown;
  location?: unknown;
  incident_power?: Record<string, unknown> | null;
  radiated_power?: Record<string, unknown> | null;
}

function fromJson(text: string): Omit<IndexFile, 'kind'> {
  let root: { element_pattern?: Record<string, PyaedtElement | null> | null; touchstone_file?: unknown };
  try {
    // Python writes NaN and Infinity, which JSON lacks.
    root = JSON.parse(stripComments(text).replace(/(?<=":\s*)(NaN|-?Infinity)\b/g, 'null')) as typeof root;
  } catch {
    throw new FileError('This index is not valid JSON. It may be cut short.');
  }
  const elements = Object.entries(root.element_pattern ?? {}).map(([name, element]) => ({
    name,
    file: typeof element?.file_name === 'string' ? element.file_name : '',
    origin: vectorOf(Array.isArray(element?.location) ? element.location : []),
    powers: Object.entries(element?.incident_power ?? {}).map(([hertz, incident]) => ({
      hertz: parseFrequency(hertz) ?? NaN,
      incident: Number(incident),
      radiated: Number(element?.radiated_power?.[hertz]),
    })),
  }));
  const network = root.touchstone_file;
  return { elements, network: typeof network === 'string' && network !== '' ? network : undefined };
}
