asyncapi: 3.0.0
id: urn:ferry:board
info:
  title: Departure board
  version: 1.0.0
channels:
  delays:
    address: ferry.delays
    messages:
      delayed:
        name: Delayed
        payload:
          type: object
          properties:
            minutes:
              type: number
  sailings:
    address: ferry.sailings
    messages:
      departed:
        name: Departed
        payload:
          type: object
          required: [id, quay]
          properties:
            id:
              type: string
            quay:
              type: string
  wind:
    address: weather.wind
operations:
  receiveDelayed:
    action: receive
    channel:
      $ref: '#/channels/delays'
  receiveDeparted:
    action: receive
    channel:
      $ref: '#/channels/sailings'
  receiveWind:
    action: receive
    channel:
      $ref: '#/channels/wind'
