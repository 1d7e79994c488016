import { decorrelationDistance } from '../core/analysis/channel/decorrelation';
import { rmsSpread } from '../core/analysis/channel/spread';
import { directRayOf, partsOf } from '../core/model/directRay';
import { degrees, wrap } from '../core/numerics/angles';
import type { Progress } from '../core/numerics/progress';
import type { Vector } from '../core/numerics/vector';
import { describeLength } from '../text/units';
import { percent, significant } from '../text/wording';
import type { Design } from './design';
import type { HoverSection } from './hoverSection';
import { isPerSolidAngle } from './model/channel';
import { SCALED_ANGLES, scaleFactor, tabulatedRows } from './model/presetRows';
import { CDL_XPR_DB, hasLineOfSight, isScme, SCME_XPR_DB } from './model/presets';
import type { Study } from './study';

const angle = (value: number): string => `${significant(Number(degrees(value).toFixed(4)))}°`;

export function channelSections(study: Study, progress: Progress): HoverSection[] {
  return [spreadSection(study, progress), ...directSection(study), ...scaleSection(study.design)];
}

function spreadSection({ design, threshold, channel }: Study, progress: Progress): HoverSection {
  const azimuth = rmsSpread(channel, 'azimuth');
  const zenith = rmsSpread(channel, 'zenith');
  const fading = partsOf(channel)?.fading;
  const [cos, sin] = [Math.cos(azimuth.mean), Math.sin(azimuth.mean)];
  const directions: [string, Vector][] = [
    ['Across the mean azimuth', [-sin, cos, 0]],
    ['Along the mean azimuth', [cos, sin, 0]],
    ['Vertically', [0, 0, 1]],
  ];
  const rows = directions.map(([name, direction]) => [
    name,
    ...(fading ? [channel, fading] : [channel]).map((part) => {
      const { found, size } = decorrelationDistance(part, direction, threshold, progress);
      if (found) return describeLength(design, size);
      return size === Infinity ? 'never' : `not within ${significant(size, 2)} λ`;
    }),
  ]);
  const hasSine = (design.channel.clusters ?? [design.channel]).some((one) => isPerSolidAngle(one.zenith));
  const sineNote = hasSine ? ' That includes the factor sin θ of "perSolidAngle".' : '';
  return {
    title: `RMS spread ${angle(azimuth.spread)} in azimuth, ${angle(zenith.spread)} in zenith`,
    note: `About azimuth ${angle(wrap(azimuth.mean))} and zenith ${angle(zenith.mean)}.${sineNote}${xprNote(design)}`,
    table: [
      ['Two isotropic elements', `|ρ| falls to ${threshold} at`, ...(fading ? ['Fading part'] : [])],
      ...rows,
    ],
  };
}

function directSection({ design, channel }: Study): HoverSection[] {
  const ray = directRayOf(channel);
  if (!ray) return [];
  const { preset, direct } = design.channel;
  const origin = direct
    ? hasLineOfSight(preset) && `It replaces the direct ray of ${preset}, whose first row now fades.`
    : `It is the vertical part of the first row of ${preset}.`;
  const power = `Its polarisation is ${ray.wave ?? 'vertical'}. It carries ${percent(partsOf(channel)!.steadyShare, 1)} of the incident power, and does not fade.`;
  return [
    {
      title: `Direct ray from azimuth ${angle(wrap(ray.azimuth.mean))} and zenith ${angle(ray.zenith.mean)}`,
      note: origin ? `${power} ${origin}` : power,
    },
  ];
}

function scaleSection({ channel: { preset, side, scale } }: Design): HoverSection[] {
  if (!scale || !preset || preset === 'isotropic') return [];
  const rows = tabulatedRows(preset, side);
  const factors = SCALED_ANGLES.map(
    (name) => `${significant(scaleFactor(rows, name, scale[name]?.spread)!, 4)} in ${name}`,
  );
  return [
    {
      title: `${preset} is scaled by ${factors.join(' and ')}`,
      note: `"spread" is the circular spread of the clusters' centres. The RMS spread above counts every ray, so it differs.`,
    },
  ];
}

function xprNote({ channel: { preset, xprDb } }: Design): string {
  if (isScme(preset) && xprDb === undefined)
    return ` Tests with ${preset} usually set "xprDb" to ${SCME_XPR_DB}.`;
  const tabulated = CDL_XPR_DB[preset ?? ''];
  if (tabulated === undefined || xprDb !== undefined) return '';
  return ` If the far end of this ${preset} link is one vertical antenna, set "xprDb" to ${tabulated}. With a balanced dual-polarised one, leave it at 0.`;
}
