export const TWO_PI = 2 * Math.PI;

export const radians = (degrees: number): number => (degrees / 180) * Math.PI;
export const degrees = (radians: number): number => (radians / Math.PI) * 180;

/** A direction, with whole turns removed while that is still exact. */
export const bearing = (degrees: number): number => radians(degrees % 360);

/** The same angle between −π and π. */
export const wrap = (angle: number): number => angle - TWO_PI * Math.round(angle / TWO_PI);
