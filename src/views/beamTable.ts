import type { FullBeam } from '../answers/beam';
import { counted, fixed, significant } from '../text/wording';

export const bearingErrorNote = ({ snrDb, snapshots }: FullBeam): string =>
  `The bearing error is the Cramér–Rao lower bound for one source, at an SNR of ${snrDb} dB per port and ${counted(snapshots, 'snapshot')}. It ignores ambiguity.`;

/** With a header row. */
export function beamTable(beam: FullBeam): string[][] {
  const {
    azimuth,
    zenith,
    directivityDbi,
    azimuthBeamwidth,
    zenithBeamwidth,
    sidelobeDb,
    ambiguity,
    ambiguousBearings,
  } = beam;
  const width = (value: number | null): string => (value === null ? 'never halves' : `${fixed(value, 1)}°`);
  const steered = [
    ['Directivity', `${fixed(directivityDbi ?? 0, 2)} dBi`],
    ['Azimuth beamwidth', width(azimuthBeamwidth)],
    ['Zenith beamwidth', width(zenithBeamwidth)],
    [
      'Highest sidelobe in azimuth',
      sidelobeDb === null ? 'none' : `${sidelobeDb > 0.005 ? '+' : ''}${fixed(sidelobeDb, 2)} dB`,
    ],
  ];
  const between = ambiguousBearings
    ? ` (${ambiguousBearings.map((angle) => `${fixed(angle, 1)}°`).join(' and ')})`
    : '';
  return [
    [`Steered to azimuth ${azimuth}°, zenith ${zenith}°`, beam.polarization],
    ...(beam.beam ? steered : [['Response', 'none in this polarisation']]),
    [
      'Bearing ambiguity on the horizon',
      ambiguity === null ? 'none, as there is no response' : `${fixed(ambiguity, 3)}${between}`,
    ],
    [
      'Bearing error, lower bound',
      beam.bearingErrorDeg === null ? 'no bearing here' : `${significant(beam.bearingErrorDeg)}° RMS`,
    ],
  ];
}
