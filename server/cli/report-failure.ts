import { InputError } from '../../shared/input-error';
import { printable, printLines } from './print';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

export function tell(sentences: readonly string[]): Promise<void> {
  return printLines(
    process.stderr,
    sentences.map((sentence) => printable(`${sentence}.`)),
  );
}

/** Says what went wrong, with no stack trace, and sets the exit code. `placeOf` names a field's flag or file. */
export async function reportFailure(error: unknown, placeOf: (field: string) => string): Promise<void> {
  if (error instanceof InputError) {
    await tell([`error: ${placeOf(error.field)}: ${error.message}`]);
    process.exitCode = EXIT_BAD_INPUT;
  } else if (error instanceof Error && 'syscall' in error) {
    await tell([`error: The result could not be written: ${error.message}`]);
    process.exitCode = EXIT_FAILED;
  } else {
    throw error;
  }
}
