import { HostError } from './host-error';

// The protocol is not documented. It is that of the pinned version of office.js.

interface Call {
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments?: unknown[]; readonly ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Call {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId?: number;
}

interface Action extends Call {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface BatchRequest {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Record<number, ObjectPath>;
}

export interface BatchResponse {
  readonly Error?: { readonly Code: string; readonly Message: string; readonly ActionIndex?: number };
  readonly Results?: unknown[];
  readonly ProcessedResults?: { readonly Results: unknown[] };
  readonly TraceIds?: number[];
}

export interface ObjectModel {
  readonly workbook: object;
  readonly services: object;
  /** Objects that office.js asked to keep between batches. */
  readonly kept: Map<string, object>;
  /** Resolves when formulas are up to date. */
  settled(): Promise<void>;
  /** For the host's own gaps and faults, which the add-in might take for Excel's and swallow. */
  report(problem: string): void;
}

const PATH = { global: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

type Members = Record<string, unknown>;

function withMember(target: unknown, name: string): Members {
  if (typeof target === 'object' && target !== null && name in target) return target as Members;
  throw new Error(`The Office test host does not imitate ${name}.`);
}

function invoke(target: unknown, name: string, args: unknown[]): unknown {
  return (withMember(target, name)[name] as (...args: unknown[]) => unknown).apply(target, args);
}

const referenceIds = new WeakMap<object, string>();

function identity(target: Members): Members {
  return { Id: target.Id, Index: target.Index, _ReferenceId: referenceIds.get(target) };
}

function query(target: Members, paths: readonly string[]): Members {
  if (paths.length === 0) throw new Error('A load must name its properties.');
  if ('items' in target) {
    const itemPaths = paths.map((path) => path.replace(/^items\//, ''));
    return { _Items: (invoke(target, 'items', []) as Members[]).map((item) => query(item, itemPaths)) };
  }
  const answer = identity(target);
  for (const path of paths) {
    const [first = '', ...rest] = path.split('/');
    const name = first.charAt(0).toUpperCase() + first.slice(1);
    const value = withMember(target, name)[name];
    answer[name] =
      rest.length > 0 ? { ...(answer[name] as object), ...query(value as Members, [rest.join('/')]) } : value;
  }
  return answer;
}

/** Runs one batch. It is no transaction: what came before a failing action stays done. */
export class BatchExecutor {
  private readonly objects = new Map<number, Promise<Members | null>>();

  constructor(
    private readonly model: ObjectModel,
    private readonly request: BatchRequest,
  ) {}

  async run(): Promise<BatchResponse> {
    const Results: unknown[] = [];
    const TraceIds: number[] = [];
    await this.model.settled();
    for (const [ActionIndex, action] of this.request.Actions.entries()) {
      try {
        if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
        const Value = action.ActionType === ACTION.trace ? null : await this.perform(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof HostError)) this.model.report(String(error));
        const Code = error instanceof HostError ? error.code : 'TestHostFailure';
        return {
          Error: { Code, Message: (error as Error).message, ActionIndex },
          ProcessedResults: { Results },
          TraceIds,
        };
      }
    }
    return { Results, TraceIds };
  }

  private async perform(action: Action): Promise<unknown> {
    if (action.ActionType === ACTION.query) await this.model.settled();
    const target = await this.resolve(action.ObjectPathId);
    const args = await this.argumentsOf(action);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return target && identity(target);
      case ACTION.query:
        return target && query(target, action.QueryInfo?.Select ?? []);
      case ACTION.method:
        return this.call(target, action.Name, args);
      case ACTION.setProperty:
        withMember(target, action.Name)[action.Name] = args[0];
        return undefined;
      default:
        throw new Error(`The Office test host does not imitate actions of type ${action.ActionType}.`);
    }
  }

  private call(target: Members | null, name: string, args: unknown[]): unknown {
    const { kept } = this.model;
    if (name === '_RemoveReference') return void kept.delete(args[0] as string);
    if (name === '_GetObjectByReferenceId') return kept.get(args[0] as string);
    if (name !== '_KeepReference') return invoke(target, name, args);
    if (target && !referenceIds.has(target)) {
      referenceIds.set(target, crypto.randomUUID());
      kept.set(referenceIds.get(target)!, target);
    }
    return undefined;
  }

  private async argumentsOf({ ArgumentInfo }: Call): Promise<unknown[]> {
    const args = [...(ArgumentInfo?.Arguments ?? [])];
    for (const [index, id] of (ArgumentInfo?.ReferencedObjectPathIds ?? []).entries()) {
      if (id) args[index] = await this.resolve(id);
    }
    return args;
  }

  private resolve(id: number): Promise<Members | null> {
    if (!this.objects.has(id))
      this.objects.set(id, this.follow(this.request.ObjectPaths[id]!) as Promise<Members>);
    return this.objects.get(id)!;
  }

  private async follow(path: ObjectPath): Promise<unknown> {
    const parent = path.ParentObjectPathId ? await this.resolve(path.ParentObjectPathId) : null;
    const args = await this.argumentsOf(path);
    switch (path.ObjectPathType) {
      case PATH.global:
        return this.model.workbook;
      case PATH.service:
        return withMember(this.model.services, path.Name)[path.Name];
      case PATH.method:
        return this.call(parent, path.Name, args);
      case PATH.property:
        return withMember(parent, path.Name)[path.Name];
      case PATH.indexer:
        return invoke(parent, 'GetItem', args);
      case PATH.reference:
        return this.model.kept.get(path.Name);
      case PATH.null:
        return null;
      default:
        throw new Error(`The Office test host does not imitate object paths of type ${path.ObjectPathType}.`);
    }
  }
}
