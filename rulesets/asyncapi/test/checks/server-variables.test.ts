import { it } from 'vitest';
import { SERVER_VARIABLE_RULES } from '../findings.js';

const { marks } = SERVER_VARIABLE_RULES;

it('is silent on the consequences of other faults', () =>
  marks(`
servers:
  a: { host: '{region}.example.com', variables: { $ref: '#/nowhere' } }
  b: { host: '{region}.example.com', varaibles: { region: {} } }
  c: { hots: '{region}.example.com', variables: { region: {} } }
  d: { host: example.com, pathName: '/{region}', variables: { region: {} } }`));
