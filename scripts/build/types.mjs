import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENTRY = resolve('src/index.ts');
const DESIGN = resolve('src/document/design.ts');

/** Declarations for the library's entry and what it mentions. They need no other package. */
export function writeTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram([ENTRY], {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const files = new Set([ENTRY]);
  for (const file of files) {
    const source = program.getSourceFile(file);
    let text;
    if (file === DESIGN) text = spelledOut(source, program.getTypeChecker());
    else program.emit(source, (_name, emitted) => (text = emitted));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`The library's types would depend on ${fileName}.`);
      files.add(
        resolve(ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule.resolvedFileName),
      );
    }
    const target = join('dist/types', relative('src', file).replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  }
  writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
}

/** The type that zod infers, written out without zod. */
function spelledOut(source, checker) {
  const alias = source.statements.find(ts.isTypeAliasDeclaration);
  const { NoTruncation, InTypeAlias, MultilineObjectLiterals } = ts.NodeBuilderFlags;
  const type = checker.typeToTypeNode(
    checker.getTypeAtLocation(alias),
    undefined,
    NoTruncation | InTypeAlias | MultilineObjectLiterals,
  );
  const comment = source.text.slice(alias.pos, alias.getStart()).trim();
  return `${comment}\nexport type Design = ${ts.createPrinter().printNode(ts.EmitHint.Unspecified, type, source)};\n`;
}
