asyncapi: 3.0.0
id: urn:ferry:terminal
info:
  title: Ferry terminal
  version: 1.0.0
channels:
  delays:
    address: ferry.delay
    messages:
      delayed:
        name: Delayed
        payload:
          type: object
          properties:
            minutes:
              type: integer
  sailings:
    address: ferry.sailings
    messages:
      departed:
        name: Departed
        payload:
          type: object
          required: [id]
          properties:
            id:
              type: string
            quay:
              type: string
operations:
  sendDelayed:
    action: send
    channel:
      $ref: '#/channels/delays'
  sendDeparted:
    action: send
    channel:
      $ref: '#/channels/sailings'
