asyncapi: 3.0.0
info:
  title: Sailings
  version: 2.0.0
defaultContentType: application/json

servers:
  production:
    $ref: ../common/servers.yaml#/broker

channels:
  departures:
    address: ferry.sailings.departed
    messages:
      departed:
        $ref: ../common/messages.yaml#/departed

operations:
  announceDeparture:
    action: send
    summary: Announces that a ferry has left.
    channel:
      $ref: '#/channels/departures'
