import type { BatchRecord, SavedWorkbook } from '../options';
import { BatchExecutor, type BatchRequest, type BatchResponse } from './batch-executor';
import type { Book } from './book';
import { pause } from './calculation';
import { CustomFunctionBridge, type Metadata } from './custom-functions';
import { Dialog } from './dialog';
import { Events } from './events';
import { workbookObject } from './workbook-objects';

const EXECUTE_BATCH = 93;
const SETTINGS_EVENT = 1;
const MESSAGE_EVENT = 33;
const DIALOG_EVENT = 10;
const STATUS = { success: 0, notSupported: 5000, invalidInContext: 5004 };
const DELAY_FOR_CELL_EDIT = 64;
const PAYLOAD_LIMIT_BYTES = 5_000_000;

const THEMES = {
  light: { bodyBackgroundColor: 0xe6e6e6, bodyForegroundColor: 0x262626 },
  dark: { bodyBackgroundColor: 0x262626, bodyForegroundColor: 0xf0f0f0 },
};

/** The pane's window, as far as the host looks into it. */
interface PaneWindow {
  readonly OfficeExtension?: { readonly CommonUtility: { _doApiNotSupportedCheck: boolean } };
}

type Reply = (answer: unknown) => void;

/** office.js expects the arrays of COM. */
function safeArray(items: unknown[]) {
  return { toArray: () => items };
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

function refusal(Code: string, Message: string): BatchResponse {
  return { Error: { Code, Message } };
}

/** The Excel behind `window.external`, which is how office.js talks to Excel for Windows. */
export class OfficeHost {
  readonly batches: BatchRecord[] = [];
  readonly problems: string[] = [];
  readonly functions: CustomFunctionBridge;
  readonly dialog = new Dialog();
  isDark: boolean;
  private readonly events: Events;
  private readonly kept = new Map<string, object>();
  private settings: Map<string, string>;
  private raiseSettingsChanged?: () => void;
  private lastBatch: Promise<unknown> = Promise.resolve();
  private pane?: PaneWindow;

  constructor(
    readonly book: Book,
    metadata: Metadata,
  ) {
    this.settings = new Map(Object.entries(book.options.workbook?.settings ?? {}));
    this.isDark = Boolean(book.options.darkTheme);
    this.events = new Events(book);
    this.functions = new CustomFunctionBridge(book, this.events, metadata);
  }

  save(): SavedWorkbook {
    return { ...this.book.save(), settings: Object.fromEntries(this.settings) };
  }

  /** Called by each new document in the pane, before any of its own scripts. */
  connect(pane: PaneWindow) {
    this.events.reset();
    this.functions.reset();
    this.kept.clear();
    this.raiseSettingsChanged = undefined;
    const connection = (this.pane = {
      get OfficeExtension() {
        return pane.OfficeExtension;
      },
    });
    return {
      GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$3',
      GetLoggingAllowed: () => false,
      GetContext: () => this.context(connection),
      Execute: (method: number, [message]: [unknown[]], reply: Reply) => {
        if (method === EXECUTE_BATCH)
          void this.receive(connection, message[4] as string, message[6] as number, reply);
        else {
          this.report(`The Office test host does not imitate method ${method} of the common API.`);
          reply(safeArray([STATUS.notSupported]));
        }
      },
      RegisterEvent: (
        event: number,
        target: string,
        raise: (event: number, args: unknown) => void,
        reply: Reply,
      ) => {
        if (event === DIALOG_EVENT) {
          const { url } = JSON.parse(target) as { url: string };
          reply(this.dialog.show(url, (args) => raise(event, safeArray(args))));
          return;
        }
        if (event === MESSAGE_EVENT)
          this.events.receivers.push((messages) => raise(event, safeArray(messages)));
        if (event === SETTINGS_EVENT) this.raiseSettingsChanged = () => raise(event, safeArray([]));
        reply(STATUS.success);
      },
      UnregisterEvent: (event: number, _target: string, reply: Reply) => {
        if (event === DIALOG_EVENT) this.dialog.close();
        reply(STATUS.success);
      },
    };
  }

  /** Called by each document of the pane's origin in the dialog. It gets no workbook. */
  connectDialog() {
    return {
      GetHostInfo: () => 'Excel$Win32$16.01$en-US$$isDialog$disableLogging$0',
      GetLoggingAllowed: () => false,
      GetContext: () => this.context({}),
      MessageParent: (message: string) => this.dialog.messageParent(message),
    };
  }

  /** The pane's copy of the settings stays as it was, and its next save replaces them all. */
  saveSettingAsCoAuthor(key: string, value: unknown): void {
    this.settings.set(key, JSON.stringify(value));
    this.raiseSettingsChanged?.();
  }

  private context({ OfficeExtension }: PaneWindow) {
    // office.js then throws on any member that is newer than the API set declared below.
    if (OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    const { excelApi = '1.12', canDelay = true, readOnly } = this.book.options;
    const sets = { excelapi: excelApi, sharedruntime: '1.1', customfunctions: '1.7', settings: '1.1' };
    const facts = {
      AppType: 1,
      SolutionRef: 'tieline',
      AppVersionMajor: 16,
      AppVersionMinor: 1,
      AppUILocale: 'en-US',
      AppDataLocale: 'en-US',
      DocUrl: '',
      AppCapabilities: readOnly ? 1 : 0,
      ActivationMode: 1,
      ControlIntegrationLevel: 0,
      SolutionToken: '',
      SupportedMatrix: JSON.stringify({ ...sets, ...(canDelay && { delayforcelledit: '1.1' }) }),
    };
    return {
      ...Object.fromEntries(Object.entries(facts).map(([name, fact]) => [`Get${name}`, () => fact])),
      GetOfficeThemeInfo: () => JSON.stringify(this.isDark ? THEMES.dark : THEMES.light),
      GetSettings: () => ({
        Read: (keys: string[], values: string[]) => {
          keys.push(...this.settings.keys());
          values.push(...this.settings.values());
        },
        Write: (keys: string[], values: string[]) => {
          this.book.checkWritable();
          this.settings = new Map(keys.map((key, index) => [key, values[index]!]));
        },
      }),
    };
  }

  private async receive(connection: PaneWindow, body: string, flags: number, reply: Reply): Promise<void> {
    const isEditing = () => this.book.isEditing || this.book.grid.isCellEditing();
    await pause(0);
    while (flags & DELAY_FOR_CELL_EDIT && isEditing()) await pause(20);
    if (connection !== this.pane) return;
    if (isEditing() && this.book.options.cellEditCode !== 'InvalidOperation') {
      reply(safeArray([STATUS.invalidInContext]));
      return;
    }
    const answer = isEditing()
      ? Promise.resolve(JSON.stringify(refusal('InvalidOperation', 'Excel is in cell-editing mode.')))
      : this.lastBatch.then(() => this.execute(body));
    this.lastBatch = Promise.all([this.lastBatch, answer]);
    reply(safeArray([STATUS.success, 200, [], await answer]));
  }

  private async execute(body: string): Promise<string> {
    const request = JSON.parse(body) as BatchRequest;
    const requestBytes = byteLength(body);
    let response =
      requestBytes > PAYLOAD_LIMIT_BYTES
        ? refusal('RequestPayloadSizeLimitExceeded', 'The request payload size has exceeded the limit.')
        : await new BatchExecutor(this.objectModel(), request).run();
    const responseBytes = byteLength(JSON.stringify(response));
    if (responseBytes > PAYLOAD_LIMIT_BYTES) {
      response = refusal(
        'ResponsePayloadSizeLimitExceeded',
        'The response payload size has exceeded the limit.',
      );
    }
    const isCleanUp = request.Actions.some(({ Name }) => Name === '_RemoveReference');
    this.batches.push({ requestBytes, responseBytes, isCleanUp, errorCode: response.Error?.Code });
    return JSON.stringify(response);
  }

  private objectModel() {
    return {
      workbook: workbookObject(this.book, this.events, () => this.functions.isAwaiting),
      services: {
        'Microsoft.InternalService.AddinInternalService': { NotifyActionHandlerReady: () => undefined },
        'Microsoft.ExcelServices.CustomFunctions': this.functions.service,
      },
      kept: this.kept,
      settled: () => this.book.calculation.settled(),
      report: (problem: string) => this.report(problem),
    };
  }

  private report(problem: string): void {
    this.problems.push(problem);
    console.error(problem);
  }
}
