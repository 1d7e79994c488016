// A known network in every spelling of Touchstone. Matrices are rows of [real, imaginary].

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (value, [c, d]) => times(value, [c / (c * c + d * d), -d / (c * c + d * d)]);

/** left⁻¹ · right. The left is I ± S with a small S, so it needs no pivoting. */
function divided(left, right) {
  const rows = left.map((row, m) => [...row, ...right[m]]);
  rows.forEach((_, k) => {
    rows[k] = rows[k].map((value) => over(value, rows[k][k]));
    rows.forEach((row, m) => {
      if (m !== k) rows[m] = row.map((own, n) => times(row[k], rows[k][n]).map((part, i) => own[i] - part));
    });
  });
  return rows.map((row) => row.slice(left.length));
}

const identityPlus = (sign, s) =>
  s.map((row, m) => row.map(([real, imag], n) => [Number(m === n) + sign * real, sign * imag]));

/** Y or Z in siemens and ohms, at the given references. */
function converted(s, parameter, references) {
  const sign = parameter === 'Z' ? 1 : -1;
  return divided(identityPlus(-sign, s), identityPlus(sign, s)).map((row, m) =>
    row.map((value, n) => times(value, [(references[m] * references[n]) ** (sign / 2), 0])),
  );
}

/** The same network, which is at 50 Ω, at other real references. */
export function renormalised(s, references) {
  const z = converted(s, 'Z', new Array(s.length).fill(50)).map((row, m) =>
    row.map((value, n) => times(value, [(references[m] * references[n]) ** -0.5, 0])),
  );
  return divided(identityPlus(1, z), identityPlus(-1, z)).map((row) => row.map(([a, b]) => [-a, -b]));
}

const UNITS = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 };
const degrees = ([real, imag]) => (Math.atan2(imag, real) * 180) / Math.PI;
const FORMATS = {
  RI: (value) => value,
  MA: (value) => [Math.hypot(...value), degrees(value)],
  DB: (value) => [20 * Math.log10(Math.hypot(...value)), degrees(value)],
};

/** `points` are `{ hertz, s }`. `references` differ from port to port only in version 2. */
export function touchstone(points, spelling = {}) {
  const { version = 1, unit = 'GHz', parameter = 'S', format = 'RI', order = [0, 1, 2, 3] } = spelling;
  const { matrix = 'Full', twoPortOrder = '21_12', mark = '.', gap = ' ', digits = 14 } = spelling;
  const ports = points[0].s.length;
  const { references = new Array(ports).fill(50), hasNoise, hasComments, omitsDefaults } = spelling;
  const written = (numbers) =>
    numbers.map((value) => value.toExponential(digits).replace('.', mark)).join(gap);
  const fields = order.map((k) => [unit, parameter, format, `R ${references[0]}`][k]);
  const options = ['#', ...fields.filter((one) => !(omitsDefaults && /^(GHz|S|MA|R 50)$/.test(one)))].join(
    ' ',
  );

  const data = points.flatMap(({ hertz, s }) => {
    let values = parameter === 'S' ? s : converted(s, parameter, version === 1 ? s.map(() => 1) : references);
    if (ports === 2 && matrix === 'Full' && twoPortOrder === '21_12')
      values = values.map((row, m) => row.map((_, n) => values[n][m]));
    const rows = values.map((row, m) =>
      row.slice(matrix === 'Upper' ? m : 0, matrix === 'Lower' ? m + 1 : ports),
    );
    const lines = (ports === 2 ? [rows.flat()] : rows).flatMap((row) =>
      Array.from({ length: Math.ceil(row.length / 4) }, (_, k) =>
        written(row.slice(4 * k, 4 * k + 4).flatMap(FORMATS[format])),
      ),
    );
    lines[0] = `${written([hertz / UNITS[unit]])}${gap}${lines[0]}`;
    return hasComments ? [...lines.map((line) => `${line} ! 1, 2 # [3]`), '', '! between points'] : lines;
  });
  const noise =
    hasNoise && ports === 2 ? [written([points[0].hertz / UNITS[unit], 0.7, 0.64, 69, 0.38])] : [];
  const lines =
    version === 1
      ? [options, ...data, ...noise]
      : [
          '[Version] 2.0',
          options,
          `[Number of Ports] ${ports}`,
          ...(ports === 2 ? [`[Two-Port Data Order] ${twoPortOrder}`] : []),
          `[Number of Frequencies] ${points.length}`,
          `[Reference] ${references.join(hasComments ? ' ! a port\n' : ' ')}`,
          `[Matrix Format] ${matrix}`,
          '[Network Data]',
          ...data,
          ...noise.flatMap((line) => ['[Noise Data]', line]),
          '[End]',
        ];
  return `${hasComments ? '! Made up\n' : ''}${lines.join('\n')}\n`;
}
