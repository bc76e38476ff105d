# A company style guide: asynclint lint --ruleset examples/style-guide/.asynclintrc.yaml examples/clean
extends: asynclint:asyncapi3
documentationUrl: https://example.com/api-style-guide

rules:
  message-correlation-id: error
  production-server-security:
    ignores: forbid
    options:
      unmarkedIsProduction: true

  address-has-company-prefix:
    description: Addresses start with "ferry.".
    message: '{{value}} must start with "ferry.".'
    severity: error
    ignores: require-reason
    given: '#Channel.address'
    then:
      function: pattern
      functionOptions:
        match: ^ferry\.
    examples:
      bad: |
        channels:
          sales: { address: tickets.sold }
      good: |
        channels:
          sales: { address: ferry.tickets.sold }

  property-names-camel-case:
    description: Property names are camelCase.
    message: '{{error}}'
    given: '#Schema.properties[*]~'
    then:
      function: casing
      functionOptions:
        type: camel
    examples:
      bad: |
        components:
          schemas:
            Ticket: { properties: { seat_count: { type: integer } } }
      good: |
        components:
          schemas:
            Ticket: { properties: { seatCount: { type: integer } } }

overrides:
  - files: ['**/legacy/**']
    rules:
      property-names-camel-case: 'off'
