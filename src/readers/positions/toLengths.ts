import type { Units } from '../../text/units';
import type { AxisSet } from './axisSets';
import { earthCentred, isOnEarth, localFrame } from './earth';
import { ImportError } from './importError';
import type { ImportOptions } from './options';
import { statedUnits, unknownUnit } from './statedUnits';
import type { Table } from './table';
import { IMPORT_UNITS, type ImportUnit, UNITS } from './units';

/** Positions in a unit that designs have. */
export interface Lengths {
  positions: number[][];
  unit: NonNullable<Units['unit']>;
}

/** Settles the unit, and brings positions on the Earth into a local frame. */
export function toLengths(
  values: number[][],
  table: Table,
  axes: AxisSet,
  options: ImportOptions,
  notes: string[],
): Lengths {
  const stated = statedUnits(table, axes.columns);
  if (axes.family === 'geographic') {
    const heightUnit = stated && stated[2] !== 'wavelength' ? stated[2] : 'm';
    notes.push(`Read latitude and longitude as WGS 84 degrees, and height as ${UNITS[heightUnit].plural}.`);
    const positions = values.map(([latitude, longitude, height]) =>
      earthCentred([latitude, longitude, height * UNITS[heightUnit].metres]),
    );
    return aboutCentroid(positions, notes);
  }

  const mayBeOnEarth = axes.family !== 'local' && options.coordinates !== 'xyz';
  const isEarthSized = mayBeOnEarth && values.some(isOnEarth);
  if (isEarthSized && !stated)
    notes.push('The positions are an Earth radius from the origin, which makes them metres.');
  const unknown = !stated && !isEarthSized && unknownUnit(table, axes.columns);
  if (unknown) {
    const doubt = `The header says "${unknown}", which is not a unit that can be read.`;
    if (!options.unit) throw askForUnit(doubt);
    notes.push(`${doubt} Check that the numbers are ${UNITS[options.unit].plural}.`);
  }
  const units = chooseUnits(stated ?? (isEarthSized ? ['m', 'm', 'm'] : undefined), options.unit, notes);
  if (units[0] === 'wavelength') return { positions: values, unit: 'wavelength' };

  const inMetres = converted(values, units, 'm');
  if (mayBeOnEarth && inMetres.some(isOnEarth)) {
    const stray = inMetres.findIndex((position) => !isOnEarth(position));
    if (stray < 0) return aboutCentroid(inMetres, notes);
    const cell = table.rows[stray][axes.columns[0] ?? 0];
    throw new ImportError(
      `Line ${cell.line} is not on the Earth's surface, but other positions are Earth-centred.`,
      cell,
    );
  }
  const unit = [options.unit, units[0]].find((each) => each === 'm' || each === 'cm' || each === 'mm') ?? 'm';
  if (units.some((each) => each !== unit)) notes.push(`Converted the lengths to ${UNITS[unit].plural}.`);
  return { positions: converted(values, units, unit), unit };
}

function chooseUnits(
  stated: ImportUnit[] | undefined,
  requested: ImportUnit | undefined,
  notes: string[],
): ImportUnit[] {
  if (stated) {
    const distinct = [...new Set(stated)];
    if (distinct.length > 1 && distinct.includes('wavelength')) {
      throw new ImportError(
        'The header mixes wavelengths with other units. Give every coordinate the same kind.',
      );
    }
    const names = (distinct.length > 1 ? stated : distinct).map((unit) => UNITS[unit].plural).join(', ');
    const isOverruled = requested !== undefined && distinct.some((unit) => unit !== requested);
    const overruled = isOverruled ? `, not the ${UNITS[requested].plural} asked for` : '';
    notes.push(`Unit: ${names} (${distinct.join(', ')}), from the file${overruled}.`);
    return stated;
  }
  if (requested === undefined) throw askForUnit('The file does not say what unit the positions are in.');
  notes.push(`Unit: ${UNITS[requested].plural} (${requested}), as asked for.`);
  return [requested, requested, requested];
}

function askForUnit(reason: string): ImportError {
  const choices = IMPORT_UNITS.map((unit) => ({ label: UNITS[unit].plural, value: unit }));
  return new ImportError(reason, {
    question: { option: 'unit', prompt: 'What unit are the positions in?', choices },
  });
}

function converted(values: number[][], from: ImportUnit[], to: ImportUnit): number[][] {
  const convert = (value: number, axis: number): number =>
    // Fifteen digits drop the rounding error of the factor.
    from[axis] === to
      ? value
      : Number(((value * UNITS[from[axis]].metres) / UNITS[to].metres).toPrecision(15));
  return values.map((position) => position.map(convert));
}

function aboutCentroid(earthCentredMetres: number[][], notes: string[]): Lengths {
  const { positions, latitude, longitude } = localFrame(earthCentredMetres);
  notes.push(
    'Converted Earth-centred coordinates to east (x), north (y) and up (z) in metres about their centroid, ' +
      `at latitude ${latitude.toFixed(5)}°, longitude ${longitude.toFixed(5)}°.`,
  );
  return {
    positions: positions.map((position) => position.map((value) => Number(value.toFixed(6)))),
    unit: 'm',
  };
}
