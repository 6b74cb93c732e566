import './page.css';
import { API_BASE } from '../shared/api/route';

export function say(textContent: string): void {
  Object.assign(document.getElementById('status') ?? {}, { textContent });
}

/** With a bare fetch, since the API client would make these two pages many times larger. */
export async function goToProvider(state: string): Promise<void> {
  try {
    const query = new URLSearchParams({ state }).toString();
    const response = await fetch(`${API_BASE}/provider-sign-ins/authorization?${query}`);
    const { url, detail = '' } = (await response.json()) as { url?: string; detail?: string };
    if (url) location.replace(url);
    else say(detail);
  } catch {
    say('The server cannot be reached. Close this window and try again.');
  }
}
