import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import coreTexts from '@univerjs/preset-sheets-core/locales/en-US';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import validationTexts from '@univerjs/preset-sheets-data-validation/locales/en-US';
import { UniverSheetsFilterPreset } from '@univerjs/preset-sheets-filter';
import '@univerjs/preset-sheets-filter/lib/index.css';
import filterTexts from '@univerjs/preset-sheets-filter/locales/en-US';
import { UniverSheetsSortPreset } from '@univerjs/preset-sheets-sort';
import '@univerjs/preset-sheets-sort/lib/index.css';
import sortTexts from '@univerjs/preset-sheets-sort/locales/en-US';
import { createUniver, LifecycleService, LifecycleStages, LocaleType, mergeLocales } from '@univerjs/presets';
import type { OfficeHostOptions } from '../options';
import { Book } from './book';
import type { Metadata } from './custom-functions';
import { OfficeHost } from './office-host';

export interface HostWindow {
  officeHost: OfficeHost;
  startOfficeHost: typeof startOfficeHost;
}

async function fetchMetadata(paneUrl: string, { functionsUrl = '/functions.json' }: OfficeHostOptions) {
  if (functionsUrl === null) return { functions: [] };
  const response = await fetch(new URL(functionsUrl, paneUrl));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return (await response.json()) as Metadata;
}

async function startOfficeHost(paneUrl: string, options: OfficeHostOptions): Promise<void> {
  const metadata = await fetchMetadata(paneUrl, options);
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: {
      [LocaleType.EN_US]: mergeLocales(
        coreTexts as Record<string, string>,
        validationTexts,
        filterTexts,
        sortTexts,
      ),
    },
    presets: [
      UniverSheetsCorePreset({ container: 'grid', toolbar: false, sheets: { disableForceStringMark: true } }),
      UniverSheetsDataValidationPreset(),
      UniverSheetsFilterPreset(),
      UniverSheetsSortPreset(),
    ],
  });
  const injector = univer.__getInjector();
  const book = new Book(univerAPI, injector, options);
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  Object.assign(window, { univerAPI, officeHost: new OfficeHost(book, metadata) });
}

Object.assign(window, { startOfficeHost });
