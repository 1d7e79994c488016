import { ImportError, type ImportOptions, importPositions } from '../../../../src/readers/positions';

type Element = number[] | { name: string; position: number[] };

interface Imported {
  design: { name?: string; unit: string; frequency?: number | string };
  positions: number[][];
  names: (string | undefined)[];
  notes: string;
}

/** Imports in metres at 1 GHz unless the options say otherwise, and takes the design apart. */
export function imported(input: Uint8Array | string, options: ImportOptions = {}): Imported {
  const { text, notes } = importPositions(input, { unit: 'm', frequency: '1 GHz', ...options });
  const design = JSON.parse(text);
  const elements: Element[] = design.array.elements;
  return {
    design,
    positions: elements.map((element) => (Array.isArray(element) ? element : element.position)),
    names: elements.map((element) => (Array.isArray(element) ? undefined : element.name)),
    notes: notes.join('\n'),
  };
}

export function refusal(input: Uint8Array | string, options: ImportOptions = {}): ImportError {
  let result: Imported;
  try {
    result = imported(input, options);
  } catch (error) {
    if (error instanceof ImportError) return error;
    throw error;
  }
  throw new Error(`Expected a refusal, but imported ${JSON.stringify(result.positions)}`);
}
