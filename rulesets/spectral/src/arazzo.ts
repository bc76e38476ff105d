import type { RulesetDefinition } from '@asynclint/engine';
import { placeholders } from './placeholders.js';

export const arazzo: RulesetDefinition = {
  formats: ['arazzo1_0'],
  rules: placeholders('spectral:arazzo', [
    [{ severity: 'hint' }, ['arazzo-info-summary', 'arazzo-step-operationPath', 'arazzo-workflow-summary']],
    [
      {},
      [
        'arazzo-info-description',
        'arazzo-no-script-tags-in-markdown',
        'arazzo-source-descriptions-type',
        'arazzo-step-description',
        'arazzo-step-stepId',
        'arazzo-workflow-description',
        'arazzo-workflow-workflowId',
      ],
    ],
    [
      { severity: 'error' },
      [
        'arazzo-document-schema',
        'arazzo-step-failure-actions-validation',
        'arazzo-step-output-validation',
        'arazzo-step-parameters-validation',
        'arazzo-step-request-body-validation',
        'arazzo-step-success-actions-validation',
        'arazzo-step-success-criteria-validation',
        'arazzo-step-validation',
        'arazzo-workflow-depends-on-validation',
        'arazzo-workflow-output-validation',
        'arazzo-workflow-stepId-unique',
        'arazzo-workflowId-unique',
      ],
    ],
  ]),
};
