// Ties the page together: the choice of tariff and language, and pricing after every edit.
// An entry of the catalog is { key, title, route }. Under `tariffkit serve` it also has a version, and a broken spec has no route.

import { get, post } from './api.js';
import { element, fill, languages, setAttribute, translate } from './dom.js';
import { inFormOrder, placeError } from './errors.js';
import { createForm } from './form.js';
import { showBroken, showFailure, showPending, showQuote, showRefusal } from './result.js';
import { offerSheet } from './sheet.js';
import { listSpecs, showNotices, showTables, watchSpecs } from './specs.js';
import { clearTarget, offerTarget } from './target.js';
import { words } from './words.js';

const typingPauseMs = 200;

const picker = document.getElementById('tariff'), contract = document.getElementById('contract');
const languageButtons = document.querySelectorAll('.languages button');
const query = new URLSearchParams(location.search);

// By key: { form, version, tables, gone }. Kept, so that a look at another tariff loses nothing that was typed.
const desks = new Map();
let settings, shownSpec, catalog = [], current = new AbortController();

const chosen = () => catalog[picker.selectedIndex];

/** Takes the premium off the page and runs a task, whose signal is aborted once a newer one begins. */
async function begin(task) {
  current.abort();
  const { signal } = current = new AbortController();
  showPending();
  clearTarget();
  try {
    await task(signal);
  } catch (error) {
    if (!signal.aborted) showFailure(error.message, () => begin(task));
  }
}

async function start(signal) {
  settings = await get('api/page', signal);
  document.body.classList.toggle('live', settings.isLive);
  list(settings.isLive
    ? await listSpecs(signal)
    : (await get('api/tariffs', signal)).map(({ name, title }) => ({ key: name, title, route: `api/tariffs/${encodeURIComponent(name)}` })));
  if (settings.isLive) watchSpecs(() => catalog, reload, () => begin(() => showFailure(words.stopped)));
  begin(refresh);
}

function reload(specs) {
  list(specs);
  begin(refresh);
}

function list(entries) {
  catalog = entries;
  fill(picker, entries.map(entry => element('option', { value: entry.key }, entry.title)));
  picker.selectedIndex = Math.max(0, entries.findIndex(entry => [entry.key, entry.name].includes(query.get('tariff'))));
}

async function refresh(signal, pauseMs = 0) {
  const entry = chosen();
  remember('tariff', entry.key);
  if (!desks.has(entry.key)) desks.set(entry.key, { gone: new Map() });
  const desk = desks.get(entry.key);
  showForm(desk.form);
  if (entry.route && (!desk.form || desk.version !== entry.version)) await redraw(desk, entry, signal);
  if (settings.isLive) showSpec(desk, entry);
  if (entry.route) return price(desk.form, entry, signal, pauseMs);
  offerTarget();
  showBroken();
}

/** Draws the form of the entry's version, with all that was typed in the last one. */
async function redraw(desk, entry, signal) {
  const [tariff, tables] = await Promise.all([get(entry.route, signal), entry.tables && get(entry.tables, signal)]);
  signal.throwIfAborted();
  const form = createForm(tariff), typed = new Map([...desk.gone, ...desk.form?.save() ?? []]);
  const focused = contract.contains(document.activeElement) && document.activeElement.name;
  form.restore(typed);

  // The old states only keep the form from jumping until the new ones come.
  if (desk.form) form.showStates(desk.form.states());
  Object.assign(desk, { form, tables, version: entry.version, gone: typed });
  showForm(form);
  [...form.node.elements].find(control => control.name === focused)?.focus({ preventScroll: true });
}

function showForm(form) {
  if (contract.firstChild === form?.node) return;
  fill(contract, form?.node);
  offerTarget();
  translate();
}

function showSpec(desk, entry) {
  if (shownSpec === entry) return;
  shownSpec = entry;
  showNotices(entry, desk.gone);
  showTables(entry.route && desk.tables);
}

async function price(form, { route, isDraft }, signal, pauseMs) {
  const typed = form.readAll();
  await new Promise(resolve => setTimeout(resolve, pauseMs));
  const states = await post(`${route}/form`, typed.entries, signal);
  signal.throwIfAborted();
  if (states.tariffErrors) return showRefusal(states.tariffErrors, []);
  form.showStates(new Map(states.map(state => [state.path, state])));
  offerTarget(form, route);

  const reading = form.read(), aside = form.setAside();
  const answer = reading.errors.length > 0 ? {} : await post(`${route}/quote`, reading.entries, signal);
  signal.throwIfAborted();

  const errors = answer.tariffErrors?.map(error => placeError(reading, error)) ?? reading.errors;
  form.showErrors(errors);
  if (errors.length > 0) return showRefusal(inFormOrder(errors), aside);

  // A sheet goes into a contract, so a draft gets only the worksheet, which says that it is one.
  const hasSheet = settings.hasSheets && !isDraft;
  showQuote(answer, { aside, isDraft, print: () => hasSheet ? offerSheet(route, reading.entries, answer) : print() });
}

function setLanguage(language) {
  translate(language);
  for (const button of languageButtons) button.setAttribute('aria-pressed', button.lang === language);
  remember('lang', language);
}

// Browsers limit how often the address may be rewritten.
function remember(key, value) {
  if (query.get(key) === value) return;
  query.set(key, value);
  history.replaceState(null, '', `?${query}`);
}

setAttribute(picker, 'aria-label', words.tariff);
setLanguage([query.get('lang'), navigator.language.split('-')[0], 'en'].find(language => languages.includes(language)));
for (const button of languageButtons) button.addEventListener('click', () => setLanguage(button.lang));
picker.addEventListener('change', () => begin(refresh));
contract.addEventListener('input', () => begin(signal => refresh(signal, typingPauseMs)));
contract.addEventListener('submit', event => event.preventDefault());
begin(start);
