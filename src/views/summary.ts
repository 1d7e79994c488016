import { bareAntennas } from '../core/model/antennaArray';
import { azimuthControls } from '../document/model/azimuthControls';
import { isPerSolidAngle } from '../document/model/channel';
import { sizeKey } from '../document/model/lengths';
import { SCALED_ANGLES } from '../document/model/presetRows';
import type { AngleSpec, ChannelSpec, ZenithSpec } from '../document/schema/channel';
import type { Source } from '../document/source';
import { describeFrequency } from '../text/frequency';
import { describeLength } from '../text/units';
import { counted, significant } from '../text/wording';
import { sizeSymbol } from './sizeAxis';

function arrayParts({ design, array, words }: Source): string[] {
  const { ports, geometry, feeding } = array;
  const elements = bareAntennas(array).ports.length;
  const feed =
    feeding && (ports.length < elements ? `fed as ${counted(ports.length, 'port')}` : 'with a feed');
  const size =
    geometry &&
    `${sizeKey(design) ? '' : 'overall '}${sizeSymbol(design)} = ${describeLength(design, geometry.size)}`;
  return [[words.summary(design, elements), feed].filter(Boolean).join(', '), ...(size ? [size] : [])];
}

/** One short line. */
export function summaryOf(source: Source): string {
  const { design, method } = source;
  const { channel } = design;
  const { mean, spread } = azimuthControls(design);
  const cluster = [mean, spread].flatMap((control) =>
    control ? [`${control.symbol} = ${significant(control.value, 4)}°`] : [],
  );
  const arrival =
    channel.preset ??
    (cluster.join(', ') || counted(source.channel.clusters.filter(({ wave }) => !wave).length, 'cluster'));
  return [
    ...arrayParts(source),
    channel.azimuth && !mean ? 'all azimuths' : `${channel.scale ? 'scaled ' : ''}${arrival}`,
    ...(channel.direct ? [`direct ray, K = ${significant(channel.direct.kDb, 4)} dB`] : []),
    ...(method === 'approximate' ? ['approximate'] : []),
  ].join(' · ');
}

const DISTRIBUTIONS = {
  uniform: 'uniform',
  gaussian: 'Gaussian',
  laplacian: 'Laplacian',
  vonMises: 'von Mises',
};

function describeAngle(spec: AngleSpec): string {
  if (typeof spec === 'number') return `${spec}°`;
  if (spec.distribution === 'isotropic') return 'isotropic';
  const width =
    'sigma' in spec ? `σ = ${spec.sigma}°` : 'kappa' in spec ? `κ = ${spec.kappa}` : `±${spec.halfWidth}°`;
  return `${DISTRIBUTIONS[spec.distribution]} about ${spec.mean}°, ${width}${isPerSolidAngle(spec as ZenithSpec) ? ', per solid angle' : ''}`;
}

function describeScale({ scale }: ChannelSpec): string[] {
  return SCALED_ANGLES.flatMap((angle) => {
    const wanted = Object.entries(scale?.[angle] ?? {}).map(([key, value]) => `${key} ${value}°`);
    return wanted.length > 0 ? [`${angle} scaled to ${wanted.join(', ')}`] : [];
  });
}

function describeDirect({ direct }: ChannelSpec): string[] {
  if (!direct) return [];
  const { azimuth, zenith = 90, kDb, polarization = 'vertical' } = direct;
  return [`${polarization} direct ray from azimuth ${azimuth}°, zenith ${zenith}°, K = ${kDb} dB`];
}

const MOST_DESCRIBED = 3;

function describeChannel({ design: { channel } }: Source): string {
  const angles = (azimuth: AngleSpec, zenith: AngleSpec = 90): string =>
    `azimuth ${describeAngle(azimuth)}; zenith ${describeAngle(zenith)}`;
  const { preset, side, clusters = [], azimuth, zenith, xprDb } = channel;
  const each = clusters.map((one) => `[${angles(one.azimuth, one.zenith)}; ${one.powerDb ?? 0} dB]`);
  const arrival = preset
    ? [preset, side].filter(Boolean).join(', ')
    : azimuth !== undefined
      ? angles(azimuth, zenith)
      : [counted(clusters.length, 'cluster'), ...(each.length <= MOST_DESCRIBED ? each : [])].join(' ');
  const xpr = xprDb === undefined ? [] : [`XPR ${xprDb} dB`];
  return [arrival, ...describeScale(channel), ...xpr, ...describeDirect(channel)].join('; ');
}

/** What a figure must say of its design to stand alone. `hertz` is the frequency shown, if there is one. */
export function conditionsOf(source: Source, hertz: number | undefined, withChannel = true): string {
  return [
    ...arrayParts(source),
    ...(hertz ? [describeFrequency(hertz, 5)] : []),
    ...(withChannel ? [`Channel: ${describeChannel(source)}`] : []),
    ...(source.method === 'approximate' ? ['approximate method'] : []),
  ].join(' · ');
}
