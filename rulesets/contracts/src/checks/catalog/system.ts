import { entryOf, groupBy, isObject, printValue, type CatalogEntry, type JsonObject } from '@asynclint/rules';
import { basename } from 'node:path';
import { applicationOf } from '../flows/application.js';
import { textOf } from '../flows/entries.js';
import type { Application, Direction, Flow } from '../flows/flow.js';

export interface Service {
  readonly root: JsonObject;
  readonly file: string;
  readonly application: Application;
  /** The title in quotes, for a message. */
  readonly label: string;
}

/** One end of a connection. */
export interface Endpoint {
  readonly service: Service;
  readonly flow: Flow;
  /** What the other end must share: the address pattern, or for a dynamic reply that of its request. */
  readonly meeting: string | undefined;
  /** For a reply, where it would meet the other end if it were dynamic. */
  readonly request: string | undefined;
}

/** The services of a run, in the order of their files. */
export function servicesOf(entries: unknown): Service[] {
  return (entries as CatalogEntry[])
    .flatMap(({ value: root, context }) => {
      const file = context.document.source;
      return isObject(root)
        ? {
            root,
            file,
            application: applicationOf(root, context.settings.pointOfView),
            label: printValue(textOf(entryOf(root.info, 'title')) ?? basename(file)),
          }
        : [];
    })
    .sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
}

export function endpointsOf(services: readonly Service[], direction: Direction): Endpoint[] {
  return services.flatMap((service) =>
    service.application.operations.flatMap((operation) => {
      const { pattern } = operation.channel;
      const flow = operation.direction === direction ? operation : operation.reply;
      // No address starts with a NUL, so a dynamic reply meets only the replies to the same request.
      const request = flow === operation.reply && pattern !== undefined ? `\0${pattern}` : undefined;
      return flow ? { service, flow, meeting: flow.channel?.pattern ?? request, request } : [];
    }),
  );
}

/** The replies with an address whose other end is dynamic, and so may be at any address. */
export function withDynamicEnd(endpoints: readonly Endpoint[], others: readonly Endpoint[]): Endpoint[] {
  const dynamic = new Set(others.flatMap(({ meeting, request }) => (meeting === request ? (request ?? []) : [])));
  return endpoints.filter(
    ({ meeting, request }) => request !== undefined && meeting !== request && dynamic.has(request),
  );
}

export const byMeeting = (endpoints: readonly Endpoint[]): Map<string, Endpoint[]> =>
  groupBy(endpoints, ({ meeting }) => meeting);
