import assert from 'node:assert/strict';
import { description, enter, field, pageTest, premium } from './page.js';

const chauffeur = { tariff: 'Chauffeur', url: process.env.FLEET_URL };
const contract = { 'sumInsured.car': '100 000', 'inputs.born': '02.02.2002', 'term.start': '2027-02-01', 'term.months': '12' };
const rows = (page, kind) => page.locator(`#worksheet [data-kind="${kind}"]`)
  .evaluateAll(found => found.map(row => [row.querySelector('th').textContent, row.querySelector('.figure').textContent]));

pageTest("date inputs are read as the term's dates are, in records too", chauffeur, async page => {
  await enter(page, contract);
  assert.equal(await premium(page), '1,500.00');
  assert.equal(await field(page, 'inputs.born').getAttribute('placeholder'), 'yyyy-mm-dd');

  await page.getByRole('button', { name: 'Add: Drivers' }).click();
  const licensed = page.getByLabel('Licensed on');
  await licensed.fill('29.02.24');
  assert.equal(await premium(page), undefined);
  assert.match(await description(licensed), /Write a date as/);
  await licensed.fill('29.02.2023');
  assert.equal(await premium(page), undefined);
  assert.match(await description(licensed), /2023-02-29/);

  // 1,000 × 1.5 for youth × 1.2 for a novice.
  await licensed.fill('29.02.2024');
  assert.equal(await premium(page), '1,800.00');
});

pageTest('values, charges and the total are shown, and a class has no number', chauffeur, async page => {
  await enter(page, { ...contract, 'inputs.business': 'true' });

  // 6% of 1,500 and the stamp's 10.
  assert.deepEqual(await page.locator('.to-pay > *').allTextContents(),
    ['Stamp <b>duty</b>', '10 RUB', 'Tax', '90.60 RUB', 'Total to pay', '1,600.60 RUB']);
  assert.deepEqual(await rows(page, 'value'), [['Age', '24']]);
  assert.deepEqual(await rows(page, 'class'), [['Zone: Country', '']]);
  assert.deepEqual((await rows(page, 'totalToPay')).map(row => row[1]), ['1,600.60']);

  await page.getByRole('button', { name: 'Русский' }).click();
  assert.equal(await page.textContent('#total'), '1\u00A0600,60 руб.');
  await enter(page, { 'inputs.born': '' });
  assert.equal(await page.locator('#total').count(), 0);
});
