/** By its name, whether a file in a folder of results is worth opening. */
export const mayBeResult = (name: string): boolean =>
  !name.startsWith('.') &&
  /\.(ff[sde]|[syz]\d+p|txt|csv|tsv|dat|4?n?out|xml|ts)$|metadata\.json$/i.test(name);
