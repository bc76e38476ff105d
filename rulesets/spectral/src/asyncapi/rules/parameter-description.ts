import { filledIn } from '../checks.js';
import { forBoth } from '../versions.js';

export default {
  'asyncapi-parameter-description': forBoth({
    description: 'Parameters have a description.',
    rationale: 'The name of a parameter seldom tells a client where to get its value.',
    recommended: false,
    given: ['$.channels[*].parameters[*]', '$.components.parameters[*]'],
    then: filledIn('This parameter', 'description', 'Say what its value stands for.'),
    examples: {
      bad: `
components:
  parameters:
    route: {}`,
      good: `
components:
  parameters:
    route:
      description: The code of the route, as printed in the timetable.`,
    },
  }),
};
