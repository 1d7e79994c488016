/** The key that turns the wheel into a zoom. On a Mac, Control with the wheel belongs to the system. */
export const zoomModifier = (platform: string): 'meta' | 'ctrl' =>
  /^(Mac|iP)/.test(platform) ? 'meta' : 'ctrl';

/** A pinch on a trackpad comes as the wheel with Control, on a Mac too. */
export function isZoomGesture(
  { ctrlKey, metaKey }: Pick<WheelEvent, 'ctrlKey' | 'metaKey'>,
  platform: string,
): boolean {
  return ctrlKey || (metaKey && zoomModifier(platform) === 'meta');
}

export const zoomGesture = (platform: string): string =>
  `${zoomModifier(platform) === 'meta' ? 'Cmd' : 'Ctrl'}+scroll`;
