import type { RuleDefinition } from '@asynclint/engine';
import messageCorrelationId from './message-correlation-id.js';
import messageNameUnique from './message-name-unique.js';
import messageSummary from './message-summary.js';
import operationSummary from './operation-summary.js';
import productionServerSecurity from './production-server-security.js';

export const HEADLINE_RULES: Record<string, RuleDefinition> = {
  'message-correlation-id': messageCorrelationId,
  'message-name-unique': messageNameUnique,
  'message-summary': messageSummary,
  'operation-summary': operationSummary,
  'production-server-security': productionServerSecurity,
};
