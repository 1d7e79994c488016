import { parseFrequency } from '../../text/frequency';
import type { Design } from '../design';

/** In hertz. */
export interface Band {
  name?: string;
  from: number;
  to: number;
}

export function bandsOf({ band }: Pick<Design, 'band'>): Band[] | undefined {
  return (
    band &&
    [band]
      .flat()
      .map(({ name, from, to }) => ({ name, from: parseFrequency(from)!, to: parseFrequency(to)! }))
  );
}
