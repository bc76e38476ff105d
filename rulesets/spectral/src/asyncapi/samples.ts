import { describePath, validateValues, type Mismatch, type ValueCheck } from '@asynclint/asyncapi';
import { entryOf, follow, isBroken, type Container, type Key } from '@asynclint/document';
import type { Problem } from '@asynclint/engine';

/** An example or a default: the entry `key` of `holder`, which messages call `name`. */
export interface Sample extends Omit<ValueCheck, 'value'> {
  readonly holder: Container;
  readonly key: Key;
  readonly name: string;
}

/** Spectral honours OpenAPI's `nullable` in every schema. */
function isAllowedNull({ cause, path }: Mismatch, value: unknown): boolean {
  if (cause?.keyword !== 'type' || entryOf(cause.schema, 'nullable') !== true) return false;
  return path.reduce((part, key) => follow(entryOf(part, key)), value) === null;
}

export function checkSamples(candidates: readonly Sample[]): Problem[] {
  const samples = candidates
    .map((sample) => ({ ...sample, value: entryOf(sample.holder, sample.key) }))
    .filter(({ value }) => value !== undefined && !isBroken(value));
  const results = validateValues(samples);
  return samples.flatMap(({ holder, key, name, value, language }, index) =>
    (results[index] ?? [])
      .filter((mismatch) => !isAllowedNull(mismatch, value))
      .map(({ path, on, message, kind }): Problem => {
        // A wrong `format` is only advisory to JSON Schema, but Spectral enforces it.
        const isDoubtful = kind === 'unchecked' || (kind === 'advisory' && language === 'avro');
        return {
          message: `${describePath(name, path)} ${message}`,
          from: holder,
          path: [key, ...path],
          on,
          severity: isDoubtful ? 'warn' : undefined,
        };
      }),
  );
}
