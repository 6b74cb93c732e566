// The first and the last page of the Office dialog. Office wants both on the pane's own origin.
import { goToProvider, say } from '../../sign-in-page';
import { DIALOG_ANSWER_KEY, stateOf } from '../sign-in-window';

async function run(): Promise<void> {
  await Office.onReady();
  const [state, answer] = [stateOf(location.href), sessionStorage.getItem(DIALOG_ANSWER_KEY)];
  sessionStorage.setItem(DIALOG_ANSWER_KEY, '');
  if (state === null && answer) Office.context.ui.messageParent(answer);
  else await goToProvider(state ?? '');
}

run().catch(() => say('This window cannot reach Excel. Close it and try again.'));
