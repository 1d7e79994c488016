import type { FailureCode } from '../../document/codes';
import type { Delivery } from './attachment';

export interface JobRequest {
  id: number;
  job: string;
  input: unknown;
  delivery: Delivery;
}

export type JobReply =
  | { kind: 'progress'; fraction: number }
  | { kind: 'interim'; interim: unknown }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; message: string; code: FailureCode | undefined };

/** Holds the id of the request to abandon. A busy worker reads no messages, but it can read this. */
export interface WorkerData {
  cancelledId: Int32Array;
}
