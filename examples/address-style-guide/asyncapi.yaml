asyncapi: 3.0.0
info:
  title: Booking service
  version: 1.0.0
  description: Cancels ferry bookings, and announces how that went.
defaultContentType: application/json

servers:
  production:
    host: kafka.example.com:9093
    protocol: kafka-secure
    security:
      - type: scramSha512

channels:
  cancelBooking:
    address: ferries.booking.1.command.booking.cancel
    messages:
      cancelBooking:
        $ref: '#/components/messages/cancelBooking'
  bookingCancelled:
    address: ferries.booking.1.event.booking.cancel.succeeded
    messages:
      bookingCancelled:
        $ref: '#/components/messages/bookingCancelled'
  refundFailed:
    address: ferries.booking.1.event.booking.{bookingId}.payment.refund.failed
    parameters:
      bookingId:
        location: $message.payload#/bookingId
    messages:
      refundFailed:
        $ref: '#/components/messages/refundFailed'

operations:
  cancelBooking:
    action: receive
    summary: Cancels a booking and refunds it.
    channel:
      $ref: '#/channels/cancelBooking'
  announceCancellation:
    action: send
    summary: Announces that a booking is cancelled.
    channel:
      $ref: '#/channels/bookingCancelled'
  announceFailedRefund:
    action: send
    summary: Announces that a refund was refused.
    channel:
      $ref: '#/channels/refundFailed'

components:
  messages:
    cancelBooking:
      name: CancelBookingCommand
      summary: Asks for a booking to be cancelled.
      traits:
        - $ref: '#/components/messageTraits/envelope'
      payload:
        $ref: '#/components/schemas/Booking'
    bookingCancelled:
      name: BookingCancelled
      summary: The places of a booking are free again.
      traits:
        - $ref: '#/components/messageTraits/envelope'
      payload:
        $ref: '#/components/schemas/Booking'
    refundFailed:
      name: RefundFailed
      summary: The payment provider refused a refund.
      traits:
        - $ref: '#/components/messageTraits/envelope'
      payload:
        $ref: '#/components/schemas/Booking'

  messageTraits:
    envelope:
      correlationId:
        location: $message.header#/correlationId
      headers:
        type: object
        required: [messageId, correlationId, source, sentAt]
        properties:
          messageId:
            type: string
            format: uuid
          correlationId:
            type: string
            format: uuid
          source:
            type: string
            description: The service that sent the message.
          sentAt:
            type: string
            format: date-time

  schemas:
    Booking:
      type: object
      required: [bookingId]
      properties:
        bookingId:
          type: string
