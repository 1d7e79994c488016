import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { printedPixels, withPrintDetails } from '../../../src/extension/commands/printedPng';

it('a printed PNG has 600 dots an inch, says so, and carries its caption', () => {
  expect(printedPixels([88, 25.4])).toEqual([2079, 600]);
  const image = new PNG({ width: 2, height: 1 });
  image.data.set([1, 2, 3, 255, 4, 5, 6, 255]);
  const png = Buffer.from(withPrintDetails(PNG.sync.write(image), '|ρ| assumes no loss.'));
  expect(PNG.sync.read(png).data).toEqual(image.data);
  // 23622 dots a metre each way, and the checksum that every 600 dpi PNG has.
  expect(png.toString('hex', 33, 54)).toBe('0000000970485973' + '00005c4600005c4601' + '14944341');
  expect(png.toString('utf8')).toContain('Description\0\0\0\0\0|ρ| assumes no loss.');
});
