import { S_CAVEAT } from '../answers/band';
import type { FullMetrics } from '../answers/metrics';
import { caveatNotes, type AntennaArray, type FigureName } from '../core/model/antennaArray';
import { counted, fixed, significant } from '../text/wording';

export function eigenvalueCaption({ eigenvalues, effectiveRank }: FullMetrics): string {
  const ports = counted(eigenvalues.length, 'port');
  return `These are the eigenvalues of the covariance matrix, for a mean port power of 0 dB. The effective rank is ${fixed(effectiveRank, 2)}, with ${ports}.`;
}

export function outageCaption({
  directShare,
  outage,
  diversityGainDb,
  uncorrelatedDiversityGainDb,
}: FullMetrics): string {
  return `The curves are for ${directShare ? 'Rician' : 'Rayleigh'} fading and maximal-ratio combining. At ${significant(100 * outage)}% outage the array gains ${fixed(diversityGainDb, 2)} dB over one antenna, where uncorrelated equal branches gain ${fixed(uncorrelatedDiversityGainDb, 2)} dB.`;
}

/** What each plot against frequency rests on. The reflection is `match` in all its formats. */
const RESTS_ON: Record<string, (FigureName | 'channel')[]> = {
  ecc: ['correlation', 'channel'],
  match: ['returnLoss'],
  isolation: ['isolation'],
  efficiency: ['efficiency', 'returnLoss'],
  meg: ['efficiency', 'returnLoss', 'channel'],
  tarc: ['returnLoss', 'isolation'],
  capacity: ['returnLoss', 'isolation'],
  multiplexing: ['efficiency', 'returnLoss', 'correlation', 'channel'],
};

export const dependsOnChannel = (plot: string): boolean => RESTS_ON[plot]?.includes('channel') ?? true;

/** The notes of all the plots against frequency, without those that are only about the other plots. */
export function notesOnBandPlot(plot: string, notes: string[], array?: AntennaArray): string[] {
  const notesOn = (names: (FigureName | 'channel')[]): string[] =>
    names.flatMap((name) => [
      ...(name === 'correlation' ? [S_CAVEAT] : []),
      ...(array && name !== 'channel' ? caveatNotes(array, name, true) : []),
    ]);
  const any = notesOn([...Object.values(RESTS_ON).flat(), 'diversity']);
  const own = Object.hasOwn(RESTS_ON, plot) ? notesOn(RESTS_ON[plot]) : any;
  return notes.filter((note) => own.includes(note) || !any.includes(note));
}
