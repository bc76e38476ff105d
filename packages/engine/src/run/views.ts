import { findTarget, pathOf, type Document, type Path, type References, type SourceFile } from '@asynclint/document';
import type { DocumentContext, Format, ViewName } from '../definition.js';
import type { RuleTable } from '../rulesets/compile.js';
import type { Rule } from '../rulesets/rule.js';

/** What the engine is told about the kind of document that it lints. */
export interface Dialect {
  /** The resolved view with traits applied. */
  readonly applyTraits: (resolved: unknown) => unknown;
  /** What a document seems to be, and what to do about it, for when no rule applies. */
  readonly explainFormat: (data: unknown) => { message: string; key?: string; rename?: string; isKnown: boolean };
  /** Formats that are tested even if no rule names them, since functions can ask for them. */
  readonly formats: readonly Format[];
  /** The top-level key of the parts that count only where something refers to them. */
  readonly reusableKey: string;
  /** Whether an id is that of a built-in rule that only some runs have. */
  readonly isOccasionalRule: (id: string) => boolean;
}

export function viewOf({ resolved, applyTraits }: Pick<Rule, 'resolved' | 'applyTraits'>): ViewName {
  return !resolved ? 'source' : applyTraits ? 'traits' : 'resolved';
}

/** The part of Spectral's `documentInventory` that custom functions use. */
function inventoryOf(document: Document, root: DocumentContext['document']): object {
  const asDocument = (file: SourceFile): object =>
    file === document.root ? root : { source: file.location, data: file.data };
  const referenced = [...document.files.values()].filter((file) => file !== document.root);
  return {
    document: root,
    source: root.source,
    formats: root.formats,
    unresolved: root.data,
    resolved: document.resolved,
    referencedDocuments: Object.fromEntries(referenced.map((file) => [file.location, asDocument(file)])),
    findAssociatedItemForPath(path: Path, resolved: boolean): object | null {
      const target = findTarget(resolved ? document.resolved : root.data, path);
      if (!target) return null;
      const found = pathOf(target.place);
      return {
        document: asDocument(target.place.file),
        path: found,
        missingPropertyPath: [...found, ...target.missing],
      };
    },
  };
}

/** One document in its three views, each made when it is first needed. */
export class Views {
  readonly summary: DocumentContext['document'];
  #withTraits: unknown;
  #inventory: object | undefined;

  constructor(
    readonly document: Document,
    formats: ReadonlySet<Format>,
    private readonly table: RuleTable,
    private readonly dialect: Dialect,
  ) {
    this.summary = { source: document.root.location, data: document.root.data, formats };
  }

  get inventory(): object {
    return (this.#inventory ??= inventoryOf(this.document, this.summary));
  }

  get references(): References {
    return this.document.references;
  }

  readonly view = (name: ViewName): unknown => {
    if (name === 'source') return this.document.root.data;
    if (name === 'resolved') return this.document.resolved;
    return (this.#withTraits ??= this.dialect.applyTraits(this.document.resolved));
  };

  readonly optionsOf = (ruleId: string): unknown => this.table.rules.get(ruleId)?.then[0]?.functionOptions ?? undefined;

  context(name: ViewName): DocumentContext {
    const { references, summary: document, view, optionsOf } = this;
    return { root: view(name), references, document, view, optionsOf };
  }
}
