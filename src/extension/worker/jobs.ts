import * as exportJobs from './exportJobs';
import * as fileJobs from './fileJobs';
import * as languageJobs from './languageJobs';
import * as adviceJobs from './adviceJobs';
import * as previewJobs from './previewJobs';
import { serve } from './serve';

// The worker's entry point. The extension host imports only the type.
const jobs = {
  ...languageJobs,
  ...previewJobs,

  ...exportJobs,
  ...fileJobs,
  ...adviceJobs,
  check: languageJobs.findings,
};

export type Jobs = typeof jobs;

serve(jobs);
