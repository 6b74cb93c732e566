/** A reason not to start that the person at the terminal can mend. Its message is one line, with the remedy. */
export class StartupError extends Error {
  override readonly name = 'StartupError';

  /** @param exitCode 2 when a flag or setting cannot be understood, else 1. */
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
  }
}

/** The code that Node.js or PostgreSQL put on an error, such as `EADDRINUSE` or `57P03`. */
export function errorCode(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code : 'unknown';
}

/** An error's own words on one line. For start-up only: once requests are served, a message may quote a bid. */
export function oneLine(error: unknown): string {
  const message = error instanceof Error ? error.message || errorCode(error) : String(error);
  return message.replace(/\s+/g, ' ').trim().replace(/\.$/, '');
}
