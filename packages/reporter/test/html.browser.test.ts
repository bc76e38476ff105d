import { chromiumPath } from '@asynclint/testing';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { FORMATTERS } from '../src/index.js';
import { finding, report } from './report.js';

it('the HTML report has totals, filters and excerpts, runs no text of a document, and loads nothing', async () => {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const events = [];
  for (const name of ['request', 'dialog', 'pageerror', 'console']) page.on(name, () => events.push(name));

  const attack = '<img src=x onerror=alert(1)></article><script>alert(2)</script>';
  const shared = finding({
    code: 'other-rule',
    severity: 1,
    documents: ['/repo/api/quay é#1.yaml', '/repo/clean.yaml'],
  });
  await page.setContent(FORMATTERS.html(report([finding({ message: attack }), finding(), shared]), {}));
  const shown = () => page.locator('article:visible').count();

  expect(await page.locator('#by-rule tbody tr').allInnerTexts()).toEqual(['own-rule\t2\t0', 'other-rule\t0\t1']);
  expect(await page.locator('#by-service tbody tr').allInnerTexts()).toEqual([
    'api/quay é#1.yaml\t2\t1',
    'clean.yaml\t0\t1',
  ]);
  expect(await page.locator('article').first().textContent()).toContain(attack);
  expect(await page.locator('mark').first().textContent()).toBe('quay');

  await page.selectOption('select[name=severity]', 'error');
  expect(await shown()).toBe(2);
  await page.fill('input[name=text]', 'ONERROR');
  expect(await page.locator('output').textContent()).toBe('1 of 3 shown');
  await page.click('button[type=reset]');
  await expect.poll(shown).toBe(3);
  await page.click('#by-service button:text("clean.yaml")');
  expect(await shown()).toBe(1);
  expect(events).toEqual([]);
});
