import type { Tab } from '../../protocol';
import { showSource } from '../documents';
import type { FiguresPanel } from '../preview/figures';
import type { NetworkPanels } from '../preview/networkPanels';
import { exportDesign, type ExportRequest } from './export';
import { onDesign, type Handler, type Parts } from './handlers';

/** The commands that show something, by their ids without the prefix. */
export function previewCommands(
  parts: Parts & { figures: FiguresPanel; networks: NetworkPanels },
): Record<string, Handler> {
  const { previews, figures, networks } = parts;
  const showing = (tab: Tab, change = {}): Handler =>
    onDesign(parts, (uri) => {
      const preview = previews.open(uri);
      preview.changeOptions({ tab, ...change });
      preview.post({ type: 'showAll' });
    });
  const exportFromDesign = onDesign(parts, (uri, request?: ExportRequest) =>
    exportDesign(parts, uri, request),
  );
  return {
    openPreview: onDesign(parts, (uri) => previews.open(uri)),
    plotCorrelation: showing('array', { curve: { axis: 'size', target: 'pair', overlay: true } }),
    showPerformance: showing('performance'),
    reproducePaperFigures: () => figures.open(),
    plotTouchstone: (file?: unknown) => networks.open(file),
    export: (...args) =>
      networks.isMeantBy(args[0]) ? networks.export(args[0], args[1]) : exportFromDesign(...args),
    lockPreview: () => previews.current?.setLocked(true),
    unlockPreview: () => previews.current?.setLocked(false),
    pinBaseline: () => previews.current?.setPinned(true),
    unpinBaseline: () => previews.current?.setPinned(false),
    showSource: () => previews.current && showSource(previews.current.uri),
  };
}
