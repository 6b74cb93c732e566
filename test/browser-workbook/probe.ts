// The entry of the page under test: the browser host, with a pane and cell functions that a test can steer.
import {
  Button,
  Dialog,
  DialogSurface,
  DialogTitle,
  DialogTrigger,
  FluentProvider,
  webLightTheme,
} from '@fluentui/react-components';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { openPage } from '../../addin/page';
import { createBrowserHost } from '../../addin/workbook/browser/browser-host';
import { FunctionError, type CellFunction, type FunctionValue } from '../../addin/workbook/cell-function';
import type { Host, WorkbookOwner } from '../../addin/workbook/host';
import type { Workbook, WorkbookEvent } from '../../addin/workbook/workbook';

export interface Probe {
  host: Host;
  workbook: Workbook;
  events: WorkbookEvent[];
  /** The live streams, by their argument. */
  streams: Map<unknown, (value: FunctionValue) => void>;
  open(owner: WorkbookOwner | null): Promise<void>;
}

declare global {
  const probe: Probe;
}

const streams: Probe['streams'] = new Map();

const functions: CellFunction[] = [
  {
    id: 'ARGUMENTS',
    description: 'Shows what a function is given.',
    parameters: [
      { name: 'cells', description: 'Any range at all.', range: true },
      { name: 'cell', description: 'One cell.', optional: true },
      { name: 'last', description: 'Another cell.', optional: true },
    ],
    spills: false,
    call: (args) => JSON.stringify(args),
  },
  {
    id: 'SLOW_TABLE',
    description: 'Spills, after a wait.',
    parameters: [{ name: 'first', description: 'The first cell.' }],
    spills: true,
    call: async ([first]) => {
      await new Promise((resolve) => setTimeout(resolve, 700));
      return [
        [Number(first), '007', true],
        ['', '#N/A', 0],
      ];
    },
  },
  {
    id: 'NO_PRICE',
    description: 'Always fails.',
    parameters: [],
    spills: false,
    call: () => Promise.reject(new FunctionError('#N/A', 'The auction is still open.')),
  },
  {
    id: 'LIVE',
    description: 'Streams.',
    parameters: [{ name: 'topic', description: 'What to follow.' }],
    spills: false,
    stream: ([topic], emit) => {
      streams.set(topic, emit);
      emit('first');
      return () => streams.delete(topic);
    },
  },
];

function pane() {
  const dialog = h(Dialog, {
    children: [
      h(DialogTrigger, { key: 'trigger' }, h(Button, null, 'Submit')),
      h(DialogSurface, { key: 'surface' }, h(DialogTitle, null, 'Confirm'), h(Button, null, 'Yes')),
    ],
  });
  const field = h('input', { 'aria-label': 'Name', autoFocus: true });
  return h(FluentProvider, { theme: webLightTheme }, h('main', null, h('h1', null, 'Pane'), field, dialog));
}

function start(host: Host) {
  host.registerFunctions(functions);
  createRoot(host.paneElement).render(pane());
  const state: Partial<Probe> = {
    host,
    streams,
    async open(owner) {
      const events: WorkbookEvent[] = [];
      const workbook = await host.openWorkbook(owner);
      workbook.subscribe((event) => events.push(event));
      Object.assign(state, { workbook, events });
    },
  };
  Object.assign(window, { probe: state });
}

void openPage({ createHost: createBrowserHost, start, remedy: { text: 'Try again', href: '/workbook' } });
