import fs from 'node:fs';
import type { Command } from 'commander';
import { functionSignatures } from '../../addin/functions/signatures';
import type { CellFunction } from '../../addin/workbook/cell-function';
import { createProgram } from '../../server/cli/program';
import { packagePath } from '../../server/platform/package-root';
import { PROBLEMS } from '../../shared/api/problems';
import type { RouteTable } from '../../shared/api/route';
import { routes } from '../../shared/api/routes';
import { demoRoutes } from '../../shared/api/routes/demo';
import { apiOutline } from './api-outline';
import { type Item, item, REQUIRED } from './outline';

export const SNAPSHOT = packagePath('test', 'compatibility', 'surface.txt');

export interface Product {
  routes: RouteTable;
  problems: Record<string, readonly [status: number, title: string]>;
  program: Command;
  settings: string[];
  functions: readonly Pick<CellFunction, 'id' | 'parameters' | 'spills'>[];
}

/** From the source, since some are read only when another is set. A name within a message does not count. */
function settingNames(): string[] {
  const read = /(?:env(?:ironment)?\.|'(?=\w+'))(TIELINE_[A-Z_]+|DATABASE_URL)\b/g;
  return fs
    .readdirSync(packagePath('server'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !/\.test\.ts$|prisma-client/.test(name))
    .flatMap((name) =>
      [...fs.readFileSync(packagePath('server', name), 'utf8').matchAll(read)].map((match) => match[1]!),
    );
}

export function product(): Product {
  return {
    routes: { ...routes, ...demoRoutes },
    problems: PROBLEMS,
    program: createProgram(),
    settings: settingNames(),
    functions: functionSignatures,
  };
}

function ofCommand(command: Command): Item {
  return item(command.aliases(), [
    ...command.options.map((option): [string, Item] => [
      option.long ?? option.flags,
      item([
        option.mandatory && REQUIRED,
        option.isBoolean() || option.negate ? 'switch' : 'value',
        option.short,
        ...(option.argChoices ?? []),
      ]),
    ]),
    ...command.registeredArguments.map((argument, index): [string, Item] => [
      `argument ${index + 1}`,
      item([argument.required && REQUIRED, argument.variadic && 'several', ...(argument.argChoices ?? [])]),
    ]),
    ...command.commands.map((part): [string, Item] => [part.name(), ofCommand(part)]),
  ]);
}

/** Formulas give arguments by place, so one that moves has lost its name. */
function ofFunction({ parameters, spills }: Product['functions'][number]): Item {
  return item(
    [spills ? 'spills' : 'one cell'],
    parameters.map(({ name, optional, range }, index) => [
      `argument ${index + 1}`,
      item([name, !optional && REQUIRED, range && 'range']),
    ]),
  );
}

/** All that programs, scripts and workbooks can rely on. */
export function surfaceOf({ routes: table, problems, program, settings, functions }: Product): Item {
  return item(
    [],
    [
      ...apiOutline(table),
      ...Object.entries(problems).map(([code, [status]]): [string, Item] => [
        `problem ${code}`,
        item([String(status)]),
      ]),
      [`command ${program.name()}`, ofCommand(program)],
      ...settings.map((name): [string, Item] => [`setting ${name}`, item()]),
      ...functions.map((each): [string, Item] => [`function ${each.id}`, ofFunction(each)]),
    ],
  );
}
