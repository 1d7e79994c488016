import { writeFileSync } from 'node:fs';
import { importSource } from './bundles.mjs';

export async function writeSchemas() {
  const { validatingSchema } = await importSource('src/document/schema/jsonSchema.ts');
  const { editorSchema } = await importSource('src/document/schema/editorSchema.ts');
  writeFileSync('media/array.schema.json', JSON.stringify(validatingSchema(), null, 2));
  writeFileSync('media/editor.schema.json', JSON.stringify(editorSchema()));
}
