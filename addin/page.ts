import './page.css';
import type { Host } from './workbook/host';

interface Page {
  createHost(root: HTMLElement): Promise<Host>;
  start(host: Host): void;
  /** Offered beside the reason when the page cannot start. */
  readonly remedy: { readonly text: string; readonly href: string };
}

function failureNotice(error: unknown, remedy: Page['remedy']): HTMLElement {
  const heading = Object.assign(document.createElement('h1'), { textContent: 'Tieline cannot start' });
  const reason = Object.assign(document.createElement('p'), {
    role: 'alert',
    textContent: error instanceof Error ? error.message : String(error),
  });
  const link = Object.assign(document.createElement('a'), remedy);
  const notice = Object.assign(document.createElement('main'), { className: 'page-message' });
  notice.append(heading, reason, link);
  return notice;
}

export async function openPage(page: Page): Promise<void> {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no element with the id "root".');
  try {
    page.start(await page.createHost(root));
  } catch (error) {
    root.replaceChildren(failureNotice(error, page.remedy));
  }
}
