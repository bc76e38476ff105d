# A valid document that has every kind of object.
asyncapi: 2.6.0
id: urn:example:ferries
info:
  title: Ferries
  version: 1.0.0
  contact: { name: Harbour office, email: office@example.com }
  license: { name: MIT }
defaultContentType: application/json
tags: [{ name: sailings, externalDocs: { url: 'https://example.com/guide' } }]
servers:
  production:
    url: '{site}.example.com:9093'
    protocol: kafka-secure
    variables:
      site: { enum: [north, south], default: north }
    security: [{ oauth: [read] }]
    bindings: { kafka: { schemaRegistryUrl: 'https://example.com/registry' } }
channels:
  sailings/{port}:
    servers: [production]
    parameters:
      port: { $ref: '#/components/parameters/port' }
    subscribe:
      operationId: announce
      security: [{ oauth: [read] }]
      traits: [{ $ref: '#/components/operationTraits/common' }]
      message:
        oneOf:
          - $ref: '#/components/messages/departed'
          - messageId: weighed
            schemaFormat: application/vnd.apache.avro;version=1.9.0
            payload: { type: record, name: Weighing, fields: [{ name: tonnes, type: double }] }
            examples: [{ payload: { tonnes: 1.5 } }]
    bindings: { kafka: { partitions: 3 } }
  board: { $ref: '#/components/channels/board' }
components:
  channels:
    board:
      publish:
        operationId: watch
        message: { $ref: '#/components/messages/departed' }
  parameters:
    port: { schema: { type: string }, location: $message.payload#/port }
  messages:
    departed:
      messageId: departed
      name: Departed
      contentType: application/json
      traits: [{ $ref: '#/components/messageTraits/traced' }]
      payload: { $ref: '#/components/schemas/Sailing' }
      examples: [{ headers: { traceId: a1 }, payload: { port: oban, next: {} } }]
  messageTraits:
    traced:
      headers: { type: object, properties: { traceId: { type: string } } }
      correlationId: { location: $message.header#/traceId }
  operationTraits:
    common:
      summary: Announces a sailing.
      tags: [{ name: sailings }]
      bindings: { kafka: { groupId: { type: string } } }
  schemas:
    Sailing:
      type: object
      properties:
        port: { type: string, enum: [oban, mull], default: oban }
        next: { $ref: '#/components/schemas/Sailing' }
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        clientCredentials: { tokenUrl: 'https://example.com/token', scopes: { read: Read sailings. } }
