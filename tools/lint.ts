import { inProject, runNode } from './project.js';

const bin = (path: string): string => inProject('node_modules', path);
const sourceFolders = ['shared', 'server', 'addin', 'test', 'tools'];

const checks: Record<string, string[]> = {
  eslint: [bin('eslint/bin/eslint.js'), '--config', 'tools/eslint.config.js', '--max-warnings', '0', '.'],
  prettier: [bin('prettier/bin/prettier.cjs'), '--check', '.'],
  imports: [
    bin('dependency-cruiser/bin/dependency-cruise.mjs'),
    ...['--config', 'tools/dependency-cruiser.config.js', ...sourceFolders],
  ],
  types: [bin('typescript/bin/tsc')],
  'test-types': [bin('typescript/bin/tsc'), '--project', 'test'],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
for (const name of names) {
  const command = checks[name];
  if (!command) {
    console.error(`There is no check "${name}". Try ${Object.keys(checks).join(', ')}.`);
    process.exit(2);
  }
  // Type-aware linting holds the whole program, Univer's and Fluent's typings included.
  const code = await runNode(['--max-old-space-size=4096', '--max-semi-space-size=128', ...command]);
  console.log(`${name}: ${code === 0 ? 'passed' : 'FAILED'}`);
  if (code !== 0) process.exitCode = 1;
}
