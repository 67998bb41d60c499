import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { enter, field, pageTest, premium } from './page.js';

const name = '<img src=x onerror=alert(1)> & Co';

pageTest('the print button opens the calculation sheet, and saves it as docx', { tariff: 'MachineryBreakdown', lang: 'ru' }, async page => {
  await page.context().addInitScript(() => { window.print = () => { window.wasPrinted = true; }; });
  await enter(page, {
    'sumInsured.breakdown': '1000000', 'inputs.business': 'true',
    'factors.individual': 'raise', 'factors.power': 'lower', 'inputs.category': 'organisation',
  });
  await page.getByRole('button', { name: 'Печать' }).press('Enter');
  await page.keyboard.insertText('17/А');
  await field(page, 'sheet.policyholder').fill(name);
  await field(page, 'sheet.date').fill('30.02.2027');
  await page.keyboard.press('Enter');
  assert.match(await page.innerText('dialog'), /Такой даты нет/);

  await field(page, 'sheet.date').fill('28.02.2027');
  const [tab] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('Enter')]);
  await tab.waitForSelector('h1');

  // 9,692 × 0.8, without the factor that does not apply.
  const text = await tab.innerText('body');
  for (const part of ['17/А', '2027', name, '7\u00A0753,60', 'Семь тысяч семьсот пятьдесят три рубля']) assert.ok(text.includes(part), part);
  assert.equal(await tab.locator('img').count(), 0);
  assert.deepEqual(await tab.evaluate(() => [window.wasPrinted, getComputedStyle(document.querySelector('h1')).textAlign]), [true, 'center']);

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'docx' }).click()]);
  assert.equal(download.suggestedFilename(), 'MachineryBreakdown.docx');
  assert.ok(readFileSync(await download.path()).includes('word/document.xml'));
});

pageTest('without the sheets, the button prints the worksheet, which shows a ratio as one', { tariff: 'GeneralLiability' }, async page => {
  await page.route('**/api/page', route => route.fulfill({ json: { isLive: false, hasSheets: false } }));
  await page.reload();
  await enter(page, { 'sumInsured.thirdParty': '1 200 000', 'term.months': '20' });
  assert.equal(await premium(page), '3,820.00');
  assert.equal(await page.innerText('#worksheet [data-kind="term"] .figure'), '×\u00A020/12');

  await page.evaluate(() => { window.print = () => { window.wasPrinted = true; }; });
  await page.getByRole('button', { name: 'Print' }).click();
  assert.equal(await page.evaluate(() => window.wasPrinted), true);
});
