import { modelOf } from '@asynclint/asyncapi';
import { printValue, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, optionsSchema, pattern, type Problem } from '@asynclint/engine';
import { isVersion2 } from '../checks/topology.js';

interface Options {
  match?: string;
  notMatch?: string;
  /** The convention in words, which a finding gives in place of the regular expression. */
  form?: string;
}

const text = { type: 'string', minLength: 1 };

const addressesMatch = defineFunction<Options>(
  (root, options, context) => {
    if (options.match === undefined && options.notMatch === undefined) return undefined;
    const check = (address: unknown, place: Omit<Problem, 'message'>): Problem[] => {
      const [fault] = (pattern(address, options, context) as Problem[] | undefined) ?? [];
      if (!fault) return [];
      const words =
        options.form === undefined ? fault.message : `${printValue(address)} must have the form ${options.form}.`;
      return [{ message: `The address ${words}`, ...place }];
    };
    const model = modelOf(root);
    if (!isVersion2(root))
      return model.objects('Channel').flatMap(({ value }) => check(value.address, { from: value, path: ['address'] }));
    return model
      .sites('Channel')
      .filter(({ owner }) => owner?.kind === 'Document')
      .flatMap(({ key, parent }) => check(key, { from: parent?.value as JsonObject, path: [key], on: 'key' }));
  },
  optionsSchema({ match: text, notMatch: text, form: text }),
);

addressesMatch.validator = (options) => pattern.validator?.(options);

export default defineRule({
  description: 'Channel addresses fit the pattern that the options give.',
  rationale: `Access rules, wildcard subscriptions and retention settings all go by the shape of an address.

The rule does nothing until it has the option \`match\` or \`notMatch\`, each a regular expression. Parameters are matched
as they are written, with their braces. With \`form\`, a finding gives those words in place of the expression. A channel
whose address is absent or \`null\` passes.`,
  severity: 'warn',
  given: '$',
  then: { function: addressesMatch, functionOptions: {} },
  examples: {
    options: { match: '^[a-z]+\\.[a-z]+$', form: 'resource.action' },
    bad: `
channels:
  departures:
    address: Sailing/Departed`,
    good: `
channels:
  departures:
    address: sailing.departed`,
  },
});
