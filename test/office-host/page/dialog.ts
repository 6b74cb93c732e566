export const DIALOG_NAME = 'office-dialog';

const MESSAGE = 0;
const CODES = { foreignStart: 12004, closed: 12006, alreadyOpen: 12007, declined: 12009 };

/** The one dialog that an add-in may have: a window of its own, which reaches the pane only through the host. */
export class Dialog {
  /** The user's answer when Excel asks whether the add-in may open it. */
  isAllowed = false;
  private open?: { window: Window; raise: (args: unknown[]) => void; watch: number };

  /** Returns 0, or the code of the refusal. */
  show(url: string, raise: (args: unknown[]) => void): number {
    if (this.open) return CODES.alreadyOpen;
    if (new URL(url).origin !== location.origin) return CODES.foreignStart;
    if (!this.isAllowed) return CODES.declined;
    const opened = window.open(url, DIALOG_NAME, 'popup,width=500,height=560')!;
    const watch = window.setInterval(() => {
      if (!opened.closed) return;
      this.close();
      raise([CODES.closed]);
    }, 50);
    this.open = { window: opened, raise, watch };
    return 0;
  }

  close(): void {
    clearInterval(this.open?.watch);
    this.open?.window.close();
    this.open = undefined;
  }

  messageParent(message: string): void {
    this.open?.raise([MESSAGE, message, location.origin]);
  }
}
