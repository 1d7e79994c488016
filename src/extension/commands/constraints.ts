import * as vscode from 'vscode';
import type { OptimizeOptions } from '../../answers/types';
import { parseElements, parsePolygon, parseRectangle } from '../../text/outlineText';
import type { Suggestions } from '../worker/adviceJobs';

import { ask } from './ask';

export const SCOPES = [
  { label: 'For the stated arrival angles', anyAzimuth: false },
  { label: 'For any arrival azimuth', anyAzimuth: true },
];

const title = 'Optimize Layout';

function parseLength(text: string, allowsZero: boolean): number {
  const length = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(length) && (allowsZero ? length >= 0 : length > 0)) return length;
  throw new RangeError(`Give a number ${allowsZero ? 'of 0 or more' : 'above 0'}, such as 0.5.`);
}

/** One number is a radius, two or four are a rectangle, and more are a polygon's corners. */
function parseBoundary(text: string): Pick<OptimizeOptions, 'maxRadius' | 'outline'> {
  const count = text.match(/[\d.]+(e[-+]?\d+)?/gi)?.length ?? 0;
  if (count < 2) return { maxRadius: parseLength(text, false) };
  // "1,5" is more likely a decimal comma than a rectangle.
  if (/^\s*\d+,\d+\s*$/.test(text)) throw new RangeError('Write a radius as 1.5, or a rectangle as 70x150.');
  return { outline: count <= 4 ? parseRectangle(text) : parsePolygon(text) };
}

async function askForOutline({
  unit,
  axes,
  box,
  ...suggested
}: Suggestions): Promise<OptimizeOptions | undefined> {
  const hasArea = box[0] < box[2] && box[1] < box[3];
  const corners = hasArea ? `${box[0]},${box[1]} ${box[2]},${box[3]}` : '0,0 70,150';
  const boundary = await ask(
    title,
    `How much space is there, in ${unit}? Give a radius about the origin, a rectangle such as 200x120, or corners as ${axes} (${corners})`,
    String(suggested.maxRadius),
    parseBoundary,
  );
  if (!boundary) return undefined;
  const minSpacing = await ask(
    title,
    `What is the smallest distance between two elements, in ${unit}?`,
    String(suggested.minSpacing),
    (text) => parseLength(text, true),
  );
  return minSpacing === undefined ? undefined : { ...boundary, minSpacing };
}

export async function askConstraints(suggested: Suggestions): Promise<OptimizeOptions | undefined> {
  const space = suggested.boundedBy ? {} : await askForOutline(suggested);
  if (!space) return undefined;
  const places = space.maxRadius
    ? ['Anywhere within the radius', 'On the ring only']
    : [
        suggested.boundedBy === 'plate' ? 'Anywhere on the board' : 'Anywhere within the outline',
        'On the edge only',
      ];
  const scopes = places.flatMap((place, i) =>
    SCOPES.map(({ label, anyAzimuth }) => ({
      label: `${place}, ${label.toLowerCase()}`,
      options: { ...space, onRing: i === 1, anyAzimuth },
    })),
  );
  const keep = { label: 'Keep some elements fixed…', options: undefined };
  const placeHolder = 'Where may the elements go? If in doubt, take the first.';
  const chosen = await vscode.window.showQuickPick([...scopes, keep], { title, placeHolder });
  if (chosen !== keep) return chosen?.options;
  const fixed = await ask(
    title,
    'Which elements stay where they are? Give their numbers or names, such as 1, 3',
    '',
    parseElements,
  );
  const scope = fixed && (await vscode.window.showQuickPick(scopes, { title, placeHolder }));
  return scope && { ...scope.options, fixed };
}
