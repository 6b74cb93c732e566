import { useEffect, useState } from 'react';
import { LINK_FRAGMENT } from '../../../shared/api/passwords';

function codeInAddress(): string | null {
  const { hash } = window.location;
  return hash.startsWith(LINK_FRAGMENT) ? hash.slice(LINK_FRAGMENT.length) : null;
}

/** The code of the link that opened the page. It is taken out of the address, where it could be seen or bookmarked. */
export function useLinkInAddress(): [string | null, (code: string | null) => void] {
  const [code, setCode] = useState(codeInAddress);
  useEffect(() => {
    const remove = (): void => {
      if (codeInAddress() === null) return;
      // Office.js takes `replaceState` off the page's `history`.
      History.prototype.replaceState.call(history, null, '', location.pathname + location.search);
    };
    // A link pasted into a tab that already shows the workbook loads no new page.
    const take = (): void => {
      const found = codeInAddress();
      if (found !== null) setCode(found);
      remove();
    };
    remove();
    window.addEventListener('hashchange', take);
    return () => window.removeEventListener('hashchange', take);
  }, []);
  return [code, setCode];
}
