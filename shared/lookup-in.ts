/** Gives the value of any of these ids. Another id is a mistake of the caller's. */
export function lookupIn<Value>(entries: readonly [string, Value][]): (id: string) => Value {
  const byId = new Map(entries);
  return (id) => {
    const value = byId.get(id);
    if (value === undefined) throw new Error(`Nothing was loaded for ${id}`);
    return value;
  };
}
