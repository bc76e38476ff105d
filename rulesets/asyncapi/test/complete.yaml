asyncapi: 3.1.0
id: urn:example:ferries
defaultContentType: application/json
info:
  title: Ferries
  version: 1.0.0
  description: Sailings and their delays.
  termsOfService: https://example.com/terms
  contact:
    name: Harbour office
    url: https://example.com/office
    email: office@example.com
  license:
    name: MIT
    url: https://example.com/licence
  tags:
    - name: ferries
      externalDocs:
        url: https://example.com/ferries
servers:
  harbour:
    host: '{region}.example.com'
    protocol: kafka
    protocolVersion: '3.6'
    pathname: /events
    variables:
      region:
        enum: [north, south]
        default: north
        examples: [south]
    security:
      - type: httpApiKey
        name: key
        in: header
      - type: http
        scheme: Bearer
        bearerFormat: JWT
      - type: openIdConnect
        openIdConnectUrl: https://example.com/openid
      - type: oauth2
        scopes: [read]
        flows:
          authorizationCode:
            authorizationUrl: https://example.com/authorize
            tokenUrl: https://example.com/token
            availableScopes:
              read: Read sailings.
    bindings:
      kafka:
        schemaRegistryUrl: https://registry.example.com
        schemaRegistryVendor: apicurio
      mqtt:
        sessionExpiryInterval: 60
        lastWill:
          topic: gone
          qos: 1
channels:
  sailings:
    address: sailings.{port}
    parameters:
      port:
        enum: [ayr, oban]
        location: $message.payload#/port
    bindings:
      amqp:
        is: queue
        queue:
          name: sailings
          durable: true
      ws:
        method: GET
        query:
          type: object
          properties:
            since:
              type: string
    messages:
      departed:
        name: Departed
        contentType: application/json
        correlationId:
          location: $message.header#/trace
        traits:
          - summary: A ferry has left.
            headers:
              type: object
              properties:
                trace:
                  type: string
        payload:
          type: object
          required: [port]
          properties:
            port:
              type: string
              minLength: 1
        examples:
          - name: early
            payload:
              port: ayr
        bindings:
          kafka:
            schemaIdLocation: header
            bindingVersion: 0.5.0
      delayed:
        payload:
          schemaFormat: application/vnd.apache.avro;version=1.9.0
          schema:
            type: record
            name: Delay
            fields: []
  answers:
    address: null
operations:
  sendDeparture:
    action: send
    channel:
      $ref: '#/channels/sailings'
    messages:
      - $ref: '#/channels/sailings/messages/departed'
    traits:
      - summary: Announce a departure.
    bindings:
      http:
        method: POST
    reply:
      channel:
        $ref: '#/channels/answers'
      address:
        location: $message.header#/replyTo
components:
  schemas:
    Port:
      type: string
