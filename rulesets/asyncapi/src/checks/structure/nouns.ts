import type { Kind } from '@asynclint/asyncapi';

/** What messages call each kind of object, apart from schemas and bindings. */
export const NOUNS: Readonly<Partial<Record<Kind, string>>> = {
  Document: 'the document',
  Info: '"info"',
  Contact: '"contact"',
  License: '"license"',
  Server: 'a server',
  ServerVariable: 'a server variable',
  Channel: 'a channel',
  Parameter: 'a parameter',
  Operation: 'an operation',
  OperationTrait: 'an operation trait',
  Reply: 'a reply',
  ReplyAddress: 'a reply address',
  Message: 'a message',
  MessageTrait: 'a message trait',
  MessageChoice: 'a choice of messages',
  MessageExample: 'a message example',
  CorrelationId: 'a correlation ID',
  Tag: 'a tag',
  ExternalDocs: 'external documentation',
  Components: '"components"',
  SecurityScheme: 'a security scheme',
  OAuthFlows: '"flows"',
  OAuthFlow: 'an OAuth flow',
  MultiFormatSchema: 'a multi-format schema',
};
