/** A large value in a job's input. Only its id is copied with the input; a worker gets the value once. */
export class Attachment<Value> {
  readonly #value: Value;

  constructor(
    readonly id: string,
    value: Value,
  ) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }
}

/** What a worker is to keep and to drop before a job. */
export interface Delivery {
  add: [id: string, value: unknown][];
  drop: string[];
}

// Of the jobs that have attachments. A baseline's files take part in few of them.
const IDLE_JOBS = 24;

function attachmentsIn(input: unknown): Attachment<unknown>[] {
  if (input instanceof Attachment) return [input];
  const isPlain =
    typeof input === 'object' && input !== null && Object.getPrototypeOf(input) === Object.prototype;
  return isPlain ? Object.values(input).flatMap(attachmentsIn) : [];
}

/** Knows what one worker holds. */
export class AttachmentTracker {
  private readonly lastUse = new Map<string, number>();
  private jobs = 0;

  deliveryFor(input: unknown): Delivery {
    const delivery: Delivery = { add: [], drop: [] };
    const needed = attachmentsIn(input);
    if (needed.length > 0) this.jobs++;
    for (const { id, value } of needed) {
      if (!this.lastUse.has(id)) delivery.add.push([id, value]);
      this.lastUse.set(id, this.jobs);
    }
    for (const [id, job] of this.lastUse)
      if (job < this.jobs - IDLE_JOBS && this.lastUse.delete(id)) delivery.drop.push(id);
    return delivery;
  }
}

/** In a worker: the values that it has been sent. */
export const delivered = new Map<string, unknown>();
