import { describe, expect, it } from 'vitest';
import { besselOrders } from '../../../src/core/numerics/bessel';
import { custom, entry, ISOTROPIC, matrixOf, SPHERE } from '../../support/designs';
import { besselOfRoot, simpson } from '../../support/integration';

const pairAt = (position, channel, element?) =>
  entry(matrixOf({ array: custom(position, [0, 0]), channel, element }), 1, 2);
const gap = (a, b) => Math.hypot(a.real - b.real, a.imag - (b.imag ?? 0));

describe('closed forms', () => {
  it.each([0.01, 0.38274, 1, 2])('the whole circle gives J₀(2πd) at d = %d', (d) => {
    expect(gap(pairAt([d, 0], { azimuth: ISOTROPIC }), besselOfRoot(-((2 * Math.PI * d) ** 2)))).toBeLessThan(
      1e-9,
    );
  });

  it('the whole circle gives J₀ at the largest aperture too', () => {
    const z = 2 * Math.PI * 1e5;
    const asymptote =
      Math.sqrt(2 / (Math.PI * z)) * (Math.cos(z - Math.PI / 4) + Math.sin(z - Math.PI / 4) / (8 * z));
    expect(gap(pairAt([6e4, 8e4], { azimuth: ISOTROPIC }), { real: asymptote })).toBeLessThan(1e-9);
    expect(besselOrders(z)[0]).toBeCloseTo(asymptote, 11);
  });

  it.each([0.01, 0.3, 7.1, 150.2])('the sphere gives sinc(2πd) at d = %d', (d) => {
    const z = 2 * Math.PI * d;
    expect(
      gap(pairAt([(2 * d) / 7, (3 * d) / 7, (6 * d) / 7], SPHERE), { real: Math.sin(z) / z }),
    ).toBeLessThan(1e-9);
  });

  it.each([0, 0.5, 8, 60])('von Mises with κ = %d gives a ratio of Bessel functions', (kappa) => {
    const z = 2 * Math.PI * 0.8;
    const top = besselOfRoot(kappa ** 2 - z ** 2, -2 * kappa * z * Math.cos((50 * Math.PI) / 180));
    const bottom = besselOfRoot(kappa ** 2).real;
    const rho = pairAt([0.8, 0], { azimuth: { distribution: 'vonMises', mean: 50, kappa } });
    expect(gap(rho, { real: top.real / bottom, imag: top.imag / bottom })).toBeLessThan(1e-9);
  });

  it.each([-10, 0, 3, 20])('a co-located ±45° pair gives (xpr − 1)/(xpr + 1) at %d dB', (xprDb) => {
    const xpr = 10 ** (xprDb / 10);
    const matrix = matrixOf({
      array: custom([0, 0]),
      element: { slants: [45, -45] },
      channel: { ...SPHERE, xprDb },
    });
    expect(gap(entry(matrix, 1, 2), { real: (xpr - 1) / (xpr + 1) })).toBeLessThan(1e-9);
  });

  it('parallel dipoles in a sphere correlate as their mutual resistance', () => {
    const ci = (x) =>
      0.5772156649015329 + Math.log(x) + simpson((t) => (t ? (Math.cos(t) - 1) / t : 0), 0, x);
    const k = 2 * Math.PI;
    const diagonal = Math.hypot(0.5, 0.5);
    const mutual = 2 * ci(k * 0.5) - ci(k * (diagonal + 0.5)) - ci(k * (diagonal - 0.5));
    const self = 0.5772156649015329 + Math.log(k) - ci(k);
    expect(gap(pairAt([0.5, 0], SPHERE, { pattern: 'dipole' }), { real: mutual / self })).toBeLessThan(1e-9);
  });

  it('tilted isotropic elements, whose fields jump at their poles, still give sinc in a balanced sphere', () => {
    const matrix = matrixOf({
      array: custom([0, 0], [0.3, 0, 0.4]),
      element: { downtilt: 35, slants: [0, 60] },
      channel: SPHERE,
    });
    expect(gap(entry(matrix, 1, 2), { real: 0.5 })).toBeLessThan(1e-9);
    expect(entry(matrix, 1, 4).magnitude).toBeLessThan(1e-9);
  });
});
