/** Input that cannot be understood. The message names the value and the remedy; `field` names the flag or argument. */
export class InputError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
    this.name = 'InputError';
  }
}
