import type { RulesetDefinition } from '@asynclint/engine';
import { placeholders } from './placeholders.js';

const RESPONSES = '#OperationObject.responses[*]';
const ARRAYS = "$..[?(@ && @.type === 'array')]";
const ARRAYS_IN_UNIONS = "$..[?(@ && @.type && @.type !== 'array' && @.type.includes('array'))]";

export const oas: RulesetDefinition = {
  formats: ['oas2', 'oas3'],
  aliases: {
    PathItem: ['$.paths[*]'],
    OperationObject: ['#PathItem[get,put,post,delete,options,head,patch,trace]'],
    SecurityRequirementObject: ['$.security[*]', '#OperationObject.security[*]'],
    ResponseObject: {
      targets: [
        { formats: ['oas2'], given: [RESPONSES, '$.responses[*]'] },
        { formats: ['oas3'], given: [RESPONSES, '$.components.responses[*]'] },
      ],
    },
    LinkObject: { targets: [{ formats: ['oas3'], given: ['#ResponseObject.links[*]', '$.components.links[*]'] }] },
    ArrayProperties: {
      targets: [
        { formats: ['oas2', 'oas3_0'], given: [ARRAYS] },
        { formats: ['oas3_1', 'oas3_2'], given: [ARRAYS, ARRAYS_IN_UNIONS] },
      ],
    },
  },
  rules: placeholders('spectral:oas', [
    [
      {},
      [
        'duplicated-entry-in-enum',
        'info-contact',
        'info-description',
        'no-eval-in-markdown',
        'no-script-tags-in-markdown',
        'operation-description',
        'operation-operationId',
        'operation-operationId-valid-in-url',
        'operation-parameters',
        'operation-success-response',
        'operation-tag-defined',
        'operation-tags',
        'path-declarations-must-exist',
        'path-keys-no-trailing-slash',
        'path-not-include-query',
        'typed-enum',
      ],
    ],
    [
      { severity: 'error' },
      ['oas3-server-variables', 'openapi-tags-uniqueness', 'operation-operationId-unique', 'path-params'],
    ],
    [
      { recommended: false },
      [
        'contact-properties',
        'info-license',
        'license-url',
        'openapi-tags',
        'openapi-tags-alphabetical',
        'operation-singular-tag',
        'tag-description',
      ],
    ],
    [{ severity: 'error', resolved: false }, ['array-items']],
    [
      { formats: ['oas2'] },
      [
        'oas2-anyOf',
        'oas2-api-host',
        'oas2-api-schemes',
        'oas2-host-trailing-slash',
        'oas2-oneOf',
        'oas2-operation-formData-consume-check',
        'oas2-operation-security-defined',
      ],
    ],
    [{ formats: ['oas2'], resolved: false }, ['oas2-unused-definition']],
    [
      { formats: ['oas2'], severity: 'error' },
      ['oas2-discriminator', 'oas2-valid-media-example', 'oas2-valid-schema-example'],
    ],
    [{ formats: ['oas2'], recommended: false }, ['oas2-host-not-example', 'oas2-parameter-description']],
    [{ formats: ['oas2'], severity: 'error', resolved: false }, ['oas2-schema']],
    [{ formats: ['oas2', 'oas3_0'], severity: 'error', resolved: false }, ['no-$ref-siblings']],
    [
      { formats: ['oas3'] },
      [
        'oas3-api-servers',
        'oas3-callbacks-in-callbacks',
        'oas3-examples-value-or-externalValue',
        'oas3-operation-security-defined',
        'oas3-server-trailing-slash',
      ],
    ],
    [{ formats: ['oas3'], resolved: false }, ['oas3-unused-component']],
    [{ formats: ['oas3'], severity: 'error' }, ['oas3-valid-media-example', 'oas3-valid-schema-example']],
    [{ formats: ['oas3'], recommended: false }, ['oas3-parameter-description', 'oas3-server-not-example.com']],
    [{ formats: ['oas3'], severity: 'error', resolved: false }, ['oas3-schema']],
    [{ formats: ['oas3_1', 'oas3_2'] }, ['oas3_1-callbacks-in-webhook', 'oas3_1-servers-in-webhook']],
    [{ formats: ['oas3_2'] }, ['oas3_2-no-deprecated-xml-attribute']],
  ]),
};
