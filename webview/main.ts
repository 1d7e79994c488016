import { answerPrintRequests } from './charts/print';
import { showFiguresPage } from './figuresPage';
import { send } from './host';
import { showPreviewPage } from './preview/previewPage';

if (document.body.dataset.page === 'figures') showFiguresPage();
else showPreviewPage();
answerPrintRequests();
send({ type: 'ready' });
