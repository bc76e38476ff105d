# A company style guide, written without code. Addresses have the form
#
#   organization.service.version.event|command.resource….action[.status]
#
# as in ferries.booking.1.event.booking.payment.capture.failed. There are one or more resources, and a resource may
# be a {parameter}. Only events have a status.
extends: asynclint:asyncapi3
formats: [aas3]

aliases:
  CommandMessage:
    - $.channels[?(@.address && @.address.match(/^([^.]+\.){3}command\./))].messages[*]
  EventMessage:
    - $.channels[?(@.address && @.address.match(/^([^.]+\.){3}event\./))].messages[*]

rules:
  channel-address-pattern:
    severity: error
    options:
      match: '^([a-z][a-z0-9-]*\.){2}[1-9][0-9]*\.(event|command)(\.([a-z][a-z0-9-]*|\{[A-Za-z0-9]+\}))+\.[a-z][a-z0-9-]*$'
      form: organization.service.version.event|command.resource….action[.status], in lower case

  key-casing:
    options:
      default: camel
      schemas: pascal

  message-name: error
  message-name-casing:
    options:
      style: pascal

  address-status-on-events:
    description: Only events have a status.
    rationale: A command asks for something. How that went is a fact, which the receiver announces as an event.
    message: '{{value}} is a command, and ends in a status. Remove the status, or make it an event.'
    severity: error
    given: '#Channel.address'
    then:
      function: pattern
      functionOptions:
        notMatch: '^([^.]+\.){3}command\..*\.(queued|succeeded|failed|done)$'
    examples:
      bad: |
        channels:
          cancel:
            address: ferries.booking.1.command.booking.cancel.done
      good: |
        channels:
          cancel:
            address: ferries.booking.1.command.booking.cancel
          cancelDone:
            address: ferries.booking.1.event.booking.cancel.done

  address-status-position:
    description: A status comes last, after a resource and an action.
    rationale: Monitoring subscribes to `*.failed`, and reads the action from the segment before it.
    message: '{{value}} has a status in the place of a resource or the action. Write resource.action.status.'
    severity: error
    given: '#Channel.address'
    then:
      function: pattern
      functionOptions:
        notMatch: '^([^.]+\.){3}(event\.[^.]+\.(queued|succeeded|failed|done)$|(event|command)\.([^.]+\.)*(queued|succeeded|failed|done)\.)'
    examples:
      bad:
        - |
          channels:
            failed:
              address: ferries.booking.1.event.booking.failed
        - |
          channels:
            failed:
              address: ferries.booking.1.event.booking.failed.cancel
      good: |
        channels:
          failed:
            address: ferries.booking.1.event.booking.cancel.failed

  address-status-word:
    description: A status is `queued`, `succeeded`, `failed` or `done`.
    rationale: |
      Each service that finds a word of its own needs a subscription of its own. Since an address may have any number
      of resources, an unknown last word passes as the action, so this rule lists the usual stand-ins for a status.
    message: '{{value}} ends in a word for a status. Use queued, succeeded, failed or done.'
    severity: error
    given: '#Channel.address'
    then:
      function: pattern
      functionOptions:
        notMatch: '^([^.]+\.){6,}(pending|waiting|ok|success|successful|error|errored|failure|completed|finished)$'
    examples:
      bad: |
        channels:
          cancelled:
            address: ferries.booking.1.event.booking.cancel.success
      good: |
        channels:
          cancelled:
            address: ferries.booking.1.event.booking.cancel.succeeded

  command-name-suffix:
    description: The name of a command ends in `Command`.
    rationale: In generated code and in logs, the name alone then tells a request from a fact.
    message: '{{value}} is sent on a command channel, so its name must end in "Command".'
    severity: error
    given: '#CommandMessage.name'
    then:
      function: pattern
      functionOptions:
        match: 'Command$'
    examples:
      bad: |
        channels:
          cancel:
            address: ferries.booking.1.command.booking.cancel
            messages:
              cancel:
                name: CancelBooking
      good: |
        channels:
          cancel:
            address: ferries.booking.1.command.booking.cancel
            messages:
              cancel:
                name: CancelBookingCommand

  event-name-suffix:
    description: The name of an event does not end in `Command`.
    rationale: The suffix tells a request from a fact only if events never have it.
    message: '{{value}} is sent on an event channel, so its name must not end in "Command".'
    severity: error
    given: '#EventMessage.name'
    then:
      function: pattern
      functionOptions:
        notMatch: 'Command$'
    examples:
      bad: |
        channels:
          cancelled:
            address: ferries.booking.1.event.booking.cancel.done
            messages:
              cancelled:
                name: CancelBookingCommand
      good: |
        channels:
          cancelled:
            address: ferries.booking.1.event.booking.cancel.done
            messages:
              cancelled:
                name: BookingCancelled

  message-envelope:
    description: Messages require the headers `messageId`, `correlationId`, `source` and `sentAt`.
    rationale: |
      Deduplication, tracing and the audit log read these headers from every message. Rules see a message with its
      traits applied, so one trait can supply them all.
    message: The headers must require messageId, correlationId, source and sentAt. Apply the envelope trait, and repeat these four in any "required" list that replaces its list.
    severity: error
    given: '#Message'
    then:
      field: headers.required
      function: schema
      functionOptions:
        schema:
          type: array
          allOf:
            - contains: { const: messageId }
            - contains: { const: correlationId }
            - contains: { const: source }
            - contains: { const: sentAt }
    examples:
      bad:
        - |
          components:
            messages:
              cancelled:
                name: BookingCancelled
        - |
          components:
            messages:
              cancelled:
                headers:
                  type: object
                  required: [messageId, correlationId]
      good: |
        components:
          messages:
            cancelled:
              traits:
                - headers:
                    type: object
                    required: [messageId, correlationId, source, sentAt]
