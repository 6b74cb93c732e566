import { openApiDocument } from '../../server/platform/http/openapi';
import type { RouteTable } from '../../shared/api/route';
import { type Item, item, REQUIRED } from './outline';

interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema | boolean;
  prefixItems?: Schema[];
  additionalProperties?: Schema | boolean;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

type Content = Record<string, { schema: Schema }>;

interface Operation {
  operationId: string;
  security: object[];
  parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** A field that a reply always has must stay so; one that a request must have need not. */
type Presence = typeof REQUIRED | 'always';

function merge(items: Item[]): Item {
  const names = new Set(items.flatMap(({ parts }) => [...parts.keys()]));
  return item(
    items.flatMap(({ traits }) => [...traits]),
    [...names].map((name) => [name, merge(items.flatMap(({ parts }) => parts.get(name) ?? []))]),
  );
}

/** Each kind of a union, such as one event, is an item of its own, so that a new kind changes no other. */
function ofBranch(branch: Schema, presence: Presence): Item {
  const [name, tag] = Object.entries(branch.properties ?? {}).find(([, field]) => 'const' in field) ?? [];
  const whole = ofSchema(branch, presence);
  return name && tag ? item([], [[`when ${name} is ${JSON.stringify(tag.const)}`, whole]]) : whole;
}

function ofSchema(schema: Schema, presence: Presence): Item {
  // The document names a schema only where it is asked to, or where one holds itself.
  if (schema.$ref) return item([schema.$ref.split('/').at(-1)]);
  const values = (schema.enum ?? ('const' in schema ? [schema.const] : [])).map((value) =>
    JSON.stringify(value),
  );
  const fields = Object.entries(schema.properties ?? {}).map(([name, field]): [string, Item] => [
    name,
    merge([ofSchema(field, presence), item([schema.required?.includes(name) && presence])]),
  ]);
  const elements = [schema.items, schema.additionalProperties].flatMap((each): [string, Item][] =>
    typeof each === 'object' ? [['each', ofSchema(each, presence)]] : [],
  );
  const places = (schema.prefixItems ?? []).map((each, index): [string, Item] => [
    String(index),
    ofSchema(each, presence),
  ]);
  const branches = schema.anyOf ?? schema.oneOf ?? [];
  return merge([
    item(values.length + branches.length > 0 ? values : [schema.type].flat(), [
      ...fields,
      ...elements,
      ...places,
    ]),
    ...branches.map((branch) => ofBranch(branch, presence)),
    ...(schema.allOf ?? []).map((part) => ofSchema(part, presence)),
  ]);
}

function ofContent(content: Content | undefined, presence: Presence): [string, Item][] {
  return Object.entries(content ?? {}).map(([type, { schema }]) => [type, ofSchema(schema, presence)]);
}

function ofOperation({ operationId, security, parameters = [], requestBody, responses }: Operation): Item {
  const needsToken = security.length > 0 && security.every((way) => 'bearer' in way);
  const parts = parameters.map(({ in: place, name, required, schema }): [string, Item] => [
    `${place} ${name}`,
    merge([ofSchema(schema, REQUIRED), item([required && REQUIRED])]),
  ]);
  parts.push(['token', item([needsToken && REQUIRED])]);
  if (requestBody) parts.push(['body', item([REQUIRED], ofContent(requestBody.content, REQUIRED))]);
  for (const [status, { content }] of Object.entries(responses))
    if (status !== 'default') parts.push([`reply ${status}`, item([], ofContent(content, 'always'))]);
  return item([operationId], parts);
}

/** From the OpenAPI document, which is what programs are written against. The events are one of its routes. */
export function apiOutline(table: RouteTable): [string, Item][] {
  const { paths, components } = openApiDocument(table, 'https://tieline.example', '0') as Document;
  return [
    ...Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]): [string, Item] => [
        `route ${path} ${method.toUpperCase()}`,
        ofOperation(operation),
      ]),
    ),
    ...Object.entries(components.schemas).map(([name, schema]): [string, Item] => [
      `schema ${name}`,
      ofSchema(schema, 'always'),
    ]),
  ];
}
