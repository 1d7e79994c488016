import { group, max } from 'd3-array';
import { colourRamp } from '../colourMaps';
import { line, type Frame } from '../svg/frame';
import { pathThrough, tag, type Child, type Point } from '../svg/markup';
import { placeLabels, type Caption } from './labels';
import type { DrawingOptions } from './options';
import { project } from './projection';
import type { DrawingScene, SceneSite } from './scene';
import { portNumbers, portsOfSite, sitesOfPort } from './sceneSites';

// Above this, sites are dots without marks of their own.
const DETAILED_SITES = 300;
const MAX_NUMBERED = 128;
const LABEL_ROOM = 22;
// A bar that is foreshortened more than this would be hidden by its own dot.
const END_ON = 0.4;

export interface SiteOptions extends DrawingOptions {
  chosen: number[];
  frame: Frame;
}

/** Each site's mark, the selected pair, and the labels for which there is room. `points` are in pixels. */
export function sites(scene: DrawingScene, points: Point[], options: SiteOptions): Child {
  const { palette, chosen, frame, viewpoint, colouring, pairText } = options;
  const isInView = ([x, y]: Point): boolean =>
    x > frame.left && x < frame.left + frame.width && y > frame.top && y < frame.top + frame.height;
  const depths = scene.sites.map(({ position }) => project(position, viewpoint)[2]);
  const visible = [...points.keys()]
    .filter((site) => isInView(points[site]))
    .sort((a, b) => depths[a] - depths[b]);
  // Sites behind one another share a mark.
  const spots = [...group(visible, (site) => String(points[site].map(Math.round))).values()];
  const isFew = spots.length <= DETAILED_SITES;
  const room = isFew
    ? typicalGap(spots.map(([site]) => points[site]))
    : 0.6 * Math.sqrt((frame.width * frame.height) / spots.length);
  const isDetailed = visible.length <= DETAILED_SITES && (spots.length <= 16 || room >= (colouring ? 20 : 9));
  const radius = Math.max(spots.length > 16 ? 1.5 : 3.5, Math.min(5, room / 4));
  const dotRadius = colouring
    ? Math.max(radius, Math.min(7, room * (isDetailed ? 0.22 : viewpoint.projection === '3d' ? 0.33 : 0.46)))
    : scene.showsSlants && isDetailed
      ? 0.6 * radius
      : radius;
  // In a crowd, a scatter of numbers says less than the first, the last and the selected ones.
  const isCrowded =
    spots.length > MAX_NUMBERED ||
    (spots.length > 16 && (room < LABEL_ROOM || viewpoint.projection === '3d'));
  const captions = spots
    .map((together) => ({ together, site: together.find((one) => chosen.includes(one)) ?? together[0] }))
    .filter(({ site }) => !isCrowded || chosen.includes(site) || site % (points.length - 1) === 0)
    .sort((a, b) => Number(chosen.includes(b.site)) - Number(chosen.includes(a.site)) || a.site - b.site)
    .map(({ site, together }): Caption => {
      const number = portNumbers(scene.sites[site]) + (together.length > 1 ? '…' : '');
      const { name } = scene.sites[site];
      return {
        at: points[site],
        covers: isCrowded && chosen.includes(site),
        texts: name && spots.length <= 16 ? [`${number} ${name}`, number] : [number],
      };
    });
  const ends = chosen.map((site) => points[site]);
  const reading: Caption[] =
    pairText && ends.length > 0 && !isCrowded
      ? [
          {
            at: [(ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2],
            covers: false,
            texts: [pairText],
            colour: palette.selection,
          },
        ]
      : [];
  const dots = spots.map(([site]) => `${pathThrough([points[site]])}h0`).join('');
  const ramp = colourRamp('magnitude', colouring?.colourMap ?? 'viridis');
  const levelOf = (together: number[]): number =>
    max(together, (site) => max(portsOfSite(scene, site), (port) => colouring!.row[port])) ?? 0;
  return [
    ends.length > 0 && line(ends, palette.selection, { 'stroke-width': 2, class: 'selected-pair' }),
    isDetailed &&
      visible.map((site) =>
        marks(scene, scene.sites[site], points[site], Math.max(radius, 0.9 * dotRadius), options),
      ),
    !colouring &&
      tag('path', {
        d: dots,
        stroke: palette.series[0],
        'stroke-width': 2 * dotRadius,
        'stroke-linecap': 'round',
      }),
    colouring &&
      spots.map((together) => {
        const [cx, cy] = points[together[0]];
        const look = {
          fill: `rgb(${ramp[levelOf(together)].join()})`,
          stroke: palette.muted,
          'stroke-width': Math.min(0.6, dotRadius / 8),
        };
        return tag('circle', { cx, cy, r: dotRadius, ...look });
      }),
    isDetailed &&
      visible
        .filter((site) => scene.sites[site].isFixed)
        .map((site) => {
          const [x, y] = points[site].map((value) => value - radius - 2);
          const side = 2 * radius + 4;
          return tag('rect', {
            x,
            y,
            width: side,
            height: side,
            fill: 'none',
            stroke: palette.text,
            class: 'fixed',
          });
        }),
    [...chosen, ...(options.selected ?? []).flatMap((port) => sitesOfPort(scene, port).slice(1))].map(
      (site) => {
        const [cx, cy] = points[site];
        const look = { fill: 'none', stroke: palette.selection, 'stroke-width': 2 };
        return tag('circle', {
          cx,
          cy,
          r: Math.max(radius + 4, dotRadius + 2),
          ...look,
          'data-selected': site + 1,
        });
      },
    ),
    placeLabels([...reading, ...captions], {
      marks: visible.map((site) => points[site]),
      rings: ends,
      radius: Math.max(radius, 0.8 * dotRadius),
      fontSize: spots.length > 16 && room < 40 && !isCrowded ? 9 : 11,
      frame,
      palette,
    }),
  ];
}

/** The median distance from a point to its nearest neighbour, in pixels. */
function typicalGap(points: Point[]): number {
  const gaps = points.map(([x, y], i) =>
    Math.min(200, ...points.map(([u, v], j) => (i === j ? Infinity : Math.hypot(x - u, y - v)))),
  );
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)] ?? 200;
}

/** A bar along each element's polarisation, or a ring where that is seen end on, and an arrow for the facing. */
function marks(
  scene: DrawingScene,
  site: SceneSite,
  [x, y]: Point,
  radius: number,
  { viewpoint, palette }: SiteOptions,
): Child {
  const bars = (scene.showsSlants ? site.wires : []).map((wire, port) => {
    const [across, upward] = project(wire, viewpoint);
    const stroke = palette.series[port % 2 ? 3 : 0];
    if (Math.hypot(across, upward) < END_ON)
      return tag('circle', { cx: x, cy: y, r: 1.2 * radius, fill: 'none', stroke, class: 'end-on' });
    const [dx, dy] = [1.9 * radius * across, -1.9 * radius * upward];
    return line(
      [
        [x - dx, y - dy],
        [x + dx, y + dy],
      ],
      stroke,
      { 'stroke-width': Math.min(2, radius / 2), class: 'slant' },
    );
  });
  const [right, up] = site.facing ? project(site.facing, viewpoint) : [0, 0];
  const length = Math.hypot(right, up);
  if (length < 0.3) return bars;
  const along = (forward: number, sideways: number): Point => [
    x + (radius * (right * forward - up * sideways)) / length,
    y - (radius * (up * forward + right * sideways)) / length,
  ];
  const tip = 1.5 + 2.7 * length;
  const look = { 'stroke-width': 1.2, class: 'facing' };
  return [
    line([[x, y], along(tip, 0)], palette.muted, look),
    line([along(tip - 1, 0.6), along(tip, 0), along(tip - 1, -0.6)], palette.muted, look),
    bars,
  ];
}
