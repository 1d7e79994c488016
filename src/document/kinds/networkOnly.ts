import { FROM_S_CAVEAT, networkOnly } from '../../core/arrays/networkOnly';
import { isSameFrequency } from '../../core/engine/band';
import { mayBePassive } from '../../core/engine/network';
import { scatteringAt, type NetworkFile } from '../../readers/network/networkFile';
import { describeFrequency, parseFrequency } from '../../text/frequency';
import { counted } from '../../text/wording';
import type { Design } from '../design';
import { NETWORK_PATH, networkUses, type DesignData } from '../files/designData';
import { fileNetwork } from '../files/fileNetwork';
import { chooseFrequency } from '../files/frequencies';
import type { RuleViolation } from '../finding';
import { networkLabels } from '../model/sites';
import { markAt } from '../reading/tree';
import type { ArrayKind } from './arrayKind';
import { keysThatFilesHold } from './sampled';

/** Ports that are known only by a Touchstone file. */
export const NETWORK_ONLY_KIND: ArrayKind = {
  rules,
  frequency,
  build: (design, { network }) =>
    networkOnly(fileNetwork(network!), passiveFrequencies(network!), parseFrequency(design.frequency!)!),
  labels: (_, { network }) => networkLabels(network!.names),
  earlyError: () => undefined,
  layoutError: () => undefined,
  cautions: ({ root, array }) =>
    array.whyNoCorrelation
      ? []
      : [
          {
            code: 'file-note',
            severity: 'info',
            message: `ρ comes ${FROM_S_CAVEAT}. With lossy antennas the true value can be several times higher; their far fields give it.`,
            span: markAt(root, NETWORK_PATH),
          },
        ],
  hints: () => [],
  words: {
    summary: (_, ports) => `${counted(ports, 'port')} from S alone`,
    curve: 'From S',
    qualifier: '',
    basis: FROM_S_CAVEAT,
    pairsNote: `This is ${FROM_S_CAVEAT}.`,
    patternNote: undefined,
    unknownEfficiency: 'S alone does not show the losses. Add the far fields',
    unknownGain: 'S alone gives no gain. Add the far fields',
  },
};

function* rules(design: Design): Iterable<RuleViolation> {
  const { channel, bearings } = design;
  yield* keysThatFilesHold(design);
  const isSphere =
    channel.preset === 'isotropic' ||
    [channel.azimuth, channel.zenith].every(
      (angle) => typeof angle === 'object' && angle.distribution === 'isotropic',
    );
  if (networkUses(design).length === 0) {
    yield [
      ['array'],
      'missing-key',
      'An embedded array needs "ports" with far fields, a "network", or both. Add one.',
    ];
  } else if (channel.direct) {
    yield [
      ['channel', 'direct'],
      'conflicting-keys',
      'S-parameters hold no directions, so they give no response to a direct ray. Add "ports" with far fields, or remove this.',
    ];
  } else if (!isSphere || channel.xprDb) {
    const message =
      'S gives ρ only on the whole sphere, with equal polarisations. Use the preset "isotropic", or add "ports" with far fields.';
    yield [['channel'], 'conflicting-keys', message];
  }
  if (bearings)
    yield [
      ['bearings'],
      'conflicting-keys',
      'S-parameters hold no directions. Add "ports" with far fields, or remove this.',
    ];
}

const passive = new WeakMap<NetworkFile, number[]>();

/** Where ρ can come from S alone. */
function passiveFrequencies(network: NetworkFile): number[] {
  if (!passive.has(network))
    passive.set(
      network,
      network.frequencies.filter(
        (hertz, point) => hertz > 0 && mayBePassive(scatteringAt(network, point), network.hasPhase),
      ),
    );
  return passive.get(network)!;
}

function frequency(design: Design, data: DesignData): number | RuleViolation {
  const network = data.network!;
  const usable = passiveFrequencies(network);
  if (usable.length === 0)
    return [
      NETWORK_PATH,
      'unreadable',
      'The data is not passive at any frequency, so S gives no correlation. Check the calibration.',
    ];
  return chooseFrequency(design, usable, (stated) =>
    network.frequencies.some((hertz) => isSameFrequency(hertz, stated))
      ? `The data is not passive at ${describeFrequency(stated)}, so S gives no correlation there.`
      : undefined,
  );
}
