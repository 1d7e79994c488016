// Known fields, written as each solver and chamber writes them. Angles are in degrees.

const RAD = Math.PI / 180;
const DIPOLE_DIRECTIVITY = 1.640922376984585;
/** Peak volts for a realised gain of 1, at the 0.5 W that CST feeds. */
export const VOLTS = Math.sqrt((376.730313412 * 0.5) / (2 * Math.PI));
export const HERTZ = 2.4e9;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A lossless half-wave dipole: (θ, φ) to Eθ and Eφ, real and imaginary, with |E|² the gain. */
export const dipoleField =
  (axis, position = [0, 0, 0], lead = 0) =>
  (theta, phi) => {
    const [ct, st, cp, sp] = [theta, phi].flatMap((angle) => [Math.cos(angle * RAD), Math.sin(angle * RAD)]);
    const towards = [st * cp, st * sp, ct];
    const along = dot(axis, towards);
    const shape = 1 - along ** 2 < 1e-9 ? Math.PI / 4 : Math.cos((Math.PI / 2) * along) / (1 - along ** 2);
    const phase = 2 * Math.PI * dot(position, towards) + lead * RAD;
    return [dot(axis, [ct * cp, ct * sp, -st]), dot(axis, [-sp, cp, 0])].flatMap((share) =>
      [Math.cos(phase), Math.sin(phase)].map((part) => -Math.sqrt(DIPOLE_DIRECTIVITY) * shape * share * part),
    );
  };

export const axisAt = (theta, phi) => [
  Math.sin(theta * RAD) * Math.cos(phi * RAD),
  Math.sin(theta * RAD) * Math.sin(phi * RAD),
  Math.cos(theta * RAD),
];

/** Half of each, so that the efficiency stays below 1. */
export const blend = (first, second) => (theta, phi) => {
  const other = second(theta, phi);
  return first(theta, phi).map((part, k) => (part + other[k]) / 2);
};

export const steps = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);

export const sphereGrid = (step) => ({ thetas: steps(0, 180, step), phis: steps(0, 360, step) });

/** Every way of covering the sphere that real files have. */
export const rangesAt = (step) =>
  [
    [0, 180, 0, 360],
    [0, 180, 0, 360 - step],
    [0, 180, -180, 180],
    [0, 180, -180, 180 - step],
    [-180, 180 - step, -90, 90],
    [0, 360 - step, 0, 180],
    [-180, 0, 0, 360],
    [-180, 180, 0, 180 - step],
    [-180, 180, -180, 180],
  ].map(([a, b, c, d]) => ({ thetas: steps(a, b, step), phis: steps(c, d, step) }));

const thetaFastest = ({ thetas, phis }) => phis.flatMap((phi) => thetas.map((theta) => [theta, phi]));
const phiFastest = ({ thetas, phis }) => thetas.flatMap((theta) => phis.map((phi) => [theta, phi]));

const sci = (value) => value.toExponential(6);
const times = (factor, parts) => parts.map((part) => factor * part);
const decibels = (amplitude) => Math.max(-300, 20 * Math.log10(amplitude));
const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const polar = ([a, b, c, d]) => [
  Math.hypot(a, b),
  Math.atan2(b, a) / RAD,
  Math.hypot(c, d),
  Math.atan2(d, c) / RAD,
];

function ludwig3([a, b, c, d], phi) {
  const [cos, sin] = [Math.cos(phi * RAD), Math.sin(phi * RAD)];
  return [a * cos - c * sin, b * cos - d * sin, a * sin + c * cos, b * sin + d * cos];
}

const circular = ([a, b, c, d]) => times(Math.SQRT1_2, [a + d, b - c, a - d, b + c]);

export const CST_BASES = {
  spherical: { names: ['Theta', 'Phi  '], of: (parts) => parts },
  ludwig3: { names: ['Horiz', 'Verti'], of: ludwig3 },
  circular: { names: ['Left ', 'Right'], of: circular },
  circularLudwig3: { names: ['Left ', 'Right'], of: (parts, phi) => circular(ludwig3(parts, phi)) },
};

const CST_PLOTS = {
  realisedDb: ['Grlz', 'dBi   ', decibels],
  realisedLinear: ['Grlz', '      ', (amplitude) => amplitude ** 2],
  directivity: ['Dir.', 'dBi   ', decibels],
  volts: ['V   ', 'V     ', (amplitude) => VOLTS * amplitude],
  strength: ['E   ', 'V/m   ', (amplitude) => VOLTS * amplitude],
};

export function cstSource(field, grid, { frequencies = [HERTZ], position = '0 0 0' } = {}) {
  return lines(
    '// CST Farfield Source File\n\n// Version:\n3.0\n\n// Data Type\nFarfield\n',
    `// #Frequencies\n${frequencies.length}\n\n// Position\n${position}\n\n// zAxis\n0 0 1\n\n// xAxis\n1 0 0\n`,
    '// Radiated/Accepted/Stimulated Power , Frequency',
    frequencies.map((hertz) => `-1\n-1\n5.000000e-001\n${sci(hertz)}\n`),
    frequencies.flatMap((hertz) => [
      `// >> Total #phi samples, total #theta samples\n${grid.phis.length} ${grid.thetas.length}\n`,
      '// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):',
      ...thetaFastest(grid).map(([theta, phi]) =>
        [phi.toFixed(3), theta.toFixed(3), ...times(VOLTS, field(theta, phi, hertz)).map(sci)].join('  '),
      ),
    ]),
  );
}

export function cstText(field, grid, { plot = 'realisedDb', basis = 'spherical' } = {}) {
  const [[quantity, unit, level], { names, of }] = [CST_PLOTS[plot], CST_BASES[basis]];
  const components = names.map((name) => `Abs(${name})[${unit}]  Phase(${name})[deg.]`).join('  ');
  return lines(
    `Theta [deg.]  Phi   [deg.]  Abs(${quantity})[${unit}]   ${components}  Ax.Ratio[dB    ]`,
    '-'.repeat(150),
    thetaFastest(grid).map(([theta, phi]) => {
      const [first, lead, second, lag] = polar(of(field(theta, phi), phi));
      const [total, a, b] = [Math.hypot(first, second), first, second].map((value) => sci(level(value)));
      const [t, p, x, y] = [theta, phi, (lead + 360) % 360, (lag + 360) % 360].map((one) => one.toFixed(4));
      return [t, p, total, a, x, b, y, '4.000e+01'].map((cell) => cell.padStart(16)).join('');
    }),
  );
}

export function hfssData(field, grid, { frequencies = [HERTZ], separator = ' ' } = {}) {
  const rows = (hertz?) =>
    phiFastest(grid).map(([theta, phi]) =>
      times(VOLTS, field(theta, phi, hertz))
        .map(sci)
        .join(separator),
    );
  return lines(
    [grid.thetas, grid.phis].map((angles) => [angles[0], angles.at(-1), angles.length].join(separator)),
    frequencies.length === 0
      ? rows()
      : [
          `Frequencies ${frequencies.length}`,
          ...frequencies.flatMap((hertz) => [`Frequency ${sci(hertz)}`, ...rows(hertz)]),
        ],
  );
}

/** Four labels, and the four values under them. HFSS picks each column's unit separately. */
const HFSS_FORMS = {
  parts: [
    ['re(rETheta) [mV]', 'im(rETheta) [V]', 're(rEPhi) [V]', 'im(rEPhi) [mV]'],
    ([a, b, c, d]) => [1e3 * a, b, c, 1e3 * d],
  ],
  radians: [
    ['mag(rETheta) [V]', 'ang_rad(rETheta) [rad]', 'mag(rEPhi) [mV]', 'ang_rad(rEPhi) [rad]'],
    (parts) => polar(parts).map((value, k) => value * [1, RAD, 1e3, RAD][k]),
  ],
  decibels: [
    ['dB(rETheta) []', 'cang_deg(rETheta) [deg]', 'dB(rEPhi) []', 'cang_deg(rEPhi) [deg]'],
    (parts) => polar(parts).map((value, k) => (k % 2 ? value : decibels(value))),
  ],
};

const quoted = (labels) => labels.map((label) => `"${label}"`).join();

export function hfssLong(field, grid, { form = 'parts', columns = [0, 1, 2, 3] } = {}) {
  const [labels, valuesOf] = HFSS_FORMS[form];
  return lines(
    quoted(['Freq [GHz]', 'Phi [deg]', 'Theta [deg]', ...columns.map((k) => labels[k])]),
    phiFastest(grid).map(([theta, phi]) => {
      const values = valuesOf(times(VOLTS, field(theta, phi)));
      return [HERTZ / 1e9, phi, theta, ...columns.map((k) => sci(values[k]))].join();
    }),
  );
}

export function hfssWide(field, { thetas, phis }, { form = 'parts' } = {}) {
  const [labels, valuesOf] = HFSS_FORMS[form];
  const traces = labels.flatMap((label) => phis.map((phi) => `${label} - Freq='2.4GHz' Phi='${phi}deg'`));
  return lines(
    quoted(['Theta [deg]', ...traces]),
    thetas.map((theta) => {
      const values = phis.map((phi) => valuesOf(times(VOLTS, field(theta, phi))));
      return [theta, ...labels.flatMap((_, k) => values.map((one) => sci(one[k])))].join();
    }),
  );
}

/** What FEKO and NEC print beside the fields. */
function gainsOf(parts) {
  const [first, , second] = polar(parts);
  return [first, second, Math.hypot(first, second)].map(decibels);
}

export function feko(field, grid) {
  return lines(
    '##File Type: Far field\n##File Format: 8\n##Source: known\n** A comment\n',
    `#Request Name: FarField1\n#Frequency:   ${sci(HERTZ)}\n#Coordinate System: Spherical`,
    `#No. of Theta Samples: ${grid.thetas.length}\n#No. of Phi Samples: ${grid.phis.length}`,
    '#Result Type: Directivity\n#No. of Header Lines: 1',
    '#  "Theta"  "Phi"  "Re(Etheta)"  "Im(Etheta)"  "Re(Ephi)"  "Im(Ephi)" "Directivity(Theta)""Directivity(Phi)""Directivity(Total)"',
    thetaFastest(grid).map(([theta, phi]) => {
      const parts = field(theta, phi);
      const cells = [theta, phi, ...times(VOLTS, parts), ...gainsOf(parts)];
      return cells.map((value) => sci(value).toUpperCase().padStart(16)).join('');
    }),
  );
}

export function nec(field, grid) {
  return lines(
    '      NUMERICAL ELECTROMAGNETICS CODE (nec2c)\n\n      --------- FREQUENCY --------',
    `      FREQUENCY : ${(HERTZ / 1e6).toExponential(4).toUpperCase()} MHz\n`,
    '      ---------- RADIATION PATTERNS -----------\n',
    ' ---- ANGLES -----     ----- POWER GAINS -----       ---- POLARIZATION ----   ---- E(THETA) ----    ----- E(PHI) ------',
    '  THETA      PHI       VERTC    HORIZ    TOTAL       AXIAL      TILT  SENSE   MAGNITUDE    PHASE    MAGNITUDE     PHASE',
    ' DEGREES   DEGREES        DB       DB       DB       RATIO   DEGREES            VOLTS/M   DEGREES     VOLTS/M   DEGREES',
    thetaFastest(grid).map(([theta, phi]) => {
      const parts = field(theta, phi);
      const before = [theta, phi, ...gainsOf(parts), 0, 0].map((value) => value.toFixed(2).padStart(9));
      const sense = Math.hypot(...parts) < 0.1 ? '      ' : 'LINEAR';
      return [...before, sense, ...polar(times(VOLTS, parts)).map(sci)].join(' ');
    }),
    '\n  TOTAL RUN TIME: 0 msec',
  );
}

/** In radians, with Eφ first, and the signs beyond the pole already folded. */
export function satEnv(field, grid) {
  const isFolded = (theta) => theta > 180 || (theta <= 0 && grid.thetas[0] < 0);
  return lines(
    `2\nFrequency=${HERTZ / 1e6}(MHz)\n`,
    'Phi\tTheta\tE(Phi). Real part\tE(Phi). Imaginary part\tE(Theta). Real part\tE(Theta). Imaginary part\tGain . dB',
    thetaFastest(grid).map(([theta, phi]) => {
      const [a, b, c, d] = times(isFolded(theta) ? -1 : 1, field(theta, phi));
      return [phi * RAD, theta * RAD, c, d, a, b, decibels(Math.hypot(a, b, c, d))].map(sci).join('\t');
    }),
  );
}

const TABLE_FORMS = {
  parts: [['Re(Etheta)', 'Im(Etheta)', 'Re(Ephi)', 'Im(Ephi)'], (parts) => parts],
  linear: [['Etheta mag', 'Etheta phase [deg]', 'Ephi mag', 'Ephi phase [deg]'], polar],
  decibels: [['|Eθ| [dB]', 'Eθ phase [°]', '|Eφ| [dB]', 'Eφ phase [°]'], HFSS_FORMS.decibels[1]],
};

export function table(field, grid, options = {}) {
  const { form = 'parts', separator = ',', mark = '.', isElevation, isRadians, isShuffled } = options;
  const [labels, valuesOf] = TABLE_FORMS[form];
  const unit = isRadians ? '[rad]' : '[deg]';
  const rows = phiFastest(grid).map(([theta, phi]) =>
    [...times(isRadians ? RAD : 1, [isElevation ? 90 - theta : theta, phi]), ...valuesOf(field(theta, phi))]
      .map((value) => value.toFixed(7).replace('.', mark))
      .join(separator),
  );
  return lines(
    [`${isElevation ? 'Elevation' : 'Theta'} ${unit}`, `Phi ${unit}`, ...labels].join(separator),
    // A prime stride visits every row once.
    isShuffled ? rows.map((_, i) => rows[(i * 7919) % rows.length]) : rows,
  );
}
