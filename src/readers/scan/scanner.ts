import { decodeText } from '../../text/decodeText';
import { oneLine } from '../../text/wording';
import { FileError } from './fileError';
import { hasDecimalCommas, unusualNumber } from './spelling';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const SLASH = 47;
const ZERO = 48;

// What a byte is to the scanner.
const TEXT = 0;
const BLANK = 1;
const DELIMITER = 2;
const COMMENT = 3;
const LINE_END = 4;

const ASCII = new TextDecoder();
const CELL_ERROR = /^#(N\/A|DIV\/0!|[A-Z]{3,6}[!?])/;
const MAX_CELLS = 1 << 20;
const LONGEST_LINE = 1 << 24;
const LONGEST_NUMBER = 64;
const POWERS_OF_TEN = Float64Array.from({ length: 309 }, (_, power) => Number(`1e${power}`));

export interface Dialect {
  /** Characters that start a comment. A slash stands for two. */
  comments: string;
  /** The one character between cells, which may then be empty. By default, any run of blanks and punctuation. */
  delimiter?: string;
}

/** Walks a text file's bytes a line at a time, reading each cell as a number. It makes no strings on the way. */
export class Scanner {
  line = 0;
  /** The current line's cells; NaN for one that is empty or no number. */
  cells = new Float64Array(64);
  count = 0;
  /** How many of them are NaN. */
  words = 0;
  private starts = new Int32Array(64);
  private start = 0;
  private end = 0;
  private commentAt = -1;
  private position = 0;
  private readonly kinds = new Uint8Array(256);
  private readonly isCommaDecimal: boolean;
  private isStrict = false;
  /** Where the last number ended. */
  private after = 0;

  constructor(
    private readonly bytes: Uint8Array,
    dialect: Dialect,
  ) {
    this.isCommaDecimal = hasDecimalCommas(bytes);
    this.use(dialect);
  }

  /** Changes the dialect, and reads the current line again. */
  use({ comments, delimiter }: Dialect): void {
    const mark = (characters: string, kind: number): void => {
      for (const character of characters) this.kinds[character.charCodeAt(0)] = kind;
    };
    this.kinds.fill(TEXT);
    this.isStrict = delimiter !== undefined;
    mark(delimiter ? ' \t' : ' \t;|,\f\x1a\0', BLANK);
    mark(delimiter ?? '', DELIMITER);
    mark(comments, COMMENT);
    mark('\r\n', LINE_END);
    if (this.line > 0) this.split();
  }

  /** Moves to the next line. False at the end of the file. */
  next(): boolean {
    if (this.position >= this.bytes.length) {
      this.count = this.words = 0;
      this.commentAt = -1;
      this.start = this.end;
      return false;
    }
    this.line++;
    this.start = this.position;
    this.split();
    return true;
  }

  /** Moves to the next line that has a cell. */
  nextFilled(): boolean {
    while (this.next()) if (this.count > 0) return true;
    return false;
  }

  /** Lets `next` come to the current line again. */
  back(): void {
    this.position = this.start;
    this.line--;
  }

  /** Of the file, the share that lies behind. */
  get done(): number {
    return this.position / this.bytes.length;
  }

  /** The most lines of this many numbers that the rest of the file could hold. */
  roomFor(numbers: number): number {
    return (this.bytes.length - this.start + 1) / (2 * numbers);
  }

  /** A generous guess at how many lines of this many numbers are left, if they are like the current one. */
  linesLeft(numbers: number): number {
    const alike = (1.1 * (this.bytes.length - this.start)) / (this.position - this.start);
    return Math.ceil(Math.min(alike, this.roomFor(numbers) / 4));
  }

  get hasComment(): boolean {
    return this.commentAt >= 0;
  }

  /** The whole line. */
  text(): string {
    return this.decode(this.start, Math.min(this.end, this.start + LONGEST_LINE));
  }

  /** With its marker; empty where the line has none. */
  comment(): string {
    return this.hasComment
      ? this.decode(this.commentAt, Math.min(this.end, this.commentAt + LONGEST_LINE))
      : '';
  }

  /** An error at a cell of the current line. */
  fail(message: string, cell = 0): never {
    const column = cell < this.count ? this.starts[cell] - this.start + 1 : 1;
    throw new FileError(message, { line: Math.max(1, this.line), column });
  }

  failAsNoNumber(cell: number): never {
    const start = this.starts[cell];
    const token = this.decode(start, Math.min(this.cellEnd(start), start + LONGEST_NUMBER)).trim();
    const isCutShort = start + token.length >= this.bytes.length && /^[-+.\d]/.test(token);
    const cause = `"${oneLine(token, 24)}" is not a finite number.${isCutShort ? ' The file ends there, so it may be cut short.' : ''}`;
    this.fail(token ? cause : 'A number is missing here.', cell);
  }

  /** Fails unless the line is all numbers, and this many if a count is given. */
  expectNumbers(count = this.count): void {
    if (this.words > 0) this.failAsNoNumber(this.cells.findIndex(Number.isNaN));
    if (this.count !== count) this.failAtLength(count);
  }

  failAtLength(expected: number): never {
    const cause =
      this.position >= this.bytes.length && this.count < expected ? ' The file is cut short.' : '';
    this.fail(`This row has ${this.count} values where ${expected} are expected.${cause}`);
  }

  private decode(from: number, to: number): string {
    const part = this.bytes.subarray(from, to);
    return part.every((byte) => byte < 128) ? ASCII.decode(part) : decodeText(part).text;
  }

  private split(): void {
    const { bytes, kinds, isStrict } = this;
    const { length } = bytes;
    let at = this.start;
    let filled = 0;
    let isCellOpen = true;
    this.count = this.words = 0;
    this.commentAt = -1;
    while (at < length) {
      // Solvers pad their columns.
      while (at < length - 1 && bytes[at] === SPACE) at++;
      const kind = kinds[bytes[at]];
      if (kind === BLANK && !this.startsWithMark(at)) at++;
      else if (kind === LINE_END) break;
      else if (kind === DELIMITER) {
        if (isCellOpen) this.push(NaN, at);
        isCellOpen = true;
        at++;
      } else if (kind === COMMENT && this.isCommentAt(at)) {
        this.commentAt = at;
        while (at < length && kinds[bytes[at]] !== LINE_END) at++;
      } else {
        let value = this.number(at, this.isCommaDecimal);
        let end = this.after;
        if (isStrict) while (kinds[bytes[end]] === BLANK) end++;
        if (Number.isNaN(value) || (end < length && this.goesOnAt(end))) {
          end = this.cellEnd(at);
          value = this.unusualCell(at, end);
        }
        this.push(value, at);
        if (bytes[at] !== QUOTE || end - at > 2) filled = this.count;
        isCellOpen = false;
        at = end;
      }
    }
    // Empty cells at the end are a spreadsheet's padding.
    this.words -= this.count - filled;
    this.count = filled;
    this.end = at;
    this.position = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
  }

  /** ",5" among decimal commas. */
  private startsWithMark(at: number): boolean {
    const { bytes } = this;
    return this.isCommaDecimal && bytes[at] === COMMA && (bytes[at + 1] - ZERO) >>> 0 < 10;
  }

  /** Whether the cell is more than the number before this byte. Windows prints NaN as -1.#IND. */
  private goesOnAt(at: number): boolean {
    const { bytes, kinds } = this;
    return kinds[bytes[at]] === TEXT || (bytes[at] === HASH && bytes[at - 1] === POINT);
  }

  /** A spreadsheet's #N/A is a bad cell. */
  private isCommentAt(at: number): boolean {
    if (this.bytes[at] === SLASH) return this.bytes[at + 1] === SLASH;
    if (this.bytes[at] === HASH && CELL_ERROR.test(ASCII.decode(this.bytes.subarray(at, at + 8))))
      return false;
    return this.count === 0 || !this.isStrict || this.bytes[at + 1] === SPACE;
  }

  private push(value: number, at: number): void {
    if (this.count === this.cells.length) this.grow();
    this.starts[this.count] = at;
    this.cells[this.count++] = value;
    if (Number.isNaN(value)) this.words++;
  }

  private grow(): void {
    if (this.count >= MAX_CELLS) this.fail('This line has over a million values, which is the limit.');
    const { cells, starts } = this;
    (this.cells = new Float64Array(2 * this.count)).set(cells);
    (this.starts = new Int32Array(2 * this.count)).set(starts);
  }

  /** The plain number that starts here, or NaN. It is within two roundings of the nearest double. */
  private number(at: number, isCommaDecimal: boolean): number {
    const { bytes } = this;
    const { length } = bytes;
    const first = bytes[at];
    if (first === MINUS || first === PLUS) at++;
    const start = at;
    let value = 0;
    let exponent = 0;
    let digit: number;
    for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = 10 * value + digit;
    let digits = at - start;
    const isMark = isCommaDecimal
      ? bytes[at] === COMMA && (bytes[at + 1] - ZERO) >>> 0 < 10
      : bytes[at] === POINT;
    if (isMark) {
      const fraction = ++at;
      for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = 10 * value + digit;
      exponent = fraction - at;
      digits -= exponent;
    }
    if (at < length && (bytes[at] | 32) === 101) {
      const sign = bytes[++at];
      if (sign === MINUS || sign === PLUS) at++;
      const powerStart = at;
      let power = 0;
      for (; at < length && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) power = 10 * power + digit;
      if (at === powerStart) digits = 0;
      exponent += sign === MINUS ? -power : power;
    }
    this.after = at;
    if (digits === 0 || digits > LONGEST_NUMBER || exponent > 200 || exponent < -300) return NaN;
    value = exponent < 0 ? value / POWERS_OF_TEN[-exponent] : value * POWERS_OF_TEN[exponent];
    return first === MINUS ? -value : value;
  }

  private cellEnd(at: number): number {
    const { bytes, kinds, isStrict } = this;
    const start = at;
    for (let isQuoted = false; at < bytes.length && kinds[bytes[at]] !== LINE_END; at++) {
      const kind = kinds[bytes[at]];
      if (bytes[at] === QUOTE && (isQuoted || at === start || bytes[at - 1] === QUOTE)) isQuoted = !isQuoted;
      else if (isQuoted) continue;
      else if (kind === DELIMITER) break;
      else if (kind === BLANK && (!isStrict || bytes[at] === TAB) && !this.startsWithMark(at) && at > start)
        break;
    }
    return at;
  }

  private unusualCell(from: number, to: number): number {
    const { bytes } = this;
    if (to - from > LONGEST_NUMBER) return NaN;
    const isQuoted = bytes[from] === QUOTE;
    if (isQuoted) {
      for (const isCommaDecimal of [false, true]) {
        const value = this.number(from + 1, isCommaDecimal);
        if (bytes[this.after] === QUOTE) return value;
      }
    }
    // A word needs no string made of it.
    if (((bytes[from] | 32) - 97) >>> 0 < 26) return NaN;
    return unusualNumber(this.decode(from, to).replaceAll('"', ''), this.isCommaDecimal);
  }
}
