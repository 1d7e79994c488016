import * as importer from '../../readers/positions';

export function importPositions({
  table,
  options,
}: {
  table: Uint8Array | string;
  options: importer.ImportOptions;
}): importer.ImportResult | Pick<importer.ImportError, 'message' | 'question'> {
  try {
    return importer.importPositions(table, options);
  } catch (error) {
    if (error instanceof importer.ImportError) return { message: error.message, question: error.question };
    throw error;
  }
}
