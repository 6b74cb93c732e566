import { DIALOG_PAGE } from '../sign-in-window';

const UNREACHABLE = 'The sign-in window could not load its page. Check your connection and try again.';
const REASONS: Record<number, string> = {
  12002: UNREACHABLE,
  12003: 'The sign-in window was sent to a page without HTTPS, which Excel refuses.',
  12005: 'Excel opens a sign-in window only for a server with HTTPS.',
  12006: 'The sign-in window was closed before you had signed in.',
  12007: 'A sign-in window is already open. Close it, and try again.',
  12009: 'Excel asked whether Tieline may open a window. Try again, and choose Allow.',
  12011: 'The browser has blocked the sign-in window. Allow pop-ups for Excel, and try again.',
};

const failure = (code: number): Error =>
  new Error(REASONS[code] ?? `Excel could not show the sign-in window (error ${code}). Try again.`);

function openDialog(state: string): Promise<Office.Dialog> {
  return new Promise((resolve, reject) => {
    const address = `${location.origin}${DIALOG_PAGE}?state=${state}`;
    Office.context.ui.displayDialogAsync(address, { width: 35, height: 70 }, ({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(failure(error.code)),
    );
  });
}

export async function signInByDialog(begun: Promise<string>, signal: AbortSignal): Promise<string> {
  const dialog = await openDialog(await begun);
  try {
    signal.throwIfAborted();
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error));
      dialog.addEventHandler(Office.EventType.DialogEventReceived, (event) => {
        if ('error' in event) reject(failure(event.error));
      });
      dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
        // Older versions name no origin, and pass on messages from the pane's own only.
        if ('message' in event && (event.origin || location.origin) === location.origin)
          resolve(event.message);
      });
    });
  } finally {
    try {
      dialog.close();
    } catch {
      // It throws if the user has closed it already.
    }
  }
}
