import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCES = 'src/core/numerics/kernel/assembly';
const BINARY = 'src/core/numerics/kernel/binary.ts';

async function compile(features) {
  // Loading the compiler takes longer than finding that there is nothing to do.
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const flags = ['-O3', '--enable', features, '--runtime', 'stub', '--noAssert', '--initialMemory', '1'];
  const { error, stderr } = await asc.main([`${SOURCES}/index.ts`, '-o', 'kernel.wasm', ...flags], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/** A hash of all that decides the binary: the sources, the compiler's version and this script. */
function fingerprint() {
  const sources = readdirSync(SOURCES, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${SOURCES}/${name}`);
  const hash = createHash('sha256');
  for (const file of [
    ...sources.sort(),
    'node_modules/assemblyscript/package.json',
    new URL(import.meta.url),
  ])
    hash.update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Compiles the SIMD kernel, without and with fused multiply-add, into a TypeScript module, which the
 * bundler, the tests and tsc all read alike. A module that is up to date is left as it is.
 */
export async function buildKernel() {
  const heading = `// Built from assembly/, with the fingerprint ${fingerprint()}.`;
  if (existsSync(BINARY) && readFileSync(BINARY, 'utf8').startsWith(heading)) return;
  writeFileSync(
    BINARY,
    `${heading}
export const KERNEL_BASE64 = '${await compile('simd')}';
export const FUSED_KERNEL_BASE64 = '${await compile('simd,relaxed-simd')}';
`,
  );
}
