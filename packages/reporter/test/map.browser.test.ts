import { chromiumPath, project } from '@asynclint/testing';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';

/** Each service receives from the one before it, and the second cannot read what it gets. */
function chain(length) {
  const channel = (n, required) => ({
    address: `step.${n}`,
    messages: { m: { payload: { type: 'object', required } } },
  });
  const services = Array.from({ length }, (_, n) => ({
    asyncapi: '3.0.0',
    info: { title: `Service ${n}`, version: '1' },
    channels: { in: channel(n, n === 1 ? ['total'] : []), out: channel(n + 1, []) },
    operations: {
      take: { action: 'receive', channel: { $ref: '#/channels/in' } },
      give: { action: 'send', channel: { $ref: '#/channels/out' } },
    },
  }));
  return Object.fromEntries(services.map((service, n) => [`s${n}.json`, JSON.stringify(service, null, 1)]));
}

it.each([
  [5, 'light'],
  [5, 'dark'],
  [200, 'light'],
  [200, 'dark'],
])('the map of %i services can be read in %s, and a click shows the findings of a node', async (count, colorScheme) => {
  const { stdout } = await project(chain(count)).run(['lint', '-r', 'asynclint:catalog', '-f', 'html']);
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ colorScheme });
  const events = [];
  for (const name of ['request', 'pageerror', 'console']) page.on(name, () => events.push(name));
  await page.setContent(stdout);
  expect(await page.locator('article:visible').count()).toBe(2);

  const node = page.locator('#map .application:visible', { hasText: /^Service 1Service 1$/ });
  await node.click();
  await expect
    .poll(() => page.locator('article:visible').allInnerTexts())
    .toEqual([expect.stringContaining('"total" is required')]);
  expect((await node.locator('text').boundingBox()).height).toBeGreaterThan(10);
  const lightness = (shape) =>
    node.locator(shape).evaluate((each) => Number(/\d+/.exec(globalThis.getComputedStyle(each).fill)));
  expect(((await lightness('text')) - (await lightness('rect'))) * (colorScheme === 'dark' ? 1 : -1)).toBeGreaterThan(
    150,
  );
  expect(events).toEqual([]);
});
