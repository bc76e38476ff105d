import { nounOf, type Kind } from '@asynclint/asyncapi';
import {
  entriesAt,
  entryOf,
  extentOf,
  isContainer,
  valueAt,
  type Document,
  type Place,
  type SourceFile,
} from '@asynclint/document';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver/node';
import { declarationOf, settingOf, slotAt } from '../reading/objects.js';
import { rangeAt } from './navigator.js';

const ICONS: Partial<Record<Kind, SymbolKind>> = {
  Server: SymbolKind.Package,
  Channel: SymbolKind.Interface,
  Operation: SymbolKind.Method,
  Message: SymbolKind.Event,
  Schema: SymbolKind.Struct,
  MultiFormatSchema: SymbolKind.Struct,
  Parameter: SymbolKind.Variable,
  SecurityScheme: SymbolKind.Key,
};

const DEEPEST = 12;

function detailOf(value: unknown): string | undefined {
  const details = ['$ref', 'address', 'action', 'host', 'url', 'name', 'type'].map((field) => entryOf(value, field));
  return details.find((each) => typeof each === 'string');
}

/** A name that the author chose, and what it names. */
function namedKindAt(place: Place, document: Document): Kind | undefined {
  const setting = settingOf(place, document);
  if (!setting) return declarationOf(valueAt(place), document)?.kind;
  const slot = slotAt(setting, document);
  return slot?.shape === 'map' ? slot.kind : undefined;
}

/** The objects, maps and names of a file, as a tree. Fields with a plain value are left out. */
export function outlineOf(file: SourceFile, document: Document, place: Place = file.root, depth = 0): DocumentSymbol[] {
  return entriesAt(place).flatMap((entry): DocumentSymbol | [] => {
    const [value, named] = [valueAt(entry), namedKindAt(entry, document)];
    const children = depth < DEEPEST ? outlineOf(file, document, entry, depth + 1) : [];
    if (!named && (!isContainer(value) || (Array.isArray(value) && children.length === 0))) return [];
    const kind = named ?? declarationOf(value, document)?.kind;
    const [range, key] = [extentOf(entry), rangeAt({ place: entry, onKey: true })];
    return {
      name: String(entry.key).trim() || '""',
      detail: detailOf(value),
      kind: kind ? (ICONS[kind] ?? SymbolKind.Object) : SymbolKind.Namespace,
      range,
      selectionRange: typeof entry.key === 'number' ? { start: range.start, end: range.start } : key,
      children,
    };
  });
}

export interface Name {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly containerName: string;
  readonly source: string;
  readonly range: DocumentSymbol['range'];
}

/** The servers, channels, operations and components of a document, in all its files. */
export function namesIn(document: Document): Name[] {
  const below = (place: Place, depth: number): Name[] =>
    entriesAt(place).flatMap((entry) => {
      const named = place.key === 'properties' ? undefined : namedKindAt(entry, document);
      const operationId = entryOf(valueAt(entry), 'operationId');
      const [name, kind] =
        typeof operationId === 'string' ? [operationId, 'Operation' as const] : [String(entry.key), named];
      const inner = depth > 0 ? below(entry, depth - 1) : [];
      const isLocalAlias = depth === 0 && entryOf(valueAt(entry), '$ref') !== undefined;
      if (!kind || isLocalAlias) return inner;
      const range = rangeAt({ place: entry, onKey: true });
      return [
        {
          name,
          kind: ICONS[kind] ?? SymbolKind.Object,
          containerName: nounOf(kind, 'plural'),
          source: entry.file.location,
          range,
        },
        ...inner,
      ];
    });
  return [...document.files.values()].flatMap(({ root }) => below(root, 3));
}

/** Whether the letters of a query stand in a name in their order, as editors match them. */
export function fitsQuery(name: string, query: string): boolean {
  const lower = name.toLowerCase();
  let at = 0;
  return [...query.toLowerCase()].every((letter) => (at = lower.indexOf(letter, at) + 1) > 0);
}
