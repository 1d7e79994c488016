// These take URIs as text, and import nothing from the editor.

/** Windows writes one drive as C: and as c:, and a URI may escape the colon. */
export function canonical(path: string, platform: string = process.platform): string {
  if (platform !== 'win32') return path;
  return path.replace(
    /(^|:\/\/|:)\/([a-z])(?::|%3A)/i,
    (_, start: string, drive: string) => `${start}/${drive.toLowerCase()}:`,
  );
}

export function samePath(a: string, b: string, platform?: string): boolean {
  return canonical(a, platform) === canonical(b, platform);
}

export function isWithin(path: string, folder: string, platform?: string): boolean {
  return `${canonical(path, platform)}/`.startsWith(`${canonical(folder, platform).replace(/\/$/, '')}/`);
}

/**
 * Whether a change to `changed`, a file or a folder, may have changed `path`. Windows and macOS report a name as
 * the disk spells it, which need not be as the design does.
 */
export function isAffectedBy(path: string, changed: string, platform: string = process.platform): boolean {
  const folded = (text: string): string =>
    platform === 'win32' || platform === 'darwin' ? decodeURIComponent(text).normalize().toLowerCase() : text;
  return isWithin(folded(path), folded(changed), platform);
}
