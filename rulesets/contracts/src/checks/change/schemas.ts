import { capitalize, schemaOf, type Incompatibility, type MessageSchema } from '@asynclint/rules';
import { PARTS } from '../flows/parts.js';
import { keywordPlace, pointerTo } from '../places.js';
import type { Break, Use } from './break.js';
import { deprecationOfProperty } from './deprecation.js';
import { rolesOf, type Role } from './modes.js';
import type { Revision } from './revision.js';

function breakOf(found: Incompatibility, { isWriter, consequence, doubt }: Role): Omit<Break, 'uses'> {
  const { writer, reader, kind, certain } = found;
  const [earlier, present] = isWriter ? [reader, writer] : [writer, reader];
  const change = `${capitalize(present.subject)} was ${earlier.says} and is now ${present.says}`;
  const at = { ...pointerTo(present), earlier: pointerTo(earlier) };
  if (!certain) return { ...at, severity: 'warn', message: `${change}.`, remedy: `Check by hand that ${doubt}.` };
  if (isWriter && kind === 'enum-value')
    return {
      ...at,
      severity: 'warn',
      message: `${change}.`,
      remedy: 'Check that receivers cope with a value they do not know.',
    };
  return { ...at, message: `${change}, so ${consequence}.` };
}

/** The breaks between two versions of schemas. Each edit is kept once, however many messages have the schema. */
export class SchemaBreaks {
  readonly #byEdit = new Map<string, Break>();

  constructor(private readonly revision: Revision) {}

  get all(): Break[] {
    return [...this.#byEdit.values()];
  }

  compare(before: MessageSchema, after: MessageSchema, role: Role, use: Use): void {
    const [writer, reader] = role.isWriter ? [after, before] : [before, after];
    for (const found of this.revision.comparison.newIncompatibilities(writer, reader)) {
      // A schema that is both sent and received can break both ways by one edit. The graver finding stays.
      const key = JSON.stringify([keywordPlace(role.isWriter ? found.writer : found.reader), found.detail]);
      const [known, made] = [this.#byEdit.get(key), breakOf(found, role)];
      if (known && !(known.severity && !made.severity)) continue;
      const deprecation = deprecationOfProperty(found, before, after);
      this.#byEdit.set(key, { ...made, deprecation, uses: [{ ...use, incompatibility: found }] });
    }
  }
}

export function changedSchemas(revision: Revision): Break[] {
  const breaks = new SchemaBreaks(revision);
  for (const { before, after, messages } of revision.flows) {
    for (const role of rolesOf(after.direction, revision.settings.compatibility)) {
      for (const [earlier, present] of messages) {
        for (const part of PARTS) {
          const use = { flow: before, message: earlier, part };
          breaks.compare(schemaOf(earlier.value, part), schemaOf(present.value, part), role, use);
        }
      }
    }
  }
  return breaks.all;
}
