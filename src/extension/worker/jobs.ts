import * as commandJobs from './commandJobs';
import * as languageJobs from './languageJobs';
import * as previewJobs from './previewJobs';
import { serve } from './serve';

// The worker's entry point. The extension host imports only the type.
const jobs = { ...languageJobs, ...previewJobs, ...commandJobs, check: languageJobs.findings };

export type Jobs = typeof jobs;

serve(jobs);
