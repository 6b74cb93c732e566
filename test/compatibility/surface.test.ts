import fs from 'node:fs';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { readSettings } from '../../server/platform/settings/settings';
import type { Route } from '../../shared/api/route';
import { breaks, parse, print } from './outline';
import { type Product, product, SNAPSHOT, surfaceOf } from './surface';

test('nothing that was promised is gone, and no input is newly required', () => {
  const promised = parse(fs.readFileSync(SNAPSHOT, 'utf8'));
  expect(breaks(promised, surfaceOf(product())), 'If it is meant: npm run surface -- --allow-breaks').toEqual(
    [],
  );
  expect(() => readSettings('server', {}, {}), 'No setting may become required').not.toThrow();

  const events = promised.parts.get('route /api/v1/events GET')!;
  expect(print(events)).toContain('when type is "ladder.changed"');
  expect([...promised.parts.keys()]).toEqual(
    expect.arrayContaining([
      'setting TIELINE_MAIL_FROM',
      'setting TIELINE_POSTGRES',
      'function CLEAR',
      'problem gate-closed',
    ]),
  );
});

const bid = z.object({ mw: z.int(), note: z.string().optional() });
const kinds = [
  z.object({ type: z.literal('won'), mw: z.int() }),
  z.object({ type: z.literal('lost') }),
] as const;
const reply = z.object({
  status: z.enum(['open', 'closed']),
  outcomes: z.array(z.discriminatedUnion('type', kinds)),
});
const route: Route = {
  method: 'POST',
  path: '/bids',
  summary: '',
  token: 'optional',
  query: z.object({ limit: z.int().optional() }),
  body: z.object({ bids: z.array(bid) }),
  reply,
};
const [hour, day] = [
  { name: 'hour', description: '' },
  { name: 'day', description: '', optional: true },
];

const withRoute = (changes: Partial<Route>) => ({ routes: { bid: { ...route, ...changes } } });
const withBid = (schema: z.ZodType) => withRoute({ body: z.object({ bids: z.array(schema) }) });
const withOutcomes = (schema: z.ZodType) => withRoute({ reply: reply.extend({ outcomes: z.array(schema) }) });
const withArguments = (...parameters: (typeof hour)[]) => ({
  functions: [{ id: 'PRICE', spills: false, parameters }],
});
function withCommand(declare: (clear: Command) => unknown) {
  const program = new Command('tieline');
  declare(program.command('clear'));
  return { program };
}

const small: Product = {
  ...withRoute({}),
  ...withArguments(hour, day),
  ...withCommand((clear) => clear.option('--json')),
  problems: { late: [409, ''] },
  settings: ['TIELINE_PROXIES'],
};
const breaksOf = (changes: Partial<Product>) =>
  breaks(parse(print(surfaceOf(small))), surfaceOf({ ...small, ...changes }));

test.each<[string, Partial<Product>]>([
  ['/bids POST is gone', withRoute({ method: 'PUT' })],
  ['query limit is gone', withRoute({ query: undefined })],
  ['query limit is newly required', withRoute({ query: z.object({ limit: z.int() }) })],
  ['token is newly required', withRoute({ token: 'required' })],
  ['reply 200 is gone', withRoute({ status: 201 })],
  ['bids > each > note is gone', withBid(bid.omit({ note: true }))],
  ['bids > each > note is newly required', withBid(bid.required())],
  ['bids > each > price is newly required', withBid(bid.extend({ price: z.string() }))],
  ['mw has lost integer', withBid(bid.extend({ mw: z.string() }))],
  ['status is gone', withRoute({ reply: reply.omit({ status: true }) })],
  ['status has lost always', withRoute({ reply: reply.partial({ status: true }) })],
  ['status has lost "closed"', withRoute({ reply: reply.extend({ status: z.enum(['open']) }) })],
  ['when type is "won" > mw is gone', withOutcomes(z.union([kinds[0].omit({ mw: true }), kinds[1]]))],
  ['problem late is gone', { problems: {} }],
  ['problem late has lost 409', { problems: { late: [400, ''] } }],
  ['clear is gone', { program: new Command('tieline') }],
  ['clear > --json is gone', withCommand(() => undefined)],
  ['--json has lost switch', withCommand((clear) => clear.option('--json <file>'))],
  [
    '--offer is newly required',
    withCommand((clear) => clear.option('--json').requiredOption('--offer <mw>')),
  ],
  ['clear > argument 1 is newly required', withCommand((clear) => clear.option('--json').argument('<file>'))],
  ['setting TIELINE_PROXIES is gone', { settings: [] }],
  ['function PRICE is gone', { functions: [] }],
  ['argument 2 is gone', withArguments(hour)],
  ['argument 2 has lost day', withArguments(hour, { ...day, name: 'month' }, day)],
  ['argument 3 is newly required', withArguments(hour, day, hour)],
])('it is a break that %s', (words, changes) => {
  expect(breaksOf(changes)).toEqual([expect.stringContaining(words)]);
});

test.each<[string, Partial<Product>]>([
  ['a route', { routes: { bid: route, other: { ...route, path: '/other/:otherId', token: 'required' } } }],
  [
    'an optional field with required parts',
    withBid(bid.extend({ block: z.object({ hours: z.int() }).optional() })),
  ],
  ['a field with a default', withBid(bid.extend({ isBlock: z.boolean().default(false) }))],
  ['leave to omit a field', withBid(bid.partial())],
  ['a field of a reply', withRoute({ reply: reply.extend({ at: z.string() }) })],
  [
    'a kind of outcome',
    withOutcomes(z.union([...kinds, z.object({ type: z.literal('void'), why: z.string() })])),
  ],
  ['a flag', withCommand((clear) => clear.option('--json').option('--csv'))],
  ['an optional argument', withArguments(hour, day, day)],
  [
    'a setting and a problem',
    { settings: ['TIELINE_PROXIES', 'TIELINE_NEW'], problems: { ...small.problems, early: [409, ''] } },
  ],
])('it is no break to add %s', (_, changes) => {
  expect(print(surfaceOf({ ...small, ...changes }))).not.toBe(print(surfaceOf(small)));
  expect(breaksOf(changes)).toEqual([]);
});
