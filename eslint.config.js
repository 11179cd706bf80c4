import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', '.cache']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { eqeqeq: 'error' },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['renderer/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    // The rules that need types run on the source alone, as the type checker does.
    files: ['{core,electron,renderer}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/vite.config.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // The store's actions are declared as methods, but are closures and meant to be passed on.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
);
