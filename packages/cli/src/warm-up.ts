import { lint } from '@asynclint/api';

/** The constructs that most large documents repeat, each in a few forms. One operation lacks its summary on purpose. */
export const SAMPLE = `asyncapi: 3.0.0
info:
  title: Ferries
  version: 1.0.0
  description: Sailings and their bookings.
  contact: { name: Harbour office, email: harbour@example.com }
  license: { name: MIT }
  tags:
    - name: ferries
defaultContentType: application/json
servers:
  production:
    host: harbour.example.com:9093
    protocol: kafka-secure
    security:
      - $ref: '#/components/securitySchemes/login'
channels:
  sailings:
    address: ferries.{port}.sailings
    description: Departures from one port.
    parameters:
      port:
        description: The code of the port.
    bindings:
      kafka:
        partitions: 6
    messages:
      departed:
        $ref: '#/components/messages/departed'
  bookings:
    address: ferries.bookings
    description: Bookings on all routes.
    messages:
      booked:
        $ref: '#/components/messages/booked'
operations:
  announceSailing:
    action: send
    summary: Announces a departure.
    description: Runs when the ramp is raised.
    channel:
      $ref: '#/channels/sailings'
    messages:
      - $ref: '#/channels/sailings/messages/departed'
  takeBooking:
    action: receive
    description: Reserves the seats.
    channel:
      $ref: '#/channels/bookings'
    messages:
      - $ref: '#/channels/bookings/messages/booked'
components:
  messages:
    departed:
      name: departed
      title: Departed
      summary: A ferry has left.
      traits:
        - $ref: '#/components/messageTraits/traced'
      payload:
        $ref: '#/components/schemas/Sailing'
    booked:
      name: booked
      summary: Seats are booked.
      traits:
        - $ref: '#/components/messageTraits/traced'
      payload:
        $ref: '#/components/schemas/Booking'
      examples:
        - name: family
          payload:
            code: AB12
            sailing: { vessel: Skua, hours: 1.5 }
  securitySchemes:
    login:
      type: scramSha256
  messageTraits:
    traced:
      contentType: application/json
      correlationId:
        location: $message.header#/traceId
      headers:
        type: object
        properties:
          traceId:
            type: string
  schemas:
    Sailing:
      type: object
      required: [vessel]
      properties:
        vessel:
          type: string
          description: The name of the ferry.
        hours:
          type: number
        leftAt:
          description: When it left.
          type: string
          format: date-time
    Booking:
      type: object
      required: [code, sailing]
      properties:
        code:
          type: string
          pattern: '^[A-Z0-9]+$'
        sailing:
          $ref: '#/components/schemas/Sailing'
        seats:
          type: integer
          minimum: 1
        deck:
          type: string
          enum: [upper, lower]
        names:
          type: array
          items:
            type: string
`;

/**
 * Lints the sample in a run of its own, and drops the result. A large document has thousands of channels, then of
 * operations, then of schemas. V8 would optimize the code for each sort in turn, and discard it at the next. When it has
 * seen them all before, it optimizes once, which takes 4% off the run.
 */
export async function warmUp(): Promise<void> {
  await lint({ text: SAMPLE, path: 'sample.yaml' }, { ruleset: 'asynclint:asyncapi3', baseline: false });
}
