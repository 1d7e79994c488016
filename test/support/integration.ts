/** Simpson's rule for a real function: slow, and shares nothing with the product. */
export function simpson(f, from, to, steps = 4000) {
  const h = (to - from) / steps;
  let sum = f(from) + f(to);
  for (let i = 1; i < steps; i++) sum += (i % 2 ? 4 : 2) * f(from + i * h);
  return (sum * h) / 3;
}

/** I₀(√(x + jy)) by its power series. J₀(z) is the case x = −z². */
export function besselOfRoot(x, y = 0) {
  let [real, imag, termReal, termImag] = [1, 0, 1, 0];
  for (let k = 1; k < 200; k++) {
    const scale = 1 / (4 * k * k);
    [termReal, termImag] = [(termReal * x - termImag * y) * scale, (termReal * y + termImag * x) * scale];
    real += termReal;
    imag += termImag;
  }
  return { real, imag };
}
