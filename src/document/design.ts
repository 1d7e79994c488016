import type * as z from 'zod';
import type { designSchema } from './schema/design';

/** The content of a valid design file, as written: degrees, and lengths in its `unit`. */
export type Design = z.infer<typeof designSchema>;
