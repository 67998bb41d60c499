import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'node:test';
import { enter, field, premium, withPage } from './page.js';

const fleet = readFileSync(new URL('FleetHost/fleet.tariff.json', import.meta.url), 'utf8');
const machinery = readFileSync(new URL('../../tariff-specs/machinery-breakdown.tariff.json', import.meta.url), 'utf8');

/** Serves these specs from a folder of their own. The test gets the page, a way to save a spec as editors do, and the tool. */
function serveTest(title, specs, options, run) {
  test(title, async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tariffkit-serve-'));
    function save(name, text) {
      writeFileSync(join(folder, 'saving'), text);
      renameSync(join(folder, 'saving'), join(folder, name));
    }

    for (const [name, text] of Object.entries(specs)) save(name, text);
    const tool = spawn('dotnet', [process.env.TOOL_DLL, 'serve', ...Object.keys(specs), '--no-browser'],
      { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
    const ended = once(tool, 'exit');
    try {
      const [line] = await Promise.race([once(tool.stdout, 'data'), ended]);
      await withPage({ ...options, url: new URL(line.toString()).origin }, page => run(page, save, tool));
    } finally {
      tool.kill();
      await ended;
      rmSync(folder, { recursive: true });
    }
  });
}

function edit(text, from, to) {
  assert.ok(text.includes(from), from);
  return text.replaceAll(from, to);
}

const premiumBecomes = (page, text) => page.locator('#premium', { hasText: text }).waitFor();

serveTest('a save keeps what was typed, and a broken spec or a lost field is told', { 'fleet.tariff.json': fleet }, {}, async (page, save, tool) => {
  const add = page.getByRole('button', { name: 'Add: Drivers' });
  await add.click();
  await add.click();
  await page.keyboard.type('19');
  await enter(page, { 'inputs.use': 'taxi', 'factors.training': '0,1', 'reasons.training': '<i>none</i>' });

  // Two vehicles at 100, × 1.5 for youth × 2 for a taxi × 1.1, and 10 for each driver.
  assert.equal(await premium(page), '680.00');
  const dearer = edit(fleet, '"times": 100', '"times": 200');
  save('fleet.tariff.json', dearer);
  await premiumBecomes(page, '1,340.00');
  assert.equal(await page.evaluate(() => document.activeElement.name), 'reasons.training');
  assert.match(await page.innerText('#tables'), /200 × /);

  save('fleet.tariff.json', edit(dearer, '"currency"', '"<img src=x>": 1, "currency"'));
  await page.waitForSelector('#summary[data-state="broken"]');
  assert.match(await page.innerText('#diagnostics'), /fleet\.tariff\.json\(5,3\): error TK0006[^]*"<img src=x>": 1/);
  assert.equal(await page.locator('#premium, .figure, #tables table, main img').count(), 0);
  await enter(page, { 'inputs.vehicles': '1' });

  save('fleet.tariff.json', edit(edit(dearer, '"training"', '"course"'), '"taxi"', '"cab"'));
  await premiumBecomes(page, '320.00');
  assert.match(await page.innerText('#gone'), /Use = taxi; Training = 0,1; .* = <i>none<\/i>/);
  assert.equal(await page.locator('#diagnostics, main i').count(), 0);

  save('fleet.tariff.json', dearer);
  await premiumBecomes(page, '680.00');
  assert.equal(await page.locator('#gone').count(), 0);

  tool.kill();
  await page.waitForSelector('#summary[data-state="failed"]');
  assert.match(await page.innerText('#details'), /does not answer/);
});

serveTest('a spec broken at the start is priced once mended', { 'm.tariff.json': '{ "format": 1,' }, { lang: 'ru' }, async (page, save) => {
  assert.match(await page.innerText('#diagnostics'), /есть ошибки[^]*TK0001/);
  save('m.tariff.json', machinery);
  await page.waitForSelector('#summary[data-state="refused"]');
  await enter(page, { 'sumInsured.breakdown': '1000000', 'inputs.business': 'true', 'inputs.category': 'individual' });
  assert.equal(await premium(page), '9\u00A0692,00');
  assert.match(await page.innerText('#tables'), /да\s+0,9692/);
});

const editions = { 'old.tariff.json': machinery, 'new.tariff.json': edit(machinery, '0.9692', '0.5') };

serveTest('a broken lock and failing examples are told, and the tables print alone', editions, { tariff: 'new.tariff.json' }, async page => {
  const contract = { 'sumInsured.breakdown': '1000000', 'inputs.business': 'true', 'inputs.category': 'individual' };
  await enter(page, contract);
  assert.equal(await premium(page), '5,000.00');
  assert.match(await page.innerText('#diagnostics'), /fails its own examples[^]*changed since it was approved[^]*TK0304[^]*TK0301/);
  for (const place of ['#summary', '#worksheet']) assert.match(await page.innerText(place), /Draft/);

  await page.selectOption('#tariff', 'old.tariff.json');
  await page.locator('#diagnostics').waitFor({ state: 'detached' });
  assert.equal(await field(page, 'sumInsured.breakdown').inputValue(), '');
  await enter(page, contract);
  assert.equal(await premium(page), '9,692.00');

  await page.evaluate(() => { window.print = () => {}; });
  await page.getByRole('button', { name: 'Print tables' }).click();
  await page.emulateMedia({ media: 'print' });
  assert.equal((await page.innerText('body')).trim(), (await page.innerText('#tables > [lang="en"]')).trim());
});

serveTest("a spec's text stays text in its tables, which fit a phone", { 'f.tariff.json': edit(fleet, '"Vehicles"', '"a | b \\\\ *c* <u>d</u>"') },
  { width: 360, height: 640, hasTouch: true }, async page => {
    assert.equal(await page.innerText('#tables h2'), 'Fleet <b>cover</b>');
    assert.ok((await page.locator('#tables td').allTextContents()).includes('a | b \\ *c* <u>d</u>'));
    assert.equal(await page.locator('main :is(b, u)').count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });

const zones = JSON.stringify({
  format: 1, currency: 'RUB', inputs: { zone: { type: 'integer', required: true, allowed: '[1..2000]' } },
  risks: { main: { ratePercent: { by: ['zone'], rows: Array.from({ length: 2000 }, (_, index) => [index + 1, 1 + index % 7]) } } },
});

serveTest('a long table shows its first rows, and prints them all', { 'zones.tariff.json': zones }, {}, async page => {
  const rows = page.locator('#tables > [lang="en"] tbody', { hasText: '499' }).last().locator('tr');
  await page.getByRole('button', { name: 'Full width' }).click();
  assert.equal(await page.isVisible('#contract'), false);
  assert.equal(await rows.count(), 500);
  assert.equal(await page.getByRole('button', { name: 'Show 1,500 more' }).count(), 1);

  await page.evaluate(() => { window.print = () => {}; });
  await page.getByRole('button', { name: 'Print tables' }).click();
  assert.equal(await rows.count(), 2000);
});
