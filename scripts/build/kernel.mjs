import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** Compiles the SIMD kernel into a TypeScript module, which the bundler, the tests and tsc all read alike. */
export async function buildKernel() {
  let binary;
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--initialMemory', '1'];
  const { error, stderr } = await asc.main(
    ['src/core/numerics/kernel/assembly/index.ts', '-o', 'kernel.wasm', ...flags],
    {
      writeFile: (_name, contents) => void (binary = contents),
    },
  );
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    'src/core/numerics/kernel/binary.ts',
    `// Built from assembly/.\nexport const KERNEL_BASE64 = '${base64}';\n`,
  );
}
