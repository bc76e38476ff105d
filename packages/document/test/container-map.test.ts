import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ContainerMap, copyOf, markIncomplete, parseContent } from '../src/index.js';

const TEXT = 'a: &shared { b: [1, {}] }\nc: *shared\nd: { <<: *shared }\n';

async function containersOf(path) {
  const { data } = await parseContent(path, TEXT, 'yaml');
  return [data, data.a, data.a.b, data.a.b[1], data.c, data.d];
}

describe('a container map', () => {
  it('answers as a Map does, for copies, other files and values that no file holds', async () => {
    const own = await containersOf('/own.yaml');
    const changed = copyOf(own[1]);
    markIncomplete(changed);
    const keys = [...own, ...own.map(copyOf), changed, ...(await containersOf('/other.yaml')), {}, 'a', undefined];
    const index = fc.nat(keys.length - 1);
    fc.assert(
      fc.property(index, fc.array(index, { maxLength: 40, size: 'max' }), (sample, order) => {
        const [map, expected] = [new ContainerMap(keys[sample]), new Map()];
        order.forEach((at, value) => [map, expected].forEach((each) => each.set(keys[at], value)));
        expect(keys.map((key) => map.get(key))).toEqual(keys.map((key) => expected.get(key)));
      }),
      { seed: 1 },
    );
  });
});
