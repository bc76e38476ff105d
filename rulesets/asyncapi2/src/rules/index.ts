import type { RuleDefinition } from '@asynclint/engine';
import channelServerDeclared from './channel-server-declared.js';
import messageIdUnique from './message-id-unique.js';
import operationIdUnique from './operation-id-unique.js';
import securityRequirementScheme from './security-requirement-scheme.js';
import securityRequirementScopes from './security-requirement-scopes.js';

/** What 2.x requires of names that 3.x replaced with keys and references. */
export const VERSION_2_RULES = {
  'channel-server-declared': channelServerDeclared,
  'message-id-unique': messageIdUnique,
  'operation-id-unique': operationIdUnique,
  'security-requirement-scheme': securityRequirementScheme,
  'security-requirement-scopes': securityRequirementScopes,
} satisfies Record<string, RuleDefinition>;
