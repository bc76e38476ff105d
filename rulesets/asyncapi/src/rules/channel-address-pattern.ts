import { defineFunction, defineRule, pattern, printValue, type Problem } from '@asynclint/rules';
import { addressesOf } from '../checks/addresses.js';
import { fromDiff } from '../examples.js';

interface Options {
  match?: string;
  notMatch?: string;
  /** The convention in words, which a finding gives in place of the regular expression. */
  form?: string;
}

const text = { type: 'string', minLength: 1 };

const addressMatches = defineFunction<Options>(
  (_channel, options, context) => {
    if (options.match === undefined && options.notMatch === undefined) return undefined;
    return addressesOf(context).flatMap(({ text: address, at }) => {
      const [fault] = (pattern(address, options, context) as Problem[] | undefined) ?? [];
      if (!fault) return [];
      const words =
        options.form === undefined ? fault.message : `${printValue(address)} must have the form ${options.form}.`;
      return { message: `The address ${words}`, ...at };
    });
  },
  { type: 'object', properties: { match: text, notMatch: text, form: text }, additionalProperties: false },
);

addressMatches.validator = (options) => pattern.validator?.(options);

export default defineRule({
  description: 'Channel addresses fit the pattern that the options give.',
  rationale: `Access rules, wildcard subscriptions and retention settings all go by the shape of an address.

The rule does nothing until it has the option \`match\` or \`notMatch\`, each a regular expression. Parameters are matched
as they are written, with their braces. With \`form\`, a finding gives those words in place of the expression. A channel
whose address is absent or \`null\` passes.`,
  severity: 'warn',
  given: '#Channel',
  then: { function: addressMatches, functionOptions: {} },
  examples: {
    options: { match: '^[a-z]+\\.[a-z]+$', form: 'resource.action' },
    ...fromDiff(`
  channels:
    departures:
-     address: Sailing/Departed
+     address: sailing.departed`),
  },
});
