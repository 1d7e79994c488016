import type { FullBeam } from '../answers/beam';
import { degrees } from '../core/numerics/angles';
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
  const width = (value: number | null): string =>
    value === null ? 'no −3 dB points' : `${fixed(value, 1)}°`;
  const level = (value: number | null): string =>
    value === null ? 'none' : `${value > 0.005 ? '+' : ''}${fixed(value, 2)} dB`;
  const across = beam.beam?.across;
  const polarSidelobe = Math.max(...[across, beam.beam?.zenith].map((cut) => cut?.sidelobe?.ratio ?? 0));
  const steered = [
    ['Directivity', `${fixed(directivityDbi ?? 0, 2)} dBi`],
    ...(across
      ? [
          [`Beamwidth at φ = ${azimuth}°`, width(zenithBeamwidth)],
          [
            `Beamwidth at φ = ${azimuth + (azimuth > 90 ? -270 : 90)}°`,
            width(across.width && degrees(across.width)),
          ],
          ['Highest sidelobe', level(polarSidelobe > 0 ? 10 * Math.log10(polarSidelobe) : null)],
        ]
      : [
          ['Azimuth beamwidth', width(azimuthBeamwidth)],
          ['Elevation beamwidth', width(zenithBeamwidth)],
          ['Highest sidelobe in azimuth', level(sidelobeDb)],
        ]),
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
