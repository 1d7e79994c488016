const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  // The UTF-32 LE mark starts with the UTF-16 LE one, so it has to come first.
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** Bytes 0x80 to 0x9F, the only ones where Windows-1252 differs from Latin-1. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const SNIFFED_BYTES = 1024;

/** Decodes a text file however it was saved. `encoding` is a lower-case label such as `utf-16le`. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: string } {
  const encoding =
    unicodeEncoding(bytes) ??
    // Valid UTF-8 beats a declaration, which editors leave stale when they save a file again.
    (isUtf8(bytes) ? 'utf-8' : (declaredEncoding(bytes) ?? doubleByteEncoding(bytes) ?? 'windows-1252'));
  return { text: decode(bytes, encoding).replace(/^\uFEFF+/, ''), encoding };
}

/** The encoding that the first bytes give away, if they do. */
export function unicodeEncoding(bytes: Uint8Array): string | undefined {
  return (
    BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0] ??
    unmarkedUtf16(bytes)
  );
}

/** ASCII characters leave a zero in every other byte of UTF-16. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A few damaged bytes do not make the rest of a UTF-8 file a code page. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return true;
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return 2 * beyondAscii.replaceAll('\uFFFD', '').length > beyondAscii.length;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = decodeWindows1252(bytes.subarray(0, SNIFFED_BYTES));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  // The bytes have already ruled out the Unicode encodings.
  if (label === undefined || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/**
 * In these code pages the second byte of a character can be that of a backslash, which would break a JSON
 * string. Western text does not have one after a run of accented letters.
 */
function doubleByteEncoding(bytes: Uint8Array): string | undefined {
  const text = decodeLatin1(bytes);
  if (!/[\x81-\xfe]\\/.test(text) || !/[\x81-\xfe][^ ]?[\x81-\xfe]/.test(text)) return undefined;
  return ['shift_jis', 'gbk'].find((encoding) => !new TextDecoder(encoding).decode(bytes).includes('\uFFFD'));
}

function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  return new TextDecoder(encoding).decode(bytes);
}

function decodeLatin1(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

/** Some Node versions decode this label as Latin-1, so TextDecoder cannot be trusted with it. */
function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(
    /[\x80-\x9f]/g,
    (character) => WINDOWS_1252_EXTRAS[character.charCodeAt(0) - 0x80],
  );
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, i) => {
    const codePoint = view.getUint32(4 * i, littleEndian);
    return codePoint > 0x10ffff ? '\uFFFD' : String.fromCodePoint(codePoint);
  }).join('');
}
