import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { bars, enter, field, pageTest, premium, quoteRoute, settled } from './page.js';

const products = {
  EmployeeCrime: 'employee-crime', GeneralLiability: 'general-liability', HazardousFacility: 'hazardous-facility',
  MachineryBreakdown: 'machinery-breakdown', SecurityLiability: 'security-liability',
};

for (const [tariff, file] of Object.entries(products)) {
  pageTest(`${tariff}: the fullest known case gives its premium`, { tariff }, async page => {
    const cases = readFileSync(new URL(`../Data/cases/${file}.jsonl`, import.meta.url), 'utf8').trim().split('\n').map(line => JSON.parse(line))
      .filter(known => known.expect.premium && !known.request.additionalFactors)
      .map(known => ({ ...known, entries: Object.entries(known.request).flatMap(([section, values]) =>
        Object.entries(values).map(([id, value]) => [`${section}.${id}`, section === 'factors' && typeof value === 'boolean' ? value : String(value)])) }));
    const [fullest] = cases.sort((a, b) => b.entries.length - a.entries.length);
    if (await page.isVisible('.show-all')) await page.check('.show-all input');
    await enter(page, Object.fromEntries(fullest.entries));
    assert.equal((await premium(page)).replaceAll(',', ''), fullest.expect.premium.toFixed(2));
  });
}

pageTest('a quote shows its chart and worksheet in both languages, and prints alone', { tariff: 'GeneralLiability', height: 1180 }, async page => {
  await enter(page, {
    'sumInsured.thirdParty': '10 000 000', 'sumInsured.legalCosts': '500 000', 'term.start': '2027-01-15', 'term.end': '20.08.2027',
    'retro.years': '3', 'factors.deductible': '0,9', 'factors.territory': '1.2', 'reasons.territory': 'Exports to Kazakhstan',
  });
  assert.equal(await premium(page), '19,101.96');
  assert.deepEqual((await bars(page)).map(bar => bar.kind), ['baseRate', 'factor', 'factor', 'term', 'retro', 'premium']);
  assert.match(await page.innerText('#worksheet'), /Reason: Exports to Kazakhstan/);
  assert.equal(await page.locator('#worksheet [data-kind="factor"]').count(), 2);
  assert.equal(await page.locator('#worksheet [data-kind="shared"]').count(), 2);
  if (process.env.SCREENSHOT) {
    await enter(page, { 'term.end': '2027-08-20', 'factors.deductible': '0.9' });
    await page.click('#target summary');
    await field(page, 'factor').selectOption('territory');
    await field(page, 'target').fill('18 000');
    await page.keyboard.press('Enter');
    await page.waitForSelector('.found');
    await field(page, 'target').blur();
    await page.evaluate(() => scrollTo(0, 0));
    await page.screenshot({ path: process.env.SCREENSHOT });
  }

  await page.getByRole('button', { name: 'Русский' }).click();
  assert.equal(await premium(page), '19\u00A0101,96');
  assert.equal(await page.getByLabel('Территория деятельности и поставок', { exact: true }).inputValue(), '1.2');
  assert.ok(await field(page, 'reasons.territory').isVisible());
  assert.match(await page.innerText('#worksheet'), /ремия по риску\s+.*\s+18\u00A0977,76/);

  await page.emulateMedia({ media: 'print' });
  assert.equal((await page.innerText('body')).trim(), (await page.innerText('#worksheet')).trim());
});

pageTest('the bars follow the premium down past the clamp and back to it', { tariff: 'SecurityLiability' }, async page => {
  await enter(page, { 'sumInsured.liability': '1000000', 'term.months': '1', 'factors.exclusions': '0.5', 'factors.deductible': '0.5' });
  assert.equal(await premium(page), '940.00');
  const chart = await bars(page), percent = pixels => Math.round(100 * pixels / chart[0].right);

  // Half, half again, a quarter for one month, and then up to the floor of 0.1.
  assert.deepEqual(chart.map(bar => [bar.kind, percent(bar.left), percent(bar.right)]), [
    ['baseRate', 0, 100], ['factor', 50, 100], ['factor', 25, 50], ['term', 6, 25], ['clampedCoefficient', 6, 10], ['premium', 0, 10],
  ]);
  assert.equal(chart[4].figure, '0.0625 → 0.1');
});

pageTest('figures that a double cannot hold keep their kopecks, and warnings show', { tariff: 'GeneralLiability' }, async page => {
  await enter(page, {
    'sumInsured.thirdParty': '999 999 999 999 999,99', 'factors.industry': '10', 'factors.territory': '10', 'factors.productType': '10', 'factors.process': '8',
  });

  // (10^15 − 0.01) × 0.191% × 8,000 = 15.28 × 10^15 − 0.1528
  assert.equal(await premium(page), '15,279,999,999,999,999.85');
  for (const place of ['#details', '#worksheet']) {
    const warnings = await page.locator(`${place} .warning`).allTextContents();
    assert.equal(warnings.length, 2);
    assert.match(warnings[1], /outside 0\.01 to 10/);
  }
});

pageTest('no premium outlives an edit, a late answer, a failure or a change of tariff', { tariff: 'SecurityLiability' }, async page => {
  const sum = field(page, 'sumInsured.liability'), figures = page.locator('#premium, .figure');
  await enter(page, { 'sumInsured.liability': '1000000' });
  assert.equal(await premium(page), '9,400.00');

  let hold;
  const held = new Promise(resolve => { hold = resolve; });
  await page.route(quoteRoute, hold, { times: 1 });
  await sum.fill('2000000');
  assert.equal(await figures.count(), 0);

  const late = await held, response = await late.fetch();
  await enter(page, { 'sumInsured.liability': '3000000' });
  await late.fulfill({ response });
  await page.waitForTimeout(300);
  assert.equal(await premium(page), '28,200.00');

  await page.route(quoteRoute, route => route.abort(), { times: 1 });
  await enter(page, { 'sumInsured.liability': '4000000' });
  assert.equal(await figures.count(), 0);
  await page.getByRole('button', { name: 'Try again' }).click();
  assert.equal(await premium(page), '37,600.00');

  await page.selectOption('#tariff', 'EmployeeCrime');
  await settled(page);
  assert.equal(await figures.count(), 0);
  await page.selectOption('#tariff', 'SecurityLiability');
  assert.equal(await premium(page), '37,600.00');
});
