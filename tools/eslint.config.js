import js from '@eslint/js';
import officeAddins from 'eslint-plugin-office-addins';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { projectRoot } from './project.js';

const unitTests = ['**/*.test.{ts,tsx}'];
const excelAdapter = 'addin/workbook/excel/**';

/**
 * @param {string[]} names
 * @param {string} message
 */
const forbid = (names, message) => names.map((name) => ({ name, message }));

const officeGlobals = forbid(
  ['Office', 'OfficeExtension', 'OfficeRuntime', 'Excel', 'CustomFunctions'],
  'Only addin/workbook/excel talks to Office.js. Use the Workbook and Host interfaces.',
);

// The same on every platform, and free of I/O, time and chance.
const pureGlobals = ['TextDecoder', 'TextEncoder', 'URL', 'URLSearchParams', 'structuredClone', 'Temporal'];
const platformGlobals = forbid(
  Object.keys({ ...globals.browser, ...globals.node, globalThis: false }).filter(
    (name) => !pureGlobals.includes(name),
  ),
  'shared/ runs alike in cells, pane and server, so it uses neither Node nor the DOM.',
);

const noClock = 'shared/ has no clock. Pass the time in.';

export default defineConfig(
  globalIgnores(['dist/', '.tieline/', 'server/platform/prisma-client/', 'test/output/']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: 'test/tsconfig.json', tsconfigRootDir: projectRoot } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      // The compiler checks names, in JavaScript files too.
      'no-undef': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // JavaScript is annotated in JSDoc, which this rule cannot see.
    files: [...unitTests, 'test/**', '**/*.js'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    // A wrong guess fails the test, which is what a test is for.
    files: [...unitTests, 'test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['addin/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{addin,server}/**/*.{ts,tsx}'],
    ignores: [excelAdapter],
    rules: { 'no-restricted-globals': ['error', ...officeGlobals] },
  },
  {
    files: [`${excelAdapter}/*.ts`],
    ignores: unitTests,
    plugins: { 'office-addins': officeAddins },
    rules: {
      'office-addins/call-sync-after-load': 'error',
      'office-addins/call-sync-before-read': 'error',
      'office-addins/load-object-before-read': 'error',
      'office-addins/no-context-sync-in-loop': 'error',
      'office-addins/no-empty-load': 'error',
      'office-addins/no-navigational-load': 'error',
      'office-addins/no-office-initialize': 'error',
      'office-addins/test-for-null-using-isNullObject': 'error',
    },
  },
  {
    files: ['shared/**/*.ts'],
    ignores: unitTests,
    rules: {
      'no-restricted-globals': ['error', ...officeGlobals, ...platformGlobals],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: noClock },
        { object: 'Temporal', property: 'Now', message: noClock },
        { object: 'Math', property: 'random', message: 'shared/ is deterministic. Pass the draw in.' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: noClock },
        { selector: 'CallExpression[callee.name="Date"]', message: noClock },
      ],
    },
  },
);
