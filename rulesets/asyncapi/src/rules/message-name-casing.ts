import { defineFunction, defineRule } from '@asynclint/rules';
import { CASING_STYLE, casingFault, type CasingStyle } from '../checks/casing-style.js';
import { fromDiff } from '../examples.js';

const nameIsCased = defineFunction<{ style?: CasingStyle }>(
  (name, { style }, context) => {
    const fault = style && casingFault(name, style, context);
    return fault ? [`The message name ${fault}`] : undefined;
  },
  { type: 'object', properties: { style: CASING_STYLE }, additionalProperties: false },
);

export default defineRule({
  description: 'Message names are written in the case that the options give.',
  rationale: `Code generators name types after messages, and receivers dispatch on the name.

The rule does nothing until it has the option \`style\`: \`flat\`, \`camel\`, \`pascal\`, \`kebab\`, \`cobol\`, \`snake\` or
\`macro\`, or the options of the function \`casing\`.`,
  severity: 'warn',
  given: '#Message',
  then: { field: 'name', function: nameIsCased, functionOptions: {} },
  examples: {
    options: { style: 'pascal' },
    ...fromDiff(`
  components:
    messages:
      departed:
-       name: ferry_departed
+       name: FerryDeparted`),
  },
});
