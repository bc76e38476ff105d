import { entryOf } from '@asynclint/document';
import { defineFunction, defineRule, optionsSchema } from '@asynclint/engine';
import { CASING_STYLE, casingFault, type CasingStyle } from '../checks/casing-style.js';

const nameIsCased = defineFunction<{ style?: CasingStyle }>(
  (message, { style }, context) => {
    const fault = style && casingFault(entryOf(message, 'name'), style, context);
    return fault ? [{ message: `The message name ${fault}`, from: message as object, path: ['name'] }] : undefined;
  },
  optionsSchema({ style: CASING_STYLE }),
);

export default defineRule({
  description: 'Message names are written in the case that the options give.',
  rationale: `Code generators name types after messages, and receivers dispatch on the name.

The rule does nothing until it has the option \`style\`: \`flat\`, \`camel\`, \`pascal\`, \`kebab\`, \`cobol\`, \`snake\` or
\`macro\`, or the options of the function \`casing\`.`,
  severity: 'warn',
  given: '#Message',
  then: { function: nameIsCased, functionOptions: {} },
  examples: {
    options: { style: 'pascal' },
    bad: `
components:
  messages:
    departed:
      name: ferry_departed`,
    good: `
components:
  messages:
    departed:
      name: FerryDeparted`,
  },
});
