import { ANSWER_CHANNEL, POPUP_PAGE, stateOf } from '../sign-in-window';

/** A popup that reads as closed may only have been cut off by the provider, so only the user gives up. */
export async function signInByPopup(begun: Promise<string>, signal: AbortSignal): Promise<string> {
  // At once, since a browser allows a popup only while it handles the click.
  const popup = window.open('about:blank', '_blank', 'popup,width=520,height=680');
  const channel = new BroadcastChannel(ANSWER_CHANNEL);
  try {
    const state = await begun;
    if (!popup)
      throw new Error('The browser has blocked the sign-in window. Allow pop-ups here, and try again.');
    signal.throwIfAborted();
    popup.location.replace(new URL(`${POPUP_PAGE}?state=${state}`, location.origin));
    // The provider's page must not be able to send the workbook's tab elsewhere.
    popup.opener = null;
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason as Error));
      // Every tab of this browser hears every answer.
      channel.onmessage = ({ data }: MessageEvent<string>) => stateOf(data) === state && resolve(data);
    });
  } finally {
    channel.close();
    popup?.close();
  }
}
