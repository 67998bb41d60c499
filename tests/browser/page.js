// Opens the page for a test, and reads it as a user would.

import assert from 'node:assert/strict';
import test from 'node:test';
import { chromium } from 'playwright-core';

export const quoteRoute = '**/quote';

/** Declares a test with a page of its own. */
export const pageTest = (title, options, run) => test(title, () => withPage(options, run));

/** Any script error, policy violation or outside request fails the run, in any tab. */
export async function withPage({ tariff = '', lang = 'en', url = process.env.SAMPLE_URL, width = 1360, height = 900, hasTouch }, run) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const tabs = await browser.newContext({ viewport: { width, height }, hasTouch });
    tabs.setDefaultTimeout(20_000);
    const faults = [];
    tabs.on('weberror', fault => faults.push(fault.error().message));
    tabs.on('console', message => /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()));
    tabs.on('request', request => request.url().startsWith(url) || request.url().startsWith('data:') || faults.push(request.url()));
    const page = await tabs.newPage();
    await page.goto(`${url}?tariff=${tariff}&lang=${lang}`);
    await settled(page);
    await run(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

export const field = (page, path) => page.locator(`[name="${path}"]`);

export const settled = page => page.waitForSelector('#summary[data-state]:not([data-state="pending"])');

export async function enter(page, values) {
  for (const [path, value] of Object.entries(values)) {
    const input = field(page, path);
    if (!await input.isVisible()) await settled(page);
    if (await input.evaluate(node => node.tagName === 'SELECT')) await input.selectOption(value);
    else if (typeof value === 'boolean') await input.setChecked(value);
    else await input.fill(value);
  }
  await settled(page);
}

/** The premium on show once pricing is over; undefined when there is none. */
export async function premium(page) {
  await settled(page);
  return (await page.locator('#premium').allTextContents())[0];
}

/** What a screen reader says about an input: its hints and its errors. */
export const description = input => input.evaluate(node =>
  node.getAttribute('aria-describedby').split(' ').map(id => document.getElementById(id).textContent).join(' '));

/** The bars of a chart, with their edges in pixels. */
export const bars = (page, index = 0) => page.locator('.chart').nth(index).locator('tr').evaluateAll(rows => rows.map(row => {
  const box = row.querySelector('.bar').getBoundingClientRect(), origin = row.querySelector('.track').getBoundingClientRect().left;
  return { kind: row.dataset.kind, figure: row.querySelector('.figure').textContent, left: box.left - origin, right: box.right - origin };
}));
