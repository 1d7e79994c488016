import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default typescript.config(
  { ignores: ['dist', '.cache', '.vscode-test', 'src/core/kernel/binary.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/e2e/**', 'bench/**', 'scripts/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    ignores: ['src/core/kernel/assembly/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/extension/**'],
    rules: forbid(['vscode'], 'Only src/extension talks to the editor.'),
  },
  {
    files: ['src/core/**/*.ts'],
    rules: forbid(['vscode', 'node:*', '**/document/**', '**/formats/**'], 'The core is pure numerics.'),
  },
);
