import type { Frame } from 'playwright-core';
import type { Workbook } from '../../../addin/workbook/workbook';
import type { Harness } from './expose';

declare const window: { harness: Promise<Harness> };

/** The harness in a frame, from Node. */
export class Remote {
  /** Each call runs in the page. A failure arrives with its name, code and message. */
  readonly workbook = new Proxy({} as Omit<Workbook, 'subscribe'>, {
    get:
      (_, method: keyof Workbook) =>
      (...args: unknown[]) =>
        this.call(method, args),
  });

  constructor(private readonly frame: Frame) {}

  /** `action` runs in the page, so it can use nothing from around it but `argument`. */
  async run<T, A = undefined>(
    action: (harness: Harness, argument: A) => T | Promise<T>,
    argument?: A,
  ): Promise<T> {
    const harness = await this.frame.evaluateHandle(() => window.harness);
    return harness.evaluate(action as (harness: Harness, argument: unknown) => T, argument);
  }

  /** The events since the last call. */
  takeEvents() {
    return this.run(({ events }) => events.splice(0));
  }

  private async call(method: keyof Workbook, args: unknown[]): Promise<unknown> {
    const { value, failure } = await this.run(
      async ({ workbook }, call) => {
        try {
          const result = await (workbook[call.method] as (...args: unknown[]) => Promise<unknown>)(
            ...call.args,
          );
          // A set does not cross to Node.
          const { hiddenRows } = (result ?? {}) as { hiddenRows?: Set<number> };
          return { value: hiddenRows ? { ...(result as object), hiddenRows: [...hiddenRows] } : result };
        } catch (error) {
          const { name, code, message, cause } = error as Error & { code?: string };
          return { failure: { name, code, message, cause: String(cause) } };
        }
      },
      { method, args },
    );
    if (failure) throw Object.assign(new Error(), failure);
    const { hiddenRows } = (value ?? {}) as { hiddenRows?: number[] };
    return hiddenRows ? { ...(value as object), hiddenRows: new Set(hiddenRows) } : value;
  }
}
