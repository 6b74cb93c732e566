/** Something that users rely on: a route, a field, a flag. Its traits are its types, its values and the like. */
export interface Item {
  traits: Set<string>;
  parts: Map<string, Item>;
}

/** The one trait that may be lost and not gained. */
export const REQUIRED = 'required';

export function item(traits: (string | false | undefined)[] = [], parts: [string, Item][] = []): Item {
  return { traits: new Set(traits.filter((trait) => typeof trait === 'string')), parts: new Map(parts) };
}

/** One item a line, sorted, with its parts indented beneath it. */
export function print({ parts }: Item, indent = ''): string {
  return [...parts]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([name, part]) => {
      const traits = part.traits.size > 0 ? `: ${[...part.traits].sort().join(', ')}` : '';
      return `${indent}${name}${traits}\n${print(part, `${indent}  `)}`;
    })
    .join('');
}

export function parse(text: string): Item {
  const parents = [item()];
  for (const line of text.split('\n').filter(Boolean)) {
    const [, indent, name, traits] = /^( *)(.*?)(?:: (.*))?$/.exec(line)!;
    const [depth, part] = [indent!.length / 2, item(traits?.split(', '))];
    parents[depth]!.parts.set(name!, part);
    parents[depth + 1] = part;
  }
  return parents[0]!;
}

/** What would break someone who relies on `promised`. A required part of something new breaks nobody. */
export function breaks(promised: Item, present: Item, path: string[] = []): string[] {
  const at = (...names: string[]) => [...path, ...names].join(' > ');
  const lostTraits = [...promised.traits].filter((trait) => trait !== REQUIRED && !present.traits.has(trait));
  const newlyRequired = [...present.parts].filter(
    ([name, part]) => part.traits.has(REQUIRED) && !promised.parts.get(name)?.traits.has(REQUIRED),
  );
  return [
    ...lostTraits.map((trait) => `${at()} has lost ${trait}`),
    ...newlyRequired.map(([name]) => `${at(name)} is newly required`),
    ...[...promised.parts].flatMap(([name, part]) => {
      const now = present.parts.get(name);
      return now ? breaks(part, now, [...path, name]) : `${at(name)} is gone`;
    }),
  ];
}
