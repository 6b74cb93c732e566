import { WorkbookError } from '../workbook';
import { READ_ONLY } from './failure';

/**
 * Each pane has its own copy of the settings, and a save replaces them all. Only Excel on the web tells of a
 * co-author's save. A refresh without cause is reported to lose settings, so there is none.
 */
export function followCoAuthors(): void {
  const { settings } = Office.context.document;
  settings.addHandlerAsync(Office.EventType.SettingsChanged, () => settings.refreshAsync());
}

export function loadState(key: string): unknown {
  const stored: unknown = Office.context.document.settings.get(key);
  try {
    return typeof stored === 'string' ? JSON.parse(stored) : null;
  } catch {
    return null;
  }
}

/** Stored as text, because the settings would keep and hand back the caller's own object. */
export function saveState(key: string, value: unknown): Promise<void> {
  const { settings, mode } = Office.context.document;
  return new Promise((resolve, reject) => {
    settings.set(key, JSON.stringify(value ?? null));
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else if (mode === Office.DocumentMode.ReadOnly) reject(new WorkbookError('read-only', READ_ONLY));
      else {
        const message =
          'Excel could not store the links of the sheets in this workbook. Save it, then try again.';
        reject(new WorkbookError('storage-failed', message, { cause: error }));
      }
    });
  });
}
