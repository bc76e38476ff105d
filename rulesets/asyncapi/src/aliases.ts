import { aliasFor } from '@asynclint/asyncapi';
import type { AliasFunction } from '@asynclint/engine';
import { productionServerAlias } from './checks/production-servers.js';

const KINDS = [
  'Server',
  'ServerVariable',
  'Channel',
  'Parameter',
  'Operation',
  'OperationTrait',
  'Reply',
  'ReplyAddress',
  'Message',
  'MessageTrait',
  'CorrelationId',
  'Schema',
  'SecurityScheme',
  'Tag',
] as const;

/** Each selects its objects wherever they are declared, in 2.x as in 3.x, and never a lookalike in a schema or example. */
export const ALIASES: Readonly<Record<string, AliasFunction>> = {
  ...Object.fromEntries(KINDS.map((kind) => [kind, aliasFor(kind)])),
  ProductionServer: productionServerAlias,
};
