/** What Excel answers to a call that it refuses. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function invalidArgument(why: string): HostError {
  return new HostError(
    'InvalidArgument',
    `The argument is invalid or missing or has an incorrect format: ${why}.`,
  );
}

export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined)
    throw new HostError('ItemNotFound', "The requested resource doesn't exist.");
  return item;
}
