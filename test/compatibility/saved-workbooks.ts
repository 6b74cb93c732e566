import type { Page } from 'playwright-core';
import type { HostWindow } from '../office-host/page/main';

declare const window: HostWindow;

/** A record of the browser's IndexedDB, with its one Map as entries. */
export interface BrowserRecord {
  key: [serverId: string, userId: string, opening: number];
  format: number;
  content: { snapshot: { sheets: object }; state: [string, string][] };
}

export const savedInExcel = (page: Page) => page.evaluate(() => window.officeHost.save());

/** The latest record, after putting this one in place of all, if one is given. */
export function savedInBrowser(page: Page, replacement?: BrowserRecord) {
  return page.evaluate(async (record) => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open('tieline');
    opening.onupgradeneeded = () => opening.result.createObjectStore('workbooks');
    const database = await result(opening);
    const store = database.transaction('workbooks', 'readwrite').objectStore('workbooks');
    if (record) {
      const { key, format, content } = record;
      store.clear();
      store.put({ format, content: { ...content, state: new Map(content.state) } }, key);
    }
    const cursor = (await result(store.openCursor(null, 'prev')))!;
    const { format, content } = cursor.value as BrowserRecord;
    database.close();
    return {
      key: cursor.key as BrowserRecord['key'],
      format,
      content: { ...content, state: [...content.state] },
    };
  }, replacement);
}
