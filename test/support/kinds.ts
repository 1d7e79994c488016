import { ring } from './designs';
import { embedded } from './files';

const TRIANGLE = { unit: 'mm', frequency: '2.44 GHz', array: ring(30, 3), channel: { preset: 'isotropic' } };

/** A three-port design at 2.44 GHz of each kind of array. A new kind is added here. */
export const KIND_SAMPLES = {
  ideal: { ...TRIANGLE, element: { pattern: 'dipole' } },
  'ideal, with a pattern from a file': { ...TRIANGLE, element: { pattern: { file: 'router/port1.ffs' } } },
  coupledDipoles: { ...TRIANGLE, element: { pattern: 'dipole' }, coupling: { model: 'dipoles', load: 50 } },
  // This length has as many segments at 2.48 GHz, so both frequencies are solved on one mesh.
  solved: { ...TRIANGLE, element: { antenna: { type: 'dipole', length: 57, diameter: 0.5 } } },
  'coupled dipoles behind a feed': {
    ...TRIANGLE,
    element: { pattern: 'dipole' },
    coupling: { model: 'dipoles', load: 50 },
    feed: [
      { line: '9 mm', ports: [1, 2] },
      { bridge: '0.3 pF', ports: [1, 2] },
      { series: '1.8 pF', q: 50 },
    ],
  },
  sampled: {
    frequency: '2.44 GHz',
    array: {
      ...embedded('router/port1.ffs', 'router/port2.ffs', 'router/port3.ffs'),
      network: 'router/router.s3p',
    },
  },
  networkOnly: { frequency: '2.44 GHz', array: { type: 'embedded', network: 'router/router.s3p' } },
};
