import { sort } from 'd3-array';
import { isInBand } from '../../core/engine/band';
import { describeFrequencies, describeFrequency } from '../../text/frequency';
import { fixed, oneLine, percent, significant } from '../../text/wording';
import type { DesignData } from '../files/designData';
import { fileOffsets, modelAxesIn } from '../files/frames';
import { isSameFrame } from '../files/portFields';
import { baseName } from '../files/references';
import type { Remark } from '../finding';
import type { Source } from '../source';

/** Where a file disagrees with itself or with the others, and what has been made of its frame. */
export function agreementRemarks(source: Source, use: DesignData['uses'][number]): Remark[] {
  return [powerRemarks, peakRemarks, frameRemarks, frequencyRemarks].flatMap((remarks) =>
    remarks(source, use),
  );
}

type Use = DesignData['uses'][number];

// Between a column of gains and the fields beside it. A grid's own error is a tenth of this.
const PEAK_SLACK_DB = 0.7;

export const fileNameOfUse = ({ fields }: Use): string => oneLine(baseName(fields.files[0].path));

const warning = (code: Remark['code'], message: string): Remark[] => [{ code, severity: 'warning', message }];
const information = (message: string): Remark[] => [{ code: 'file-note', severity: 'info', message }];

function powerRemarks({ array }: Source, use: Use): Remark[] {
  const { powerRatio, block, efficiency } = use.fields.at(array.hertz);
  if (!powerRatio) return [];
  const [stated, found] = [1, powerRatio].map((ratio) => significant(ratio * block.radiatedWatts!));
  const cause =
    use.fields.files[0].file.format === 'NEC output'
      ? 'The wire model is probably not accurate, or the grid is too coarse'
      : Math.abs(Math.log(2 * powerRatio)) < 0.1
        ? 'The field is probably in RMS volts'
        : 'The field is probably normalised, or in another unit than volts';
  const taken =
    efficiency === undefined
      ? ''
      : ` The header's powers are taken, which give a total efficiency of ${percent(efficiency, 1)}.`;
  return warning(
    'inconsistent-data',
    `The header of ${fileNameOfUse(use)} says that ${stated} W are radiated, but its field carries ${found} W. ${cause}.${taken}`,
  );
}

function peakRemarks({ array }: Source, use: Use): Remark[] {
  const {
    block: { statedPeak },
    pattern,
  } = use.fields.at(array.hertz);
  if (!statedPeak || pattern.breaks) return [];
  const [stated, found] = [statedPeak.value, pattern.directivity].map((ratio) => 10 * Math.log10(ratio));
  // A gain may be below the directivity, but never above it.
  if (!((statedPeak.isDirectivity ? Math.abs(stated - found) : stated - found) > PEAK_SLACK_DB)) return [];
  return warning(
    'inconsistent-data',
    `${fileNameOfUse(use)} states a peak ${statedPeak.isDirectivity ? 'directivity' : 'gain'} of ${fixed(stated, 2)} dBi, but its fields have a directivity of ${fixed(found, 2)} dBi. The grid may be too coarse, or the angles or the magnitudes may be in other units than their labels say.`,
  );
}

function frameRemarks({ data }: Source, use: Use): Remark[] {
  const { frame } = use.fields;
  const name = fileNameOfUse(use);
  if (use.mounting)
    return modelAxesIn(frame)
      ? information(`${name} has axes of its own. Its "boresight" and "up" are taken in those.`)
      : [];
  const offset = fileOffsets(data)[data.uses.indexOf(use)];
  const placed = data.uses.find(
    (other) => !other.port!.origin && !isSameFrame(other.fields.frame, undefined),
  );
  return [
    ...(modelAxesIn(frame)
      ? information(`${name} has axes of its own, and is turned into the model's.`)
      : []),
    ...(offset
      ? information(
          `${name} has its phase origin at [${offset.map((metres) => significant(1e3 * metres, 6)).join(', ')}] mm from the first port's, which is allowed for.`,
        )
      : []),
    ...(placed && !frame && !use.port!.origin
      ? warning(
          'mismatched-frames',
          `${fileNameOfUse(placed)} states an origin or axes of its own, and ${name} states none. It is taken to have the same origin, and the model's axes. If it has another origin, give it as "origin".`,
        )
      : []),
  ];
}

function frequencyRemarks({ data, array, band }: Source, use: Use): Remark[] {
  const { fields, port } = use;
  const others = sort(new Set(data.uses.flatMap((other) => other.fields.frequencies)));
  if (fields.frequencies.length === 0)
    return others.length > 0
      ? warning(
          'unstated-frequency',
          `${fileNameOfUse(use)} names no frequency, and is paired with the other files' patterns at ${band ? 'every frequency of the band' : describeFrequency(array.hertz!)}. If it is for one frequency, put that in its name, such as "2.4GHz".`,
        )
      : [];
  const lacking = others.filter((hertz) => !fields.has(hertz) && isInBand(band, hertz));
  if (lacking.length === 0) return [];
  const who = port ? `Port ${data.uses.indexOf(use) + 1} (${fileNameOfUse(use)})` : fileNameOfUse(use);
  const hint =
    fields.files[0].file.format === 'NEC output'
      ? ' NEC sweeps only the first source after an FR card, so repeat that card before each EX card.'
      : '';
  return warning(
    'inconsistent-data',
    `${who} lacks ${describeFrequencies(lacking)}, so the other patterns there are not used.${hint}`,
  );
}
