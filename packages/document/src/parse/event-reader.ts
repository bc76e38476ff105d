import { EVENT_ID, SCALAR_STYLE, YAMLException, getScalarValue, parseEvents, type Event } from 'js-yaml';
import { LIMITS } from '../limits.js';
import { plainScalar } from './plain-scalar.js';
import { SyntaxFault, tooDeep, type TreeBuilder } from './tree-builder.js';

/** The fault of a reader that gives up, and leaves the verdict to the reference reader. */
export class Doubt extends SyntaxFault {}

function eventsOf(text: string): Event[] {
  try {
    return parseEvents(text, { maxDepth: LIMITS.nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const start = Math.min(error.mark?.position ?? 0, text.length);
    if (error.reason.includes('maxDepth')) throw tooDeep(start);
    throw new Doubt(`Invalid YAML: ${error.reason}.`, { start, end: start + 1 });
  }
}

/** Reads well-formed YAML with js-yaml, several times faster than the reference reader. */
export function readEvents(text: string, builder: TreeBuilder): void {
  const inMapping: boolean[] = [];
  let expectsKey = false;
  let documents = 0;
  let offset = 0;
  const doubt = (what: string): Doubt =>
    new Doubt(`A file of this size cannot have ${what}.`, { start: offset, end: offset + 1 });

  for (const event of eventsOf(text)) {
    if (event.type === EVENT_ID.DOCUMENT) {
      if (++documents > 1 || event.directives.length > 0) throw doubt('directives or several documents');
      continue;
    }
    if (event.type === EVENT_ID.POP) {
      if (inMapping.pop() !== undefined) builder.close();
    } else if (event.type === EVENT_ID.ALIAS) {
      if (expectsKey) throw doubt('an alias as a key');
      builder.alias(text.slice(event.anchorStart, event.anchorEnd), event.anchorStart - 1, event.anchorEnd);
    } else {
      const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
      if (event.tagStart >= 0) throw doubt('a tag');
      if (event.type !== EVENT_ID.SCALAR) {
        if (expectsKey) throw doubt('a collection as a key');
        builder.open(event.type === EVENT_ID.MAPPING ? 'object' : 'array', event.start, anchor);
        inMapping.push(event.type === EVENT_ID.MAPPING);
      } else {
        const { style, valueStart, valueEnd } = event;
        const quote = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
        const value = getScalarValue(text, event);
        if (valueEnd > offset) offset = valueEnd;
        if (expectsKey) {
          if (anchor !== undefined || valueStart < 0) throw doubt('an empty or anchored key');
          builder.key(value, valueStart - quote, valueEnd + quote);
          expectsKey = false;
          continue;
        }
        const typed = style === SCALAR_STYLE.PLAIN ? plainScalar(value) : value;
        builder.scalar(typed, valueStart - quote, valueEnd + quote, anchor);
      }
    }
    expectsKey = inMapping[inMapping.length - 1] === true;
  }
}
