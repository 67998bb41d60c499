import assert from 'node:assert/strict';
import { description, enter, field, pageTest, premium, settled } from './page.js';

const machinery = { tariff: 'MachineryBreakdown' };
const contract = { 'sumInsured.breakdown': '1000000', 'inputs.business': 'true', 'inputs.category': 'organisation' };
const visible = (page, selector) => page.locator(`${selector}:visible`).evaluateAll(inputs => inputs.map(input => input.name));
const categories = page => visible(page, ':is([name="factors.organisation"], [name="factors.individual"])');

for (const tariff of ['EmployeeCrime', 'GeneralLiability', 'HazardousFacility', 'MachineryBreakdown', 'SecurityLiability']) {
  pageTest(`${tariff}: an empty form is not scolded, and the limit on sums is never quoted`, { tariff }, async page => {
    assert.equal(await page.locator('main .error, [aria-invalid="true"], .messages p').count(), 0);
    assert.doesNotMatch(await page.innerText('main'), /000,000,000/);
    const sum = page.locator('[name^="sumInsured."]').first();
    for (const [text, message] of [['0', /must be over 0/], ['1000000000000000', /too large/], ['1.0001', /too many decimals/]]) {
      await sum.fill(text);
      assert.equal(await premium(page), undefined);
      assert.match(await description(sum), message);
      assert.doesNotMatch(await page.innerText('main'), /000,000,000/);
    }
  });
}

pageTest('a field that stops applying is hidden and left out aloud, and comes back as it was', machinery, async page => {
  assert.deepEqual(await categories(page), ['factors.organisation', 'factors.individual']);
  await enter(page, { ...contract, 'factors.organisation': 'raise', 'reasons.organisation': 'Quarry' });
  await field(page, 'inputs.category').focus();
  assert.deepEqual(await categories(page), ['factors.organisation']);

  // 0.9692% of a million, × 1.3.
  assert.equal(await premium(page), '12,599.60');
  await enter(page, { 'inputs.category': 'individual' });
  assert.deepEqual(await categories(page), ['factors.individual']);
  assert.equal(await premium(page), '9,692.00');
  assert.match(await page.innerText('.aside'), /Organisation or sole trader/);
  assert.match(await page.innerText('#summary'), /Fields left out: 1/);
  assert.doesNotMatch(await page.innerText('#worksheet'), /Quarry/);

  await page.getByLabel('Show fields that do not apply').check();
  assert.equal(await premium(page), '9,692.00');
  assert.match(await page.innerText('.idle:has([name="factors.organisation"])'), /does not apply/);

  await enter(page, { 'inputs.category': 'organisation' });
  assert.equal(await premium(page), '12,599.60');
  assert.match(await page.innerText('#worksheet'), /Quarry/);
  assert.equal(await page.locator('.aside').count(), 0);
});

pageTest('an input is marked as required once a table needs it', machinery, async page => {
  const age = field(page, 'inputs.ageYears');
  await enter(page, contract);
  assert.equal(await age.getAttribute('aria-required'), 'false');
  await enter(page, { 'factors.age': 'raise' });
  assert.equal(await age.getAttribute('aria-required'), 'true');
  await page.getByRole('button', { name: 'Show me' }).press('Enter');
  await page.keyboard.type('4');
  assert.equal(await premium(page), '12,115.00');
});

pageTest('a tariff of 12 months asks only for the first day, which a calendar can give', { ...machinery, lang: 'ru' }, async page => {
  assert.deepEqual(await visible(page, '[name^="term."]'), ['term.start']);
  await enter(page, contract);
  await page.locator('[name="term.start"] + [type="date"]').fill('2027-03-01');
  assert.equal(await field(page, 'term.start').inputValue(), '01.03.2027');
  assert.equal(await premium(page), '9\u00A0692,00');
  assert.match(await page.innerText('#worksheet'), /29\.02\.2028/);

  // The calendar opens on the typed day.
  await field(page, 'term.start').press('Alt+ArrowDown');
  await page.waitForSelector('[type="date"]:open', { state: 'attached' });
  assert.equal(await page.locator('[name="term.start"] + [type="date"]').inputValue(), '2027-03-01');
});

const prefixed = `${process.env.FLEET_URL}/desk/${encodeURIComponent('Тверь')}`;

pageTest('the page works under a prefix, named without its slash', { ...machinery, url: prefixed }, async page => {
  await enter(page, contract);
  assert.equal(await premium(page), '9,692.00');
});

pageTest('a target premium is reached by keyboard, or said to be out of reach', machinery, async page => {
  async function find(target) {
    await field(page, 'target').fill(target);
    await page.keyboard.press('Enter');
    await page.waitForSelector('#match :is(.found, .error)');
    return page.innerText('#match');
  }

  await page.locator('#target summary').press('Enter');
  assert.match(await find('12 115'), /Fill in the contract/);
  await enter(page, contract);
  assert.doesNotMatch(await field(page, 'factor').innerText(), /Individual/);

  // The kind of machine takes 0.5 to 0.67, or 1.2 to 1.4, of 9,692.
  assert.match(await find('12 115'), /1\.25 → 12,115\.00 RUB[^]*exactly/);
  assert.match(await find('11000'), /1\.2 → 11,630\.40[^]*off by \+630\.40/);
  assert.match(await find('20000'), /1\.40? → 13,568\.80[^]*from 4,846\.00 to 13,568\.80/);
  assert.match(await find('1,000'), /two ways/);

  await page.getByRole('button', { name: 'Русский' }).click();
  await field(page, 'step').selectOption({ index: 3 });
  assert.match(await find('6000'), /0,619 → 5\u00A0999,35 руб\./);
  await page.getByRole('button', { name: 'Применить' }).press('Enter');
  assert.equal(await premium(page), '5\u00A0999,35');
  assert.equal(await page.innerText('#match'), '');

  await field(page, 'factor').selectOption('power');
  assert.match(await find('8100'), /1,35\) → 8\u00A0099,12/);
  await settled(page);
});
