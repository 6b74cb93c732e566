import { diceFor } from '../../server/demo/dice';

export function rollDice(seed: string) {
  const dice = diceFor(seed);
  const pick = <Item>(items: readonly Item[]): Item | undefined => items[dice.whole(0, items.length - 1)];
  const shuffled = <Item>(items: readonly Item[]) =>
    items
      .map((item) => ({ item, place: dice.between(0, 1) }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  return { ...dice, pick, shuffled };
}

export type Dice = ReturnType<typeof rollDice>;
