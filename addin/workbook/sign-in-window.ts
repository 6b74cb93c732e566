// What the pane and the two pages of its sign-in window agree on.

export const POPUP_PAGE = '/sign-in.html';
export const DIALOG_PAGE = '/sign-in-dialog.html';
/** Not `window.opener`, which a provider's Cross-Origin-Opener-Policy cuts. */
export const ANSWER_CHANNEL = 'tieline.sign-in';
/** In an Office dialog's session storage: empty while the provider has the user, and then its answer. */
export const DIALOG_ANSWER_KEY = 'tieline.sign-in-answer';

export function stateOf(address: string): string | null {
  return new URL(address).searchParams.get('state');
}
