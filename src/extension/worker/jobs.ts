import * as commandJobs from './commandJobs';
import * as exportJobs from './exportJobs';
import * as fileJobs from './fileJobs';
import * as languageJobs from './languageJobs';
import * as mendJobs from './mendJobs';
import * as previewJobs from './previewJobs';
import { serve } from './serve';

// The worker's entry point. The extension host imports only the type.
const jobs = {
  ...languageJobs,
  ...previewJobs,
  ...commandJobs,
  ...exportJobs,
  ...fileJobs,
  ...mendJobs,
  check: languageJobs.findings,
};

export type Jobs = typeof jobs;

serve(jobs);
