import type { Design } from '../design';
import type { RuleViolation } from '../finding';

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
}
