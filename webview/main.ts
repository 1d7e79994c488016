import { answerPrintRequests } from './charts/print';
import { showFiguresPage } from './figuresPage';
import { send } from './host';
import { showNetworkPage } from './networkPage';
import { showPreviewPage } from './preview/previewPage';

if (document.body.dataset.page === 'figures') showFiguresPage();
else if (document.body.dataset.page === 'network') showNetworkPage();
else showPreviewPage();
answerPrintRequests();
send({ type: 'ready' });
