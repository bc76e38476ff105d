departed:
  name: Departed
  summary: A ferry has left the quay.
  correlationId:
    location: $message.payload#/id
  payload:
    $ref: sailing.json
