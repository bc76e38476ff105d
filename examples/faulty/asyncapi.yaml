asyncapi: 3.1.0
info:
  title: Ticket office
  version: 1.2.0

servers:
  production:
    host: kafka.example.com:9093
    protocol: kafka-secure

channels:
  sales:
    address: ferry.tickets.sold
    messages:
      ticketSold:
        $ref: '#/components/messages/ticketSold'

operations:
  announceSale:
    action: send
    sumary: Announces a sale.
    channel:
      $ref: '#/channels/Sales'

components:
  messages:
    ticketSold:
      name: TicketSold
      summary: A ticket was paid for.
      payload:
        type: object
        properties:
          seats:
            type: integer
      examples:
        - payload:
            seats: two
