// Where a popup begins, and where every provider sends the user back. No script of anyone else's sees that address.
import { goToProvider, say } from './sign-in-page';
import {
  ANSWER_CHANNEL,
  DIALOG_ANSWER_KEY,
  DIALOG_PAGE,
  POPUP_PAGE,
  stateOf,
} from './workbook/sign-in-window';

const { href, pathname } = location;
if (pathname === POPUP_PAGE) {
  void goToProvider(stateOf(href) ?? '');
} else if (sessionStorage.getItem(DIALOG_ANSWER_KEY) === null) {
  history.replaceState(null, '', pathname);
  new BroadcastChannel(ANSWER_CHANNEL).postMessage(href);
  say('You can close this window, and go on in the pane.');
  window.close();
} else {
  sessionStorage.setItem(DIALOG_ANSWER_KEY, href);
  location.replace(DIALOG_PAGE);
}
