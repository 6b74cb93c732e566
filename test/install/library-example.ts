import { readFileSync } from 'node:fs';
import { inProject } from '../../tools/project.js';

/** The program in docs/library.md, which is both JavaScript and TypeScript, and what the page says it prints. */
export function libraryExample() {
  const page = readFileSync(inProject('docs/library.md'), 'utf8');
  const block = (language: string) => new RegExp(`\`\`\`${language}\n([^\`][^]*?)\`\`\``).exec(page)![1]!;
  return { program: block('js'), output: block('text') };
}
