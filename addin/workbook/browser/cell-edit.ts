import {
  DeviceInputEventType,
  IEditorBridgeService,
  SetCellEditVisibleOperation,
} from '@univerjs/preset-sheets-core';
import type { Spreadsheet } from './univer';

export function isEditingCell({ services }: Spreadsheet): boolean {
  return services.get(IEditorBridgeService).isVisible().visible;
}

/** Keeps what the user has typed, as a click on another cell would, but leaves the selection where it is. */
export function commitCellEdit({ api, services }: Spreadsheet): void {
  const editor = services.get(IEditorBridgeService);
  const { visible, unitId } = editor.isVisible();
  if (!visible) return;
  editor.disableForceKeepVisible();
  const closed = { visible: false, eventType: DeviceInputEventType.PointerDown, unitId };
  api.syncExecuteCommand(SetCellEditVisibleOperation.id, closed);
}

export function cellEditEnded({ services }: Spreadsheet): Promise<void> {
  return new Promise((resolve) => {
    const subscription = services.get(IEditorBridgeService).visible$.subscribe(({ visible }) => {
      if (visible) return;
      // Univer stores the typed value just after it closes the editor.
      setTimeout(() => {
        subscription.unsubscribe();
        resolve();
      });
    });
  });
}
