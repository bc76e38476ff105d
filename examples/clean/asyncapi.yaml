asyncapi: 3.1.0
id: urn:example:ferry:tickets
info:
  title: Ticket office
  version: 1.2.0
  description: Sells ferry tickets, and learns when they are used.
  contact:
    name: Ticketing team
    url: https://example.com/ticketing
    email: ticketing@example.com
  license:
    name: MIT
    url: https://opensource.org/license/mit
defaultContentType: application/json

servers:
  production:
    host: kafka.example.com:9093
    protocol: kafka-secure
    security:
      - $ref: '#/components/securitySchemes/scram'

channels:
  sales:
    address: ferry.tickets.{route}.sold
    description: One event for each ticket that is paid for.
    parameters:
      route:
        description: The route that the ticket is valid on.
    messages:
      ticketSold:
        $ref: '#/components/messages/ticketSold'
  scans:
    address: ferry.tickets.scanned
    description: One event for each ticket that is shown at a gate.
    messages:
      ticketScanned:
        $ref: '#/components/messages/ticketScanned'

operations:
  announceSale:
    action: send
    summary: Announces a sale.
    channel:
      $ref: '#/channels/sales'
    messages:
      - $ref: '#/channels/sales/messages/ticketSold'
  recordScan:
    action: receive
    summary: Marks a ticket as used.
    channel:
      $ref: '#/channels/scans'

components:
  messages:
    ticketSold:
      name: TicketSold
      summary: A ticket was paid for.
      traits:
        - $ref: '#/components/messageTraits/traced'
      payload:
        $ref: '#/components/schemas/Ticket'
      examples:
        - payload:
            id: T-1042
            seats: 2
    ticketScanned:
      name: TicketScanned
      summary: A ticket was shown at a gate.
      traits:
        - $ref: '#/components/messageTraits/traced'
      payload:
        $ref: '#/components/schemas/Ticket'
  messageTraits:
    traced:
      correlationId:
        location: $message.header#/traceId
      headers:
        type: object
        properties:
          traceId:
            type: string
  schemas:
    Ticket:
      type: object
      required: [id]
      properties:
        id:
          type: string
        seats:
          type: integer
          minimum: 1
  securitySchemes:
    scram:
      type: scramSha512
