import { follow, type JsonObject } from '@asynclint/document';
import { BINDING_FIELDS, GRAMMAR_2, GRAMMAR_3, type Fields, type Grammar, type Kind } from './grammar.js';
import type { InvalidEntries } from './invalid-entries.js';
import { ownFormatOf, type OwnFormat } from './language.js';
import { nameOf } from './nouns.js';
import type { Declared, Misfit, Site } from './site.js';
import { messagesOf, serverFinder } from './topology.js';
import { versionOf, type Version } from './version.js';

/** The objects of one view of a document, by kind. Each is found once, however many references lead to it. */
export abstract class Model {
  /** Undefined if the view is no AsyncAPI document. */
  readonly version: Version | undefined;
  /** Entries that are left out of the model, because they refer to the wrong thing or should be references. */
  abstract readonly invalidEntries: InvalidEntries;
  /** The references to an object that is declared as another kind. */
  abstract readonly misfits: readonly Misfit[];
  /** The servers that a channel is on, whatever they are. Channels that are on all of them get one and the same list. */
  readonly serversOf: (channel: unknown) => readonly unknown[];
  /** @internal */
  protected readonly grammar: Grammar;
  /** @internal */
  protected readonly isVersion2: boolean;

  constructor(root: unknown) {
    this.version = versionOf(root);
    this.serversOf = serverFinder(root);
    this.isVersion2 = this.version?.major === 2;
    this.grammar = this.isVersion2 ? GRAMMAR_2 : GRAMMAR_3;
  }

  /** @deprecated The earlier name of `invalidEntries`. */
  get strays(): InvalidEntries {
    return this.invalidEntries;
  }

  /** Each object of a kind, once. */
  abstract objects(kind: Kind): readonly Declared[];

  /** Every entry that should hold an object of a kind, whatever it holds, except broken references and misfits. */
  abstract sites(kind: Kind): readonly Site[];

  /** The site at which an object is declared, which tells its kind. */
  abstract declarationOf(value: unknown): Declared | undefined;

  /** The fields of an object that hold other objects. */
  fieldsOf({ kind, key, owner }: Declared): Fields | undefined {
    if (kind !== 'Binding') return this.grammar[kind];
    const protocols = owner && BINDING_FIELDS[owner.kind];
    return protocols && Object.hasOwn(protocols, key) ? protocols[key] : undefined;
  }

  /** Names an object for a message by its kind and key, as `message "sold"`. `unnamed` is for one without a key. */
  nameOf(value: unknown, unnamed?: string): string {
    const kind = this.declarationOf(value)?.kind;
    return kind ? nameOf(value, kind, unnamed) : (unnamed ?? 'this object');
  }

  /** The messages of a channel, or of a 2.x operation, whatever they are. */
  messagesOf(holder: unknown): unknown[] {
    return messagesOf(holder, this.isVersion2);
  }

  /** The channel of an operation or a reply, unless something is wrong with the reference to it. */
  channelOf({ value, owner }: Declared): JsonObject | undefined {
    if (owner?.kind === 'Channel') return owner.value;
    if (value.channel === undefined || this.invalidEntries.has(value, 'channel')) return undefined;
    const declared = this.declarationOf(follow(value.channel));
    return declared?.kind === 'Channel' ? declared.value : undefined;
  }

  /** The format that a schema has by where it is written. One in a file of its own takes that of what refers to it. */
  formatOf(schema: unknown): OwnFormat | undefined {
    return ownFormatOf(schema, this.declarationOf(schema));
  }
}
