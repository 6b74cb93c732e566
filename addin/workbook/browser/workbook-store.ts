import type { IWorkbookData } from '@univerjs/presets';
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { WorkbookOwner } from '../host';

const FORMAT = 1;
const NEWER =
  'A newer Tieline saved your own in this browser. That one is left as it is, until the server is upgraded';

export interface WorkbookContent {
  readonly snapshot: Partial<IWorkbookData>;
  /** Univer leaves it out of its snapshot. */
  readonly activeSheetId?: string;
  /** JSON by key. */
  readonly state: ReadonlyMap<string, string>;
}

/** Each opening of a workbook has a record of its own, so a tab can never overwrite a later tab's work. */
type Key = [serverId: string, userId: string, opening: number];

interface Schema extends DBSchema {
  workbooks: { key: Key; value: { format: number; content: WorkbookContent | null } };
}

export interface StoredWorkbook {
  /** `null` the first time. */
  readonly content: WorkbookContent | null;
  save(content: WorkbookContent): Promise<void>;
  close(): void;
}

/** Takes over the owner's latest record, and returns the key that is now ours. */
async function claim(
  database: IDBPDatabase<Schema>,
  { serverId, userId }: WorkbookOwner,
): Promise<{ key: Key; content: WorkbookContent | null }> {
  const owned = IDBKeyRange.bound([serverId, userId, 0], [serverId, userId, Infinity]);
  const { store, done } = database.transaction('workbooks', 'readwrite');
  const latest = await store.openCursor(owned, 'prev');
  if (latest && latest.value.format > FORMAT) throw new Error(NEWER);
  const key: Key = [serverId, userId, (latest?.key[2] ?? 0) + 1];
  const content = latest?.value.content ?? null;
  await Promise.all([store.delete(owned), store.put({ format: FORMAT, content }, key), done]);
  return { key, content };
}

/** One tab at a time has an owner's workbook: the one that opened it last. The others hear `onTakenOver`. */
export async function openStoredWorkbook(
  owner: WorkbookOwner,
  onTakenOver: () => void,
): Promise<StoredWorkbook> {
  const database = await openDB<Schema>('tieline', 1, {
    upgrade: (created) => created.createObjectStore('workbooks'),
  }).catch((error: unknown) => {
    throw error instanceof DOMException && error.name === 'VersionError' ? new Error(NEWER) : error;
  });
  const { key, content } = await claim(database, owner).catch((error: unknown) => {
    database.close();
    throw error;
  });
  const later = IDBKeyRange.bound(key, [key[0], key[1], Infinity], true);
  const channel = new BroadcastChannel(`tieline-workbook ${JSON.stringify(key.slice(0, 2))}`);
  channel.onmessage = ({ data }: MessageEvent<number>) => {
    if (data > key[2]) onTakenOver();
  };
  channel.postMessage(key[2]);

  return {
    content,
    async save(next) {
      const transaction = database.transaction('workbooks', 'readwrite');
      const { store, done } = transaction;
      const requests = Promise.all([
        store.count(later),
        store.put({ format: FORMAT, content: next }, key),
        done,
      ]);
      // Without this the browser waits for the page's answer, which a page that is reloading never gives.
      transaction.commit();
      // The message is missed when two tabs open at the same moment.
      if ((await requests)[0] > 0) onTakenOver();
    },
    close() {
      channel.close();
      database.close();
    },
  };
}
