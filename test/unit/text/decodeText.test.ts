import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../src/text/decodeText';

const TEXT = 'Süd 1;−0,5;λ;📡\r\n';

function utf32(text: string): Buffer {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
}

describe('decodeText', () => {
  it.each([
    ['utf-8', 'without', Buffer.from(TEXT)],
    ['utf-8', 'with', Buffer.from(`\uFEFF${TEXT}`)],
    ['utf-16le', 'without', Buffer.from(TEXT, 'utf16le')],
    ['utf-16le', 'with', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['utf-16be', 'without', Buffer.from(TEXT, 'utf16le').swap16()],
    ['utf-16be', 'with', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['utf-32le', 'with', utf32(`\uFEFF${TEXT}`)],
    ['utf-32be', 'with', utf32(`\uFEFF${TEXT}`).swap32()],
  ])('reads %s %s a byte-order mark', (encoding, _, bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
  });

  it('falls back to Windows-1252, including the bytes where Latin-1 differs', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x96, 0x9f, 0xfc))).toEqual({
      text: '€–Ÿü',
      encoding: 'windows-1252',
    });
  });

  it('keeps UTF-8 that has one damaged byte', () => {
    expect(decodeText(Buffer.concat([Buffer.from('Süd λ'), Buffer.of(0xe9)])).text).toBe('Süd λ\uFFFD');
  });

  it('follows the encoding that an XML file declares', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1251"?><a>\xc0</a>', 'latin1');
    expect(decodeText(bytes).text).toContain('<a>А</a>');
  });

  it.each(['utf-16', 'no-such-encoding'])('ignores a declaration of %s that cannot be true', (label) => {
    const bytes = Buffer.from(`<?xml version="1.0" encoding="${label}"?><a>ü</a>`, 'latin1');
    expect(decodeText(bytes).text).toContain('<a>ü</a>');
  });

  it('reads an empty file as empty text', () => {
    expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8' });
  });
});
