import type { Key, Path } from '@asynclint/document';

export type IncompatibilityKind =
  | 'type'
  | 'required'
  | 'extra-property'
  /** The writer's enumeration has a value that the reader's lacks. */
  | 'enum-value'
  /** Any other value that the reader's `enum` or `const` lacks. */
  | 'value'
  | 'bound'
  | 'pattern'
  | 'format'
  /** The writer has a form that is none of the reader's. */
  | 'alternative'
  /** The name of an Avro type. */
  | 'name'
  /** The schemas are in different languages, or in one that is not compared. */
  | 'language'
  /** Any other keyword. */
  | 'keyword';

/** What one of the two schemas says, and where. A rule can spread it into a problem. */
export interface Side {
  readonly from: object;
  readonly path: Path;
  readonly on?: 'key';
  /** Names the value by where its schema is written, as in `"price"`, so it is the same by every route. */
  readonly subject: string;
  /** Completes "the subject is …", as in `required` or `a string`. */
  readonly says: string;
}

/** The `detail` of the fault that stands for all that was left undone when the work ran out. */
export const EXHAUSTED = 'too-complex';

/** An incompatibility, before its route is known. */
export interface Conflict {
  readonly kind: IncompatibilityKind;
  /** False where the comparison cannot decide. */
  readonly certain: boolean;
  /** The property or bound, where one place can have several incompatibilities of a kind. */
  readonly detail?: string;
  readonly writer: Side;
  readonly reader: Side;
}

/** One way in which a message of the writer may be unreadable to the reader. */
export interface Incompatibility extends Conflict {
  /** A shortest route to the value within the message. `*` stands for any item or any other property. */
  readonly path: Key[];
  /** A sentence. */
  readonly reason: string;
}
