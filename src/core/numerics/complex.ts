export interface Complex {
  real: number;
  imag: number;
}

/** Of a correlation coefficient, which rounding may have pushed a hair above 1. */
export const magnitude = ({ real, imag }: Complex): number => Math.min(1, Math.hypot(real, imag));
