import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

async function compile(features) {
  let binary;
  const flags = ['-O3', '--enable', features, '--runtime', 'stub', '--noAssert', '--initialMemory', '1'];
  const { error, stderr } = await asc.main(
    ['src/core/numerics/kernel/assembly/index.ts', '-o', 'kernel.wasm', ...flags],
    {
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/**
 * Compiles the SIMD kernel, without and with fused multiply-add, into a TypeScript module, which the
 * bundler, the tests and tsc all read alike.
 */
export async function buildKernel() {
  writeFileSync(
    'src/core/numerics/kernel/binary.ts',
    `// Built from assembly/.
export const KERNEL_BASE64 = '${await compile('simd')}';
export const FUSED_KERNEL_BASE64 = '${await compile('simd,relaxed-simd')}';
`,
  );
}
