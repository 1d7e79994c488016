import type { AxisSet } from './axisSets';
import { ask } from './ask';
import { EARTH_CENTRED } from './labels';
import type { ImportOptions } from './options';
import { excerpt, headerLabels, type Table } from './table';

const LOCAL = /\b(enu|loc|local|topocentric|tangent|east\W+north)\b/i;
const OFFSETS = /offset|relative|delta|baseline|difference/i;

/** Latitude and longitude of the site, if small positions are offsets along the Earth-centred axes. */
export function siteOfOffsets(
  table: Table,
  { columns, family }: AxisSet,
  options: ImportOptions,
  notes: string[],
): number[] | undefined {
  if (options.site) return options.site.map(Number);
  if (options.coordinates === 'xyz' || family === 'local' || family === 'polar') return undefined;
  const remarks = [...table.remarks, ...(table.asides ?? [])].map((remark) =>
    remark.slice(0, 500).replaceAll('_', ' '),
  );
  const labels = [table.listName ?? '', headerLabels(table)[columns[0] ?? -1] ?? ''];
  const label = labels.find((text) => EARTH_CENTRED.test(text));
  const sign =
    label ?? remarks.find((remark) => EARTH_CENTRED.test(remark) || /coordsys *= *XYZ/i.test(remark));
  if (options.coordinates !== 'ecef') {
    if (sign === undefined) return undefined;
    const isLocal = remarks.some((remark) => LOCAL.test(remark));
    // Without z, nothing can be turned.
    if (
      columns.filter((column) => column !== undefined).length < 3 ||
      (!label && isLocal && !OFFSETS.test(sign))
    ) {
      notes.push(`Read the positions as local ones, although the file says "${excerpt(sign.trim())}".`);
      return undefined;
    }
    if (!label && (isLocal || !OFFSETS.test(sign) || /\d{6}/.test(sign))) {
      const reason = `"${excerpt(sign.trim())}" suggests Earth-centred axes, in which z is not up.`;
      throw ask(
        'coordinates',
        reason,
        ['Offsets along Earth-centred axes', 'ecef'],
        ['Local x, y and z', 'xyz'],
      );
    }
  }
  const site = [/\blat(?:itude)?/, /\blon(?:g|gitude)?/].map((word) => statedDegrees(remarks, word));
  if (Math.abs(site[0]) <= 90 && Math.abs(site[1]) <= 360) return site;
  throw ask(
    'site',
    'The positions are offsets along Earth-centred axes. Turning them to east, north and up needs the site.',
  );
}

/** NaN unless there is just one value, in decimal degrees. */
function statedDegrees(remarks: string[], word: RegExp): number {
  const pattern = new RegExp(
    `${word.source}(?: deg)?[\\s:=]+([-+−]?\\d+(?:\\.\\d+)?) ?(?:°|deg\\w*)? ?(?:([nsew])(?:orth|outh|ast|est)?\\b)?(?=\\s*(?:$|[;)]|[,.](?!\\d)|(?!rad)[a-z]{2}))`,
    'gi',
  );
  const found = remarks.flatMap((remark) => [...remark.matchAll(pattern)]);
  const values = new Set(
    found.map(([, number, side = '']) =>
      /[sw]/i.test(side) ? -Math.abs(Number(number)) : Number(number.replace('−', '-')),
    ),
  );
  return values.size === 1 ? [...values][0] : NaN;
}
