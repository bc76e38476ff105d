import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

const VERSION_3 = `asyncapi: 3.0.0
info:
  title: Ferries
  version: 1.0.0
  contact:
    name: Desk
    email: a@example.com
  license:
    name: MIT
servers:
  harbour:
    host: broker.example.com
    protocol: kafka
    security:
      - $ref: '#/components/securitySchemes/login'
  dock:
    host: dock.example.com
    protocol: kafka
channels:
  sailings:
    address: sailings.{port}
    parameters:
      port:
        description: The port.
    messages:
      departed:
        $ref: '#/components/messages/Departed'
      arrived:
        $ref: '#/components/messages/Arrived'
    bindings:
      kafka:
        partitions: 3
  fares:
    address: fares
    messages:
      changed:
        payload:
          type: integer
operations:
  announce:
    action: send
    channel:
      $ref: '#/channels/sailings'
    messages:
      - $ref: '#/channels/sailings/messages/departed'
  price:
    action: send
    channel:
      $ref: '#/channels/fares'
components:
  messages:
    Departed:
      name: Departed
      correlationId:
        location: $message.header#/trace
      headers:
        type: object
        properties:
          trace:
            type: string
      payload:
        $ref: '#/components/schemas/Sailing'
    Arrived:
      name: Arrived
      payload:
        $ref: '#/components/schemas/Port'
  schemas:
    Sailing:
      type: object
      required: [id]
      properties:
        id:
          type: string
        port:
          $ref: '#/components/schemas/Port'
    Port:
      type: string
      description: A port.
  securitySchemes:
    login:
      type: userPassword`;

const VERSION_2 = `asyncapi: 2.6.0
info:
  title: Ferries
  version: 1.0.0
channels:
  sailings/{port}:
    parameters:
      port:
        schema:
          type: string
    subscribe:
      operationId: announce
      message:
        $ref: '#/components/messages/Departed'
  fares:
    publish:
      message:
        name: Fare
        payload:
          type: integer
components:
  messages:
    Departed:
      payload:
        type: string`;

const ruleset = { extends: ['asynclint:asyncapi3', 'asynclint:asyncapi2'] };
const errorsIn = async (text: string) => (await check(text, { ruleset })).filter(({ severity }) => severity === 0);
const depthOf = (line: string): number => line.search(/\S/);

/** The text with one line, or with one line and all below it, moved one level left or right. */
function* slips(text: string): Generator<[name: string, text: string]> {
  const lines = text.split('\n');
  for (const [at, line] of lines.entries()) {
    const end = lines.findIndex((other, index) => index > at && depthOf(other) <= depthOf(line));
    for (const last of new Set([at + 1, end < 0 ? lines.length : end])) {
      for (const step of depthOf(line) > 0 ? [-2, 2] : [2]) {
        const moved = (each: string): string => ' '.repeat(depthOf(each) + step) + each.trimStart();
        yield [
          `${line.trim()} ${step}`,
          lines.map((each, index) => (index >= at && index < last ? moved(each) : each)).join('\n'),
        ];
      }
    }
  }
}

it('gives at most one error for a line or a block that is one level off', async () => {
  const several: string[] = [];
  for (const text of [VERSION_3, VERSION_2]) {
    expect(await errorsIn(text)).toEqual([]);
    for (const [name, slipped] of slips(text)) if ((await errorsIn(slipped)).length > 1) several.push(name);
  }
  expect(several).toEqual([
    // The channel is left without its parameters, which is reported at its address.
    'parameters: -2',
    // A schema may have any key, so this shows only in the references to it and in the keywords that are now repeated.
    'Port: 2',
  ]);
});

it.each([
  [
    'channels:\n  a:\n    messages:\n      m:\n        payload:\n        type: integer',
    6,
    '"type" is level with "payload"',
  ],
  ['servers:\n  a: { host: h, protocol: ws }\n  channels:\n    b: {}', 3, '"channels" is indented too far'],
  [
    "components:\n  schemas:\n    A: { $ref: '#/components/schemas/B' }\n  B:\n    type: object",
    4,
    'indent it under "schemas"',
  ],
  ['channels:\n  a:\n    address: a\n    b:\n      address: b', 4, 'level with "a"'],
  [
    "components:\n  schemas:\n    A:\n      B: {}\n    C: { $ref: '#/components/schemas/B' }\n    D: { $ref: '#/components/schemas/B' }",
    5,
    'but "A" in it has',
  ],
])('marks the line to move in %s', async (text, line, message) => {
  expect(await errorsIn(text)).toMatchObject([{ line, message: expect.stringContaining(message) }]);
});

it.each([
  ['channels:\n  a: {}\n  messages:\n    address: m\n    colour: red', 'A channel has no field "colour"'],
  ['channels:\n  operations:\n    address: m\n    colour: red', 'A channel has no field "colour"'],
  ['components:\n  schemas: { A: {} }\n  responses:\n    Missing: {}', 'has no field "responses". Remove it'],
])('does not blame the indentation in %s', async (text, message) => {
  expect(await errorsIn(text)).toMatchObject([{ message: expect.stringContaining(message) }]);
});

it('still reports a second mistake beside the misplaced line', async () => {
  const errors = await errorsIn(
    'components:\n  messages:\n    m:\n      title: []\n      payload:\n      type: integer',
  );
  expect(errors.map(({ line }) => line)).toEqual([4, 6]);
});
