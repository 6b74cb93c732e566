import type { FileLink } from '../../../shared/api/files';
import { useHost } from '../context';

/** Gives the function that saves what a file route has answered: `saveFile(await call('getInvoicePdf', …))`. */
export function useSaveFile(): (link: FileLink) => void {
  const host = useHost();
  return ({ path }) => host.download(window.location.origin + path);
}
