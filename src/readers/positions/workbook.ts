import { Unzip, UnzipInflate } from 'fflate';
import { Parser } from 'htmlparser2';
import { chooseNamed } from './ask';
import { errorAt, ImportError } from './importError';
import { checkCellCount } from './limits';
import { excerpt } from './table';
import { isUnitWord } from './units';

const MOST_UNPACKED_BYTES = 32 << 20;
/** Small steps, so that the limit is met before much has been unpacked. */
const STEP_BYTES = 1 << 13;
const WANTED_PART =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|calcChain\.xml|worksheets\/[^/]+\.xml)$/i;
const MOST_ROWS = 1 << 20;
/** The built-in number formats for dates and times. */
const DATE_FORMAT_ID = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

type Attributes = Record<string, string | undefined>;

/** One sheet of an .xlsx workbook as tab-separated text, a line for each row. */
export function sheetText(bytes: Uint8Array, requested: string | undefined, notes: string[]): string {
  const parts = unpack(bytes);
  if (!parts.has('xl/workbook.xml')) {
    throw new ImportError(
      'This is a ZIP archive, but not a whole .xlsx workbook. Save the sheet as CSV, or copy its cells.',
    );
  }
  const elements = (part: string, name: string): Attributes[] => {
    const found: Attributes[] = [];
    walk(
      parts.get(part),
      (tag, attributes, _text, parent) =>
        (tag === name || `${parent}/${tag}` === name) && found.push(attributes),
    );
    return found;
  };
  const targets = new Map(
    elements('xl/_rels/workbook.xml.rels', 'Relationship').map(({ Id, Target = '' }) => [
      Id,
      Target.replace(/^(\/xl\/)?/, 'xl/'),
    ]),
  );
  const sheets = elements('xl/workbook.xml', 'sheet').map((sheet) => {
    const id = Object.keys(sheet).find((key) => key.endsWith(':id')) ?? '';
    return { name: sheet.name ?? '', xml: parts.get(targets.get(sheet[id])?.toLowerCase() ?? '') };
  });
  const filled = sheets.filter(({ xml = '' }) => /<(\w+:)?(v|is|f)>/.test(xml));
  if (filled.length === 0) throw new ImportError('Found no positions. The workbook has no values.');
  const sheet = chooseNamed(filled, requested, 'sheets');
  notes.push(`Read the sheet "${excerpt(sheet.name)}". Its rows are called lines here.`);
  if (/<(\w+:)?row [^>]{0,300}hidden="(1|true)"/.test(sheet.xml!))
    notes.push('The sheet has hidden rows, which are read too.');

  const codes = new Map(
    elements('xl/styles.xml', 'numFmts/numFmt').map((format) => [format.numFmtId, format.formatCode]),
  );
  const formats = elements('xl/styles.xml', 'cellXfs/xf').map(
    ({ numFmtId = '' }) => codes.get(numFmtId) ?? (DATE_FORMAT_ID.test(numFmtId) ? 'd' : ''),
  );
  const [{ fullCalcOnLoad = '', calcCompleted = '' } = {}] = elements('xl/workbook.xml', 'calcPr');
  const isPending = /1|true/.test(fullCalcOnLoad) || /0|false/.test(calcCompleted);
  refuseUncalculated(sheet.xml, isPending, parts.has('xl/calcchain.xml'));
  return cellsOf(sheet.xml, sharedStrings(parts.get('xl/sharedstrings.xml')), formats);
}

/** A library that writes formulas leaves their results out, or writes 0. Only Excel lists what it calculated. */
function refuseUncalculated(xml: string | undefined, isPending: boolean, isFromExcel: boolean): void {
  const formulas: { cell: string; result?: string }[] = [];
  let parts: Attributes = {};
  walk(xml, (tag, { r = '', t }, text, parent) => {
    if (parent === 'c') parts[tag] = text;
    if (tag !== 'c') return;
    if ('f' in parts) formulas.push({ cell: r, result: t === 'str' ? parts.v : parts.v || undefined });
    parts = {};
  });
  const doubtsZero = isPending || (!isFromExcel && formulas.every(({ result }) => Number(result) === 0));
  const cell = formulas.find(
    ({ result }) => result === undefined || (doubtsZero && /^0(\.0*)?$/.test(result)),
  )?.cell;
  if (cell === undefined) return;
  throw errorAt(
    { line: Number(cell.replace(/\D/g, '')) || 1, column: 1 },
    `the formula in ${excerpt(cell) || 'a cell'} has no calculated result`,
    'Recalculate the workbook in Excel and save it, or copy the cells.',
  );
}

function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!WANTED_PART.test(file.name)) return;
    const decoder = new TextDecoder();
    let text = '';
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if ((unpacked += chunk.length) > MOST_UNPACKED_BYTES)
        throw new ImportError('The workbook unpacks to more than 32 MB. Copy the cells instead.');
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts.set(file.name.toLowerCase(), text);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let start = 0; start < bytes.length; start += STEP_BYTES) {
      unzip.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof ImportError
      ? error
      : new ImportError('The workbook is damaged. Save the sheet as CSV, or copy its cells.');
  }
  return parts;
}

/** Calls back at the end of each element, with its name without a prefix. */
function walk(
  xml: string | undefined,
  onEnd: (tag: string, attributes: Attributes, text: string, parent?: string) => void,
): void {
  const open: { tag: string; attributes: Attributes; text: string }[] = [];
  new Parser(
    {
      onopentag(name, attributes) {
        if (open.push({ tag: name.slice(name.indexOf(':') + 1), attributes, text: '' }) > 64)
          throw new ImportError('The workbook is damaged.');
      },
      ontext(text) {
        if (open.length > 0) open[open.length - 1].text += text;
      },
      onclosetag() {
        const { tag, attributes, text } = open.pop()!;
        onEnd(tag, attributes, text, open.at(-1)?.tag);
      },
    },
    { xmlMode: true },
  ).end(xml);
}

function sharedStrings(xml: string | undefined): string[] {
  const strings = [''];
  walk(xml, (tag, _attributes, text, parent) => {
    // rPh holds how to pronounce the text.
    if (tag === 't' && parent !== 'rPh') strings[strings.length - 1] += text;
    if (tag === 'si') strings.push('');
  });
  return strings;
}

function cellsOf(xml: string | undefined, strings: string[], formats: string[]): string {
  const lines: string[] = [];
  let [cells, value, column, count]: [string[], string, number, number] = [[], '', -1, 0];
  walk(xml, (tag, { r, s = '0', t = 'n' }, text, parent) => {
    if (tag === 'v' || (tag === 't' && parent !== 'rPh')) value += text;
    if (tag === 'c') {
      const letters = /^[A-Z]{1,3}/.exec(r ?? '')?.[0];
      column = letters
        ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
        : column + 1;
      if (value !== '')
        cells[column] =
          t === 'n'
            ? numberText(Number(value), formats[Number(s)] ?? '')
            : quoted(t === 's' ? (strings[Number(value)] ?? '') : t === 'b' ? String(value === '1') : value);
      value = '';
    }
    if (tag === 'row') {
      checkCellCount((count += cells.length));
      if (cells.length > 0 || !r)
        lines[Math.min(Number(r) || lines.length + 1, MOST_ROWS) - 1] = cells.join('\t');
      [cells, column] = [[], -1];
    }
  });
  return lines.join('\n');
}

function numberText(value: number, format: string): string {
  // A spreadsheet takes 1.5 for the first of May in some languages, and stores 45413.
  if (/[dmyhs]/i.test(format.replace(/"[^"]*"|\\.|\[[^\]]*\]|General/gi, ''))) return 'a date';
  // The zero keeps 1.234 from being taken for a number with a thousands separator.
  const digits = String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
  const suffix = format.split(';')[0].replace(/General|[\d#.,"\\ ]/gi, '');
  return isUnitWord(suffix) ? `${digits} ${suffix}` : digits;
}

function quoted(text: string): string {
  const plain = text.slice(0, 1000).replace(/[\s\p{Cc}]+/gu, ' ');
  return plain.includes('"') ? `"${plain.replaceAll('"', '""')}"` : plain;
}
