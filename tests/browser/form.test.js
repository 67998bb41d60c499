import assert from 'node:assert/strict';
import { bars, description, enter, field, pageTest, premium, settled } from './page.js';

const invalid = page => page.locator('[aria-invalid="true"]').evaluateAll(inputs => inputs.map(input => input.name));

async function type(page, ...texts) {
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Tab');
  }
}

pageTest('ranges, conditions and errors stand beside their fields', { tariff: 'MachineryBreakdown' }, async page => {
  assert.match(await description(field(page, 'factors.machineType')), /Allowed: 0\.5 to 0\.67, or 1\.2 to 1\.4/);
  assert.match(await description(field(page, 'factors.individual')), /Only when .*Individual/);
  assert.equal(await field(page, 'inputs.business').getAttribute('aria-required'), 'true');

  await enter(page, {
    'sumInsured.breakdown': '1000000', 'inputs.business': 'true', 'inputs.category': 'organisation', 'factors.machineType': '0,9',
  });
  assert.equal(await premium(page), undefined);
  assert.deepEqual(await invalid(page), ['factors.machineType']);
  assert.match(await description(field(page, 'factors.machineType')), /0\.9 is refused/);
  await page.getByRole('button', { name: 'Русский' }).click();
  assert.match(await description(field(page, 'factors.machineType')), /0,9 недопустимо/);

  await page.getByRole('button', { name: 'Вид техники' }).click();
  assert.equal(await page.evaluate(() => document.activeElement.name), 'factors.machineType');
  await enter(page, { 'factors.machineType': '0,5' });
  assert.deepEqual(await invalid(page), []);
  assert.equal(await premium(page), '4\u00A0846,00');
});

pageTest('what cannot be read for sure is never priced', { tariff: 'SecurityLiability' }, async page => {
  await enter(page, { 'sumInsured.liability': '1,000' });
  assert.equal(await premium(page), undefined);
  assert.match(await description(field(page, 'sumInsured.liability')), /Write 1 000 or 1\./);

  await enter(page, { 'sumInsured.liability': '1 000', 'term.start': '15.01.' });
  assert.equal(await premium(page), undefined);
  assert.deepEqual(await invalid(page), ['term.start']);
});

pageTest('named factors stay text, and none is dropped silently', { tariff: 'HazardousFacility' }, async page => {
  const name = '<img src=x onerror=alert(1)> "1.5" \\', reason = '<script>alert(2)</script>';
  const add = page.getByRole('button', { name: 'Add: ' });
  await enter(page, { 'sumInsured.victims': '25000000' });
  await add.click();
  await type(page, name, '1,15', reason);
  assert.equal(await premium(page), '230,000.00');
  for (const text of [name, reason]) assert.ok((await page.innerText('#worksheet')).includes(text));
  assert.equal(await page.locator('main :is(img, script)').count(), 0);

  await add.click();
  await type(page, name);
  assert.equal(await premium(page), undefined);
  await type(page, '2');
  assert.equal(await premium(page), undefined);
  assert.match(await page.locator('.named').last().innerText(), /more than once/);

  await page.getByRole('button', { name: 'Remove' }).last().click();
  assert.equal(await premium(page), '230,000.00');
});

pageTest('a list of records and defaults, by keyboard', { tariff: 'Fleet', url: process.env.FLEET_URL }, async page => {
  const press = async (...keys) => { for (const key of keys) await page.keyboard.press(key); };
  assert.equal(await page.innerText('h1'), 'Fleet <b>cover</b>');
  assert.match(await description(field(page, 'inputs.vehicles')), /By default: 2/);
  assert.match(await page.innerText('.list legend'), /required/);

  // Two vehicles at 100, and a fee of 10 for the one driver, who is left at the defaults.
  await field(page, 'inputs.garaged').focus();
  await press('Tab', 'Enter');
  assert.equal(await premium(page), '210.00');

  await press('Tab', 'Tab', 'Enter', '1', '7');
  await settled(page);
  assert.match(await description(field(page, 'inputs.drivers.age').last()), /17 is refused/);
  assert.doesNotMatch(await description(field(page, 'inputs.drivers.age').first()), /refused/);

  await press('Backspace', '9');
  assert.equal(await premium(page), '320.00');
  assert.deepEqual((await bars(page, 1)).map(bar => bar.kind), ['total', 'adjustment', 'premium']);

  // With the first driver gone: 200 × 1.5 for youth × 1.1 for the street × 0.75, the capped credit, + 10.
  await page.getByRole('button', { name: 'Remove' }).first().press('Enter');
  await enter(page, { 'inputs.garaged': 'false', 'factors.training': '−0,3' });
  assert.equal(await premium(page), '257.50');
});

pageTest('a narrow screen keeps the premium in sight and never scrolls sideways', { tariff: 'HazardousFacility', lang: 'ru', width: 320, height: 640 }, async page => {
  await page.getByRole('button', { name: 'Добавить' }).click();
  await type(page, 'Ж'.repeat(200), '2');
  await enter(page, { 'sumInsured.victims': '25000000' });
  assert.equal(await premium(page), '400\u00A0000,00');
  const { y, height } = await page.locator('#premium').boundingBox();
  assert.ok(y >= 0 && y + height <= 640);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
