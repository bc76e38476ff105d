# A valid document that has every kind of object.
asyncapi: 3.1.0
id: urn:example:ferries
info:
  title: Ferries
  version: 1.0.0
  description: Sailings and bookings.
  termsOfService: https://example.com/terms
  contact: { name: Harbour office, url: 'https://example.com', email: office@example.com }
  license: { name: MIT, url: 'https://example.com/licence' }
  tags: [{ $ref: '#/components/tags/sailings' }]
  externalDocs: { $ref: '#/components/externalDocs/guide' }
defaultContentType: application/json
servers:
  production:
    host: '{site}.example.com:9093'
    protocol: kafka-secure
    protocolVersion: '3.7'
    variables:
      site: { $ref: '#/components/serverVariables/site' }
    security: [{ $ref: '#/components/securitySchemes/oauth' }]
    bindings: { $ref: '#/components/serverBindings/registry' }
  quay: { $ref: '#/components/servers/quay' }
  web:
    host: example.com
    pathname: /live
    protocol: wss
    security:
      - { type: httpApiKey, name: key, in: header }
      - { type: http, scheme: bearer, bearerFormat: JWT }
      - { type: openIdConnect, openIdConnectUrl: 'https://example.com/openid' }
      - { type: apiKey, in: user }
channels:
  sailings:
    address: sailings.{port}
    servers: [{ $ref: '#/servers/production' }]
    parameters:
      port: { $ref: '#/components/parameters/port' }
    messages:
      departed: { $ref: '#/components/messages/departed' }
      weighed:
        payload:
          schemaFormat: application/vnd.apache.avro;version=1.9.0
          schema:
            type: record
            name: Weighing
            fields:
              - { name: tonnes, type: double }
              - { name: note, type: ['null', string], default: null }
        examples: [{ payload: { tonnes: 1.5, note: null } }]
    bindings: { $ref: '#/components/channelBindings/topic' }
  tickets:
    address: null
    messages:
      ticket:
        payload:
          schemaFormat: application/vnd.google.protobuf;version=3
          schema: 'syntax = "proto3"; message Ticket { string code = 1; }'
  board: { $ref: '#/components/channels/board' }
operations:
  announce:
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages: [{ $ref: '#/channels/sailings/messages/departed' }]
    traits: [{ $ref: '#/components/operationTraits/common' }]
    security: [{ type: scramSha512 }]
    reply:
      address: { $ref: '#/components/replyAddresses/sender' }
      channel: { $ref: '#/channels/tickets' }
      messages: [{ $ref: '#/channels/tickets/messages/ticket' }]
  watch: { $ref: '#/components/operations/watch' }
components:
  servers:
    quay:
      host: quay.example.com
      protocol: mqtt
      bindings:
        mqtt: { clientId: quay, lastWill: { topic: gone, qos: 1 }, sessionExpiryInterval: 60 }
  serverVariables:
    site: { enum: [north, south], default: north, examples: [south] }
  channels:
    board:
      address: /board
      messages:
        row:
          payload:
            schemaFormat: application/vnd.oai.openapi;version=3.0.0
            schema: { type: string, nullable: true }
          headers:
            schemaFormat: application/schema+json;version=draft-07
            schema: { type: object, properties: { row: { type: integer } } }
          examples: [{ headers: { row: 1 }, payload: null }]
      bindings:
        ws: { method: GET, query: { type: object, properties: { port: { type: string } } } }
        amqp: { is: queue, queue: { name: board } }
  operations:
    watch:
      action: receive
      channel: { $ref: '#/channels/board' }
      reply: { $ref: '#/components/replies/ticket' }
      bindings:
        http: { method: GET }
        mqtt: { qos: 1 }
        amqp: { expiration: 100, deliveryMode: 2 }
  replies:
    ticket: { channel: { $ref: '#/channels/tickets' } }
  replyAddresses:
    sender: { location: $message.header#/replyTo }
  parameters:
    port: { description: The port., enum: [oban, mull], default: oban, location: $message.payload#/port }
  correlationIds:
    trace: { location: $message.header#/traceId }
  messages:
    departed:
      name: Departed
      summary: A ferry has left.
      contentType: application/json
      traits: [{ $ref: '#/components/messageTraits/traced' }]
      headers: { type: object, properties: { replyTo: { type: string } } }
      payload: { $ref: '#/components/schemas/Sailing' }
      bindings: { $ref: '#/components/messageBindings/keyed' }
      examples:
        - name: short
          headers: { traceId: a1 }
          payload: { kind: Sailing, port: oban, next: { kind: Sailing }, decks: [1] }
  messageTraits:
    traced:
      headers: { type: object, required: [traceId], properties: { traceId: { type: string } } }
      correlationId: { $ref: '#/components/correlationIds/trace' }
  operationTraits:
    common:
      summary: Announces a sailing.
      tags: [{ name: public }]
      bindings: { $ref: '#/components/operationBindings/group' }
  schemas:
    Sailing:
      type: object
      discriminator: kind
      required: [kind]
      additionalProperties: false
      properties:
        kind: { type: string, pattern: '^[A-Z]', minLength: 1 }
        port: { type: string, enum: [oban, mull], default: oban }
        next: { $ref: '#/components/schemas/Sailing' }
        decks: { type: array, items: { type: integer, minimum: 0 }, examples: [[1]] }
        cargo: { oneOf: [{ const: none }, { allOf: [true, { not: { type: string } }] }] }
  securitySchemes:
    oauth:
      type: oauth2
      scopes: [read]
      flows:
        authorizationCode:
          authorizationUrl: https://example.com/authorize
          tokenUrl: https://example.com/token
          refreshUrl: https://example.com/refresh
          availableScopes: { read: Read sailings. }
  tags:
    sailings: { name: sailings, description: Departures. }
  externalDocs:
    guide: { url: 'https://example.com/guide' }
  serverBindings:
    registry: { kafka: { schemaRegistryUrl: 'https://example.com/registry', schemaRegistryVendor: apicurio } }
  channelBindings:
    topic: { kafka: { partitions: 3, replicas: 2, bindingVersion: 0.5.0 } }
  operationBindings:
    group: { kafka: { groupId: { type: string } } }
  messageBindings:
    keyed: { kafka: { key: { type: string }, schemaIdLocation: header } }
