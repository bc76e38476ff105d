import { isContainer, type Container, type JsonObject } from '@asynclint/document';
import { check } from '@asynclint/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { PRACTICE_RULES } from './marks.js';

const rules = Object.fromEntries(
  Object.entries(PRACTICE_RULES).map(([id, { examples }]) => [id, { options: examples?.options }]),
);

function entriesIn(container: Container): [JsonObject, string][] {
  return Object.entries(container).flatMap(([key, value]) => [
    [container as JsonObject, key],
    ...(isContainer(value) ? entriesIn(value) : []),
  ]);
}

const replacement = fc.oneof(
  fc.constantFrom(null, true, 0, '', [], {}, [null], { $ref: '#' }, { $ref: '#/nowhere' }, { $ref: '#/components' }),
  fc.jsonValue({ maxDepth: 2 }),
);

it.each(Object.entries(PRACTICE_RULES))('%s copes with any value in any place of its bad example', (id, rule) =>
  fc.assert(
    fc.asyncProperty(fc.nat(), replacement, async (index, value) => {
      const data = parse(rule.examples?.bad as string) as JsonObject;
      const entries = entriesIn(data);
      const [holder, key] = entries[index % entries.length] as [JsonObject, string];
      holder[key] = value;
      const ruleset = {
        extends: [['asynclint:asyncapi3', 'off'] as [string, 'off']],
        rules: { [id]: rules[id] ?? {} },
      };
      const findings = await check(JSON.stringify({ asyncapi: '3.0.0', ...data }), { ruleset });
      expect(findings.filter(({ message }) => message.includes('its function threw'))).toEqual([]);
    }),
    { seed: 3, numRuns: 12 },
  ),
);
