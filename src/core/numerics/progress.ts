/** Long work reports its finished share, 0 to 1, every few milliseconds. Throwing from here cancels it. */
export type Progress = (fraction: number) => void;

export const ignoreProgress: Progress = () => {};

/** The progress of a step that covers `from` to `to` of the whole. */
export function portion(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}
