/** All of it is plain text. */
export interface HoverSection {
  title: string;
  note?: string;
  /** The first row is the header. */
  table?: string[][];
  /** The table's values are text, and not numbers. */
  isList?: boolean;
}
