import { rgb } from 'd3-color';
import { SERIES_ON_DARK, SERIES_ON_LIGHT, type Palette } from '../src/views/palette';

let current: Palette | undefined;
const listeners: (() => void)[] = [];

/** A canvas cannot use CSS variables, so the theme's colours are resolved here. */
export function themePalette(): Palette {
  return (current ??= resolve());
}

function resolve(): Palette {
  const style = getComputedStyle(document.body);
  const variable = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  const kind = document.body.dataset.vscodeThemeKind ?? '';
  const series = kind.endsWith('light') ? SERIES_ON_LIGHT : SERIES_ON_DARK;
  const isHighContrast = kind.includes('high-contrast');
  const text = variable('foreground');
  const faded = (opacity: number): string => rgb(text).copy({ opacity }).formatRgb();
  return {
    background: variable('editor-background'),
    text,
    muted: faded(isHighContrast ? 1 : 0.8),
    grid: faded(isHighContrast ? 0.35 : 0.14),
    warning: variable('errorForeground') || text,
    selection: series[1],
    series,
    font: style.fontFamily,
  };
}

export function onThemeChange(listener: () => void): void {
  listeners.push(listener);
}

const observer = new MutationObserver(() => {
  current = undefined;
  listeners.forEach((listener) => listener());
});
observer.observe(document.body, {
  attributeFilter: ['data-vscode-theme-kind', 'data-vscode-theme-id'],
});
observer.observe(document.documentElement, { attributeFilter: ['style'] });
