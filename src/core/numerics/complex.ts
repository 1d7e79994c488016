export interface Complex {
  real: number;
  imag: number;
}

/** Of a correlation coefficient, which rounding may have pushed a hair above 1. */
export const magnitude = ({ real, imag }: Complex): number => Math.min(1, Math.hypot(real, imag));

export const ONE: Complex = { real: 1, imag: 0 };
export const ZERO: Complex = { real: 0, imag: 0 };

export const times = (a: Complex, b: Complex): Complex => ({
  real: a.real * b.real - a.imag * b.imag,
  imag: a.real * b.imag + a.imag * b.real,
});

export const scaledBy = ({ real, imag }: Complex, factor: number): Complex => ({
  real: factor * real,
  imag: factor * imag,
});

export const plusReal = ({ real, imag }: Complex, value: number): Complex => ({ real: real + value, imag });

export const reciprocal = ({ real, imag }: Complex): Complex =>
  scaledBy({ real, imag: -imag }, 1 / (real * real + imag * imag));

export const fromPolar = (length: number, angle: number): Complex => ({
  real: length * Math.cos(angle),
  imag: length * Math.sin(angle),
});
