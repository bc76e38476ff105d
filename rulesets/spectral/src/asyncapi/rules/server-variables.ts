import { parseTemplate } from '@asynclint/asyncapi';
import { isObject, printValue } from '@asynclint/document';
import { defineFunction, type Problem } from '@asynclint/engine';
import { compareDeclarations } from '../declarations.js';
import { serverAt } from '../snippets.js';
import { forVersion2 } from '../versions.js';

function unlistedDefault(variable: unknown): Problem[] {
  if (!isObject(variable) || typeof variable.default !== 'string' || !Array.isArray(variable.enum)) return [];
  if (variable.enum.map(String).includes(variable.default)) return [];
  const message = `The default ${printValue(variable.default)} is not in the variable's enum. Add it there, or choose one of its values.`;
  return [{ message, from: variable, path: ['default'] }];
}

const matchesUrl = defineFunction((server) => {
  if (!isObject(server) || typeof server.url !== 'string') return undefined;
  return [
    ...compareDeclarations(server, 'variables', parseTemplate(server.url).names, 'the URL'),
    ...(isObject(server.variables) ? Object.values(server.variables).flatMap(unlistedDefault) : []),
  ];
});

const SERVER = serverAt(2, 'broker.example.com:{port}');

export default {
  'asyncapi-server-variables': forVersion2({
    description: 'The variables of a server are those that its URL uses, and each default is an allowed value.',
    rationale: 'Clients build the URL from the declared variables, and start from their defaults.',
    severity: 'error',
    given: ['$.servers[*]', '$.components.servers[*]'],
    then: { function: matchesUrl },
    examples: { bad: SERVER, good: `${SERVER}\n    variables:\n      port:\n        default: '1883'` },
  }),
};
