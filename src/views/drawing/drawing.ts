import { group } from 'd3-array';
import { radians } from '../../core/numerics/angles';
import type { Pair } from '../../core/model/model';
import type { Palette } from '../palette';
import { axes, line, svg, toPixels, type Box, type Frame } from '../svg/frame';
import { pathThrough, tag, type Child, type Markup, type Point } from '../svg/markup';
import { placeLabels } from './labels';
import { ARRAY_SHARE, frameAround, project, type Projection } from './projection';
import type { DrawingScene, SceneSite } from './scene';
import { azimuthRose, halo, zenithRose } from './spectrum';

export interface DrawingOptions {
  size: Point;
  projection: Projection;
  palette: Palette;
  selected?: Pair;
  /** Held during a drag, and shared between a before and an after. */
  frame?: Frame;
  withRoses?: boolean;
}

const ROSE_COLUMN = 104;
// Above this, sites are dots without marks of their own.
const DETAILED_SITES = 300;
const MAX_NUMBERED = 128;
const LABEL_ROOM = 14;

export function plotBox([width, height]: Point, withRoses = true): Box {
  return { left: 52, top: 8, width: width - 60 - (withRoses ? ROSE_COLUMN : 0), height: height - 46 };
}

export function siteOfPort({ sites }: DrawingScene, port: number): number {
  return sites.findLastIndex(({ firstPort }) => firstPort <= port);
}

export function portNumbers({ firstPort, slants: { length } }: SceneSite): string {
  return length === 1
    ? String(firstPort + 1)
    : `${firstPort + 1}${length === 2 ? ',' : '–'}${firstPort + length}`;
}

export function drawingSvg(scene: DrawingScene, options: DrawingOptions): Markup {
  const { size, projection, palette, selected, withRoses = true } = options;
  const frame = options.frame ?? frameAround([scene], projection, plotBox(size, withRoses));
  const points = scene.sites.map(({ position }) => toPixels(frame, project(position, projection)));
  const centre: Point = [frame.left + frame.width / 2, frame.top + frame.height / 2];
  const side = Math.min(frame.width, frame.height);
  const chosen = (selected ?? []).map((port) => siteOfPort(scene, port));
  const roseX = size[0] - ROSE_COLUMN / 2 - 4;
  return svg(
    size,
    palette,
    `The array seen from the ${projection}, with the spectrum of the arriving power`,
    axes(frame, palette),
    projection === 'top' &&
      halo(scene.azimuth, centre, [(ARRAY_SHARE + 0.095) * side, 0.495 * side], palette),
    withRoses && azimuthRose(scene.azimuth, [roseX, frame.top + frame.height * 0.29], 36, palette),
    withRoses && zenithRose(scene.zenith, [roseX, frame.top + frame.height * 0.82], 36, palette),
    chosen.length > 0 &&
      line(
        chosen.map((site) => points[site]),
        palette.selection,
        { 'stroke-width': 2, class: 'selected-pair' },
      ),
    sites(scene, points, { ...options, chosen, frame }),
  );
}

interface SiteOptions extends DrawingOptions {
  chosen: number[];
  frame: Frame;
}

function sites(scene: DrawingScene, points: Point[], options: SiteOptions): Child {
  const { palette, chosen, frame } = options;
  const isDetailed = points.length <= DETAILED_SITES;
  // Sites behind one another share a mark.
  const spots = [...group(points.keys(), (site) => String(points[site].map(Math.round))).values()];
  const room = isDetailed ? typicalGap(spots.map(([site]) => points[site])) : 5;
  const radius = Math.max(spots.length > 16 ? 1.5 : 3.5, Math.min(5, room / 4));
  const dots = spots.map(([site]) => `${pathThrough([points[site]])}h0`).join('');
  // In a crowd, a scatter of numbers says less than the first, the last and the selected ones.
  const isCrowded = spots.length > MAX_NUMBERED || (spots.length > 16 && room < LABEL_ROOM);
  const captions = spots
    .map((together) => ({ together, site: together.find((one) => chosen.includes(one)) ?? together[0] }))
    .filter(({ site }, index) => !isCrowded || chosen.includes(site) || index % (spots.length - 1) === 0)
    .sort((a, b) => Number(chosen.includes(b.site)) - Number(chosen.includes(a.site)))
    .map(({ site, together }) => {
      const number = portNumbers(scene.sites[site]) + (together.length > 1 ? '…' : '');
      const { name } = scene.sites[site];
      return {
        at: points[site],
        texts: name && spots.length <= 16 ? [`${number} ${name}`, number] : [number],
      };
    });
  return [
    isDetailed && scene.sites.map((site, index) => marks(scene, site, points[index], radius, options)),
    tag('path', {
      d: dots,
      stroke: palette.series[0],
      'stroke-width': (scene.showsSlants && isDetailed ? 1.2 : 2) * radius,
      'stroke-linecap': 'round',
    }),
    chosen.map((site) => {
      const [cx, cy] = points[site];
      return tag('circle', {
        cx,
        cy,
        r: radius + 4,
        fill: 'none',
        stroke: palette.selection,
        'stroke-width': 2,
        'data-selected': site + 1,
      });
    }),
    placeLabels(captions, {
      marks: isCrowded ? [] : points,
      radius,
      fontSize: spots.length > 16 && room < 40 ? 9 : 11,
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
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)];
}

/** A bar for each slant, as seen from in front of the element, and an arrow for the facing. */
function marks(
  scene: DrawingScene,
  site: SceneSite,
  [x, y]: Point,
  radius: number,
  { projection, palette }: SiteOptions,
): Child {
  const bars = (scene.showsSlants ? site.slants : []).map((slant, port) => {
    const [dx, dy] = [Math.sin(radians(slant)) * 1.9 * radius, Math.cos(radians(slant)) * 1.9 * radius];
    return line(
      [
        [x - dx, y - dy],
        [x + dx, y + dy],
      ],
      palette.series[port % 2 ? 3 : 0],
      { 'stroke-width': Math.min(2, radius / 2), class: 'slant' },
    );
  });
  const [right, up] = site.facing ? project(site.facing, projection) : [0, 0];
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
