const STEP = 2;

/** An HFSS far field of a short dipole that leans by `lean`, at `x` wavelengths from the origin. */
function farField(x, lean) {
  const rows = [`0 180 ${180 / STEP + 1}`, `0 360 ${360 / STEP + 1}`, 'Frequencies 1', 'Frequency 2.44e9'];
  for (let zenith = 0; zenith <= 180; zenith += STEP) {
    for (let azimuth = 0; azimuth <= 360; azimuth += STEP) {
      const [theta, phi] = [zenith, azimuth].map((degrees) => (degrees * Math.PI) / 180);
      const phase = 2 * Math.PI * x * Math.sin(theta) * Math.cos(phi);
      const parts = [
        Math.sin(lean) * Math.cos(theta) * Math.sin(phi) - Math.cos(lean) * Math.sin(theta),
        Math.sin(lean) * Math.cos(phi),
      ];
      rows.push(
        parts
          .flatMap((part) => [Math.cos(phase), Math.sin(phase)].map((turn) => (part * turn).toExponential(5)))
          .join(' '),
      );
    }
  }
  return `${rows.join('\n')}\n`;
}

/** Ports on a 2° grid, and their design, whose "mean" is where `typedDesign` has it. */
export function embeddedDesign(count) {
  const files = Object.fromEntries(
    Array.from({ length: count }, (_, port) => [
      `port${port + 1}.ffd`,
      farField(0.3 * (port - (count - 1) / 2), 0.5 * port),
    ]),
  );
  const text = `{
  "channel": { "azimuth": { "distribution": "gaussian", "sigma": 30,
    "mean": 30
  }, "zenith": { "distribution": "gaussian", "mean": 80, "sigma": 15 } },
  "array": { "type": "embedded", "ports": ${JSON.stringify(Object.keys(files).map((farField) => ({ farField })))} }
}
`;
  return { text, files };
}
