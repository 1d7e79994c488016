import type { Design } from '../design';
import type { RuleViolation } from '../finding';
import {
  LARGEST_FACTOR,
  largestSpread,
  SCALED_ANGLES,
  scaleFactor,
  tabulatedRows,
} from '../model/presetRows';
import { isScme } from '../model/presets';

export function* channelRules({ channel }: Design): Iterable<RuleViolation> {
  const forms = (['preset', 'clusters', 'azimuth'] as const).filter((key) => channel[key] !== undefined);
  if (forms.length === 0) {
    yield [
      ['channel'],
      'missing-key',
      'A channel needs an "azimuth", a list of "clusters" or a "preset". Add one.',
    ];
    return;
  }
  const extra = forms[1] ?? (forms[0] !== 'azimuth' && channel.zenith !== undefined ? 'zenith' : undefined);
  if (extra) {
    yield [
      ['channel', extra],
      'conflicting-keys',
      `A channel with "${forms[0]}" takes no "${extra}". Remove one.`,
    ];
  }
  if (channel.side && !channel.preset) {
    yield [['channel', 'side'], 'conflicting-keys', '"side" only goes with a "preset". Remove it.'];
  }
  if (channel.side === 'departure' && isScme(channel.preset)) {
    yield [
      ['channel', 'side'],
      'conflicting-keys',
      `${channel.preset} has only the arrival side. Remove "side", or use a CDL preset.`,
    ];
  } else yield* scaleRules(channel);
}

function* scaleRules({ preset, side, scale }: Design['channel']): Iterable<RuleViolation> {
  if (!scale) return;
  if (!preset || preset === 'isotropic') {
    yield [
      ['channel', 'scale'],
      'conflicting-keys',
      '"scale" only goes with a CDL, TGn or SCME "preset". Remove it.',
    ];
    return;
  }
  const rows = tabulatedRows(preset, side);
  for (const angle of SCALED_ANGLES) {
    const spread = scale[angle]?.spread;
    if (scaleFactor(rows, angle, spread) !== undefined) continue;
    // Rounded down, so that the limit itself is accepted.
    const limit = Math.floor(100 * largestSpread(rows, angle)) / 100;
    const reason =
      limit > 0
        ? `The largest that it reaches is ${limit}°, with its angles stretched up to ${LARGEST_FACTOR} times. Use that or less.`
        : `Its clusters are centred on one ${angle}, so the largest that it reaches is 0°. Remove "spread".`;
    yield [
      ['channel', 'scale', angle, 'spread'],
      'limit',
      `${preset} cannot be scaled to a spread of ${spread}° in ${angle} at ${side ?? 'arrival'}. ${reason}`,
    ];
  }
}
