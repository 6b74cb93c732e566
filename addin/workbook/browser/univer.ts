import { CalculationMode, UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import coreLocale from '@univerjs/preset-sheets-core/locales/en-US';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import validationLocale from '@univerjs/preset-sheets-data-validation/locales/en-US';
import { UniverSheetsFilterPreset } from '@univerjs/preset-sheets-filter';
import filterLocale from '@univerjs/preset-sheets-filter/locales/en-US';
import { UniverSheetsSortPreset } from '@univerjs/preset-sheets-sort';
import sortLocale from '@univerjs/preset-sheets-sort/locales/en-US';
import {
  createUniver,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  type FUniver,
  type ILanguagePack,
  type Injector,
} from '@univerjs/presets';
import '@univerjs/preset-sheets-core/lib/index.css';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import '@univerjs/preset-sheets-filter/lib/index.css';
import '@univerjs/preset-sheets-sort/lib/index.css';

declare global {
  interface Window {
    /** Univer's facade, for scripts and tests that act as the user. */
    univerAPI: FUniver;
  }
}

export interface Spreadsheet {
  readonly api: FUniver;
  /** For what the facade cannot do, such as a write that is not the user's to undo. */
  readonly services: Injector;
}

const languagePacks = [coreLocale, validationLocale, filterLocale, sortLocale] as ILanguagePack[];

export function startSpreadsheet(container: HTMLElement, darkMode: boolean): Spreadsheet {
  const { univer, univerAPI } = createUniver({
    darkMode,
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(languagePacks) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: 'simple',
        // The pane has the keyboard first. See keyboard.ts.
        disableAutoFocus: true,
        // Spilled cells and live values are not stored.
        formula: { initialFormulaComputing: CalculationMode.FORCED },
        // Labels such as 01:00 are text on purpose.
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
      }),
      UniverSheetsFilterPreset(),
      UniverSheetsSortPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  window.univerAPI = univerAPI;
  return { api: univerAPI, services: univer.__getInjector() };
}

/** Univer neither calculates nor scrolls until it has drawn its first workbook. */
export function firstDrawn({ services }: Spreadsheet): Promise<void> {
  return services.get(LifecycleService).onStage(LifecycleStages.Rendered);
}
