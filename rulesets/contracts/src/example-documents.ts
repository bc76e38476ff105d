interface Sketch {
  readonly address?: string;
  /** The lines of the message, below its name. */
  readonly message?: string;
}

export const payloadRequiring = (...names: string[]): string => `
        payload:
          type: object
          required: [${names.join(', ')}]`;

/** A document with one operation, for the examples of the rules. */
export const documentThat = (
  action: 'send' | 'receive',
  { address = 'ferry.sailings', message = '' }: Sketch = {},
): string => `
channels:
  sailings:
    address: ${address}
    messages:
      departed:
        name: Departed${message}
operations:
  ${action}Departed:
    action: ${action}
    channel:
      $ref: '#/channels/sailings'`;

/** A document with a question and its answer, and an action for each. */
export const conversation = (onQuestion: string, onAnswer: string): string => `
channels:
  questions:
    address: fares.questions
  answers:
    address: fares.answers
operations:
  question:
    action: ${onQuestion}
    channel:
      $ref: '#/channels/questions'
  answer:
    action: ${onAnswer}
    channel:
      $ref: '#/channels/answers'`;
