import type { FiguresPanel } from '../preview/figures';
import { exportDesign } from './export';
import { onDesign, type Handler, type Parts } from './handlers';

/** The commands that show something, by their ids without the prefix. */
export function previewCommands(parts: Parts & { figures: FiguresPanel }): Record<string, Handler> {
  const { previews, figures } = parts;
  return {
    openPreview: onDesign(parts, (uri) => previews.open(uri)),
    plotCorrelation: onDesign(parts, (uri) => {
      const preview = previews.open(uri);
      preview.changeOptions({ curve: { axis: 'size', target: 'pair', overlay: true } });
      preview.page.postWhenReady({ type: 'focus', target: 'curve' });
    }),
    showPerformance: onDesign(parts, (uri) => {
      const preview = previews.open(uri);
      preview.changeOptions({ tab: 'performance' });
      preview.page.postWhenReady({ type: 'focus', target: 'tabs' });
    }),
    reproducePaperFigures: () => figures.open(),
    export: onDesign(parts, (uri, request?: Parameters<typeof exportDesign>[2]) =>
      exportDesign(parts, uri, request),
    ),
  };
}
