import { solve, type Rows } from '../../numerics/linearSystem';
import { zeroMatrix, type ComplexMatrix } from '../../numerics/matrix';

// A wave this many times the incident one is a resonance without loss, give or take rounding.
const RESONANT = 1e7;

/**
 * Ports with networks connected to them one after another. A port that leaves keeps its index, with a row and a
 * column of zeros.
 */
export class Cascade {
  /** The rows of S, and under them those of T. Real and imaginary parts are interleaved. */
  private readonly rows: Rows;

  /** Without an S, the ports are matched and uncoupled. */
  constructor(
    private readonly size: number,
    s?: ComplexMatrix,
  ) {
    const memory = new Float64Array(4 * size * size);
    this.rows = Array.from({ length: 2 * size }, (_, m) => memory.subarray(2 * m * size, 2 * (m + 1) * size));
    for (let m = 0; m < size; m++) this.rows[size + m][2 * m] = 1;
    s?.real.forEach((real, at) => {
      memory[2 * at] = real;
      memory[2 * at + 1] = s.imag[at];
    });
  }

  /** Row m of S. */
  scatteringRow(m: number): Float64Array {
    return this.rows[m];
  }

  /** The wave that falls on an antenna for a unit wave into each port. */
  incidentRow(antenna: number): Float64Array {
    return this.rows[this.size + antenna];
  }

  /** T becomes T t, and S becomes M₁₁ + M₁₂ S t. False where the junction resonates with the ports. */
  connect(ports: number[], junction: ComplexMatrix): boolean {
    const waves = this.wavesOnto(ports, junction);
    if (!waves) return false;
    const columns = waves.map((wave) => {
      const filled: number[] = [];
      for (let at = 0; at < wave.length; at += 2) if (wave[at] !== 0 || wave[at + 1] !== 0) filled.push(at);
      return filled;
    });
    const old = new Float64Array(2 * ports.length);
    for (const row of this.rows) {
      for (let k = 0; k < ports.length; k++) {
        old[2 * k] = row[2 * ports[k]];
        old[2 * k + 1] = row[2 * ports[k] + 1];
        if (old[2 * k] !== 0 || old[2 * k + 1] !== 0) row[2 * ports[k]] = row[2 * ports[k] + 1] = 0;
      }
      for (let k = 0; k < ports.length; k++) {
        const real = old[2 * k];
        const imag = old[2 * k + 1];
        if (real === 0 && imag === 0) continue;
        const wave = waves[k];
        for (const at of columns[k]) {
          row[at] += real * wave[at] - imag * wave[at + 1];
          row[at + 1] += real * wave[at + 1] + imag * wave[at];
        }
      }
    }
    ports.forEach((_, i) => this.pass(i, ports, junction, waves));
    ports.forEach((port, i) => this.rows[port].set(waves[i]));
    return true;
  }

  /** Writes, over wave i, what leaves the junction's side i towards the radio. Zeros where it has no such side. */
  private pass(i: number, ports: number[], junction: ComplexMatrix, waves: Rows): void {
    const { size, real, imag } = junction;
    const [inner, row] = [ports.length, waves[i].fill(0)];
    if (inner + i >= size) return;
    const at = (inner + i) * size;
    ports.forEach((other, k) => {
      addMultiple(row, this.rows[other], real[at + k], imag[at + k]);
      if (inner + k >= size) return;
      row[2 * other] += real[at + inner + k];
      row[2 * other + 1] += imag[at + inner + k];
    });
  }

  /** The rows of t = (I − M₂₂ S)⁻¹ M₂₁ for the junction's own ports. Those of the other ports are the identity's. */
  private wavesOnto(ports: number[], { size, real, imag }: ComplexMatrix): Rows | undefined {
    const inner = ports.length;
    const loop = zeroMatrix(inner);
    const right = ports.map((_, i) => {
      const row = new Float64Array(2 * this.size);
      ports.forEach((port, k) => addMultiple(row, this.rows[port], real[i * size + k], imag[i * size + k]));
      ports.forEach((port, k) => {
        loop.real[i * inner + k] = Number(i === k) - row[2 * port];
        loop.imag[i * inner + k] = -row[2 * port + 1];
        row[2 * port] = inner + k < size ? real[i * size + inner + k] : 0;
        row[2 * port + 1] = inner + k < size ? imag[i * size + inner + k] : 0;
      });
      return row;
    });
    const hasNoLoop = loop.real.every(
      (value, at) => value === Number(at % (inner + 1) === 0) && !loop.imag[at],
    );
    if (hasNoLoop) return right;
    const waves = solve(loop, right);
    return waves?.every((wave) => wave.every((part) => Math.abs(part) < RESONANT)) ? waves : undefined;
  }
}

function addMultiple(target: Float64Array, source: Float64Array, real: number, imag: number): void {
  if (real === 0 && imag === 0) return;
  for (let at = 0; at < source.length; at += 2) {
    target[at] += real * source[at] - imag * source[at + 1];
    target[at + 1] += real * source[at + 1] + imag * source[at];
  }
}
