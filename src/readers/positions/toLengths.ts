import type { Units } from '../../text/units';
import type { AxisSet } from './axisSets';
import { chooseScale } from './chooseScale';
import { chooseUnits } from './chooseUnits';
import { earthCentred, eastNorthUp, isOnEarth, localFrame } from './earth';
import { siteOfOffsets } from './earthOffsets';
import { ImportError } from './importError';
import type { ImportOptions } from './options';
import { fromPolar } from './polar';
import type { Table } from './table';
import { type Measure, UNITS } from './units';

/** Positions in a unit that designs have. */
export interface Lengths {
  positions: number[][];
  unit: NonNullable<Units['unit']>;
}

/** Settles the unit, and brings angles and positions on the Earth into a local x, y and z. */
export function toLengths(
  written: number[][],
  table: Table,
  axes: AxisSet,
  options: ImportOptions,
  notes: string[],
): Lengths {
  const { family } = axes;
  const angleAxes = family === 'geographic' ? [0, 1] : family !== 'polar' ? [] : axes.tilt ? [1, 2] : [1];
  const columns = [0, 1, 2].map((axis) => (angleAxes.includes(axis) ? undefined : axes.columns[axis]));
  const scale = chooseScale(table, written, Number(options.scale) || undefined, notes);
  const values = written.map((row) =>
    row.map((value, axis) => times(value, angleAxes.includes(axis) ? (table.factor ?? 1) : scale)),
  );
  const inUnit = (units: (Measure | undefined)[][], to: Lengths['unit']): number[][] =>
    values.map((row, i) =>
      row.map((value, axis) => {
        const from = units[i][axis];
        return from
          ? times(value, from.factor * (from.unit === to ? 1 : UNITS[from.unit].metres / UNITS[to].metres))
          : value;
      }),
    );

  if (family === 'geographic') {
    const units = chooseUnits(table, columns, { implied: 'm' }, []);
    const heightUnit = units[0][2]?.unit ?? 'm';
    if (heightUnit === 'wavelength')
      throw new ImportError('A height above the Earth cannot be in wavelengths.');
    notes.push(`Read latitude and longitude as WGS 84 degrees, and height as ${UNITS[heightUnit].plural}.`);
    return aboutCentroid(inUnit(units, 'm').map(earthCentred), notes);
  }

  const mayBeOnEarth = family !== 'local' && family !== 'polar' && options.coordinates !== 'xyz';
  const implied = mayBeOnEarth && values.some(isOnEarth) ? 'm' : undefined;
  const units = chooseUnits(table, columns, { requested: options.unit, implied }, notes);
  const kinds = [...new Set(units.flat().flatMap((measure) => measure?.unit ?? []))];
  if (kinds.length > 1 && kinds.includes('wavelength')) {
    throw new ImportError(
      'The table mixes wavelengths with other units. Give every coordinate the same kind.',
    );
  }
  const inMetres = mayBeOnEarth && kinds[0] !== 'wavelength' ? inUnit(units, 'm') : [];
  if (inMetres.some(isOnEarth)) {
    const stray = inMetres.findIndex((position) => !isOnEarth(position));
    if (stray < 0) return aboutCentroid(inMetres, notes);
    const cell = table.rows[stray][axes.columns[0] ?? 0];
    throw new ImportError(
      `Line ${cell.line} is not on the Earth's surface, but other positions are Earth-centred.`,
      cell,
    );
  }

  const metric =
    [options.unit, kinds[0]].find((each) => each === 'm' || each === 'cm' || each === 'mm') ?? 'm';
  const unit = kinds[0] === 'wavelength' ? 'wavelength' : metric;
  if (kinds.some((each) => each !== unit)) notes.push(`Converted the lengths to ${UNITS[unit].plural}.`);
  const lengths = inUnit(units, unit);
  const positions = family === 'polar' ? fromPolar(lengths, table, axes, options.angleUnit, notes) : lengths;
  const isMapGrid =
    inMetres.some(([x, y]) => Math.hypot(x, y) > 1e5) && options.coordinates !== 'ecef' && !options.site;
  const site = isMapGrid ? undefined : siteOfOffsets(table, axes, options, notes);
  if (!site) return { positions, unit };
  notes.push(
    `Turned offsets along Earth-centred axes to east (x), north (y) and up (z) at latitude ${site[0]}°, longitude ${site[1]}°.`,
  );
  return { positions: positions.map((offset) => rounded(eastNorthUp(offset, site))), unit };
}

/** Fifteen digits drop the rounding error of the factor. */
function times(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

function rounded(position: number[]): number[] {
  return position.map((value) => Number(value.toFixed(6)));
}

function aboutCentroid(earthCentredMetres: number[][], notes: string[]): Lengths {
  const { positions, site } = localFrame(earthCentredMetres);
  notes.push(
    'Converted Earth-centred coordinates to east (x), north (y) and up (z) in metres about their centroid, ' +
      `at latitude ${site[0].toFixed(5)}°, longitude ${site[1].toFixed(5)}°.`,
  );
  return { positions: positions.map(rounded), unit: 'm' };
}
