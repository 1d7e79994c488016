import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layers.mjs';

const KERNEL = 'src/core/numerics/kernel';

export default typescript.config(
  { ignores: ['dist', '.cache', '.vscode-test', `${KERNEL}/binary.ts`] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/e2e/**', 'bench/**', 'scripts/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    ignores: [`${KERNEL}/assembly/**`],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { layers } } },
    rules: {
      'project/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/{text,core,readers,document,answers,views}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require'] },
  },
);
