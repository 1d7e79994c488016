const LENS = 'M11.5 7a4.5 4.5 0 1 1-9 0a4.5 4.5 0 0 1 9 0M10.3 10.3L14 14M4.8 7h4.4';

/** Strokes on a square of 16. */
const ICONS = {
  fill: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  restore: 'M2.5 6H6V2.5M10 2.5V6h3.5M13.5 10H10v3.5M6 13.5V10H2.5',
  save: 'M8 2v8M4.8 7L8 10.2L11.2 7M2.5 11v2.5h11V11',
  zoomIn: `${LENS}M7 4.8v4.4`,
  zoomOut: LENS,
  colour: 'M8 2C6 5 3.8 7.3 3.8 9.8a4.2 4.2 0 0 0 8.4 0C12.2 7.3 10 5 8 2M6 10a2 2 0 0 0 2 2',
  source: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  close: 'M4 4l8 8M12 4l-8 8',
};

export type IconName = keyof typeof ICONS;

const SVG = 'http://www.w3.org/2000/svg';

export function iconOf(name: IconName): SVGElement {
  const [root, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  root.setAttribute('viewBox', '0 0 16 16');
  root.setAttribute('class', 'icon');
  path.setAttribute('d', ICONS[name]);
  root.append(path);
  return root;
}
