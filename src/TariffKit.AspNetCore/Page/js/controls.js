// The bare control for one value. form.js says what a part, a reading and `typed` are.

import { element } from './dom.js';
import { readDate, readNumber, writeDate } from './notation.js';
import { words } from './words.js';

export const readers = { number: readNumber, integer: readNumber, date: readDate };

let lastId = 0;

export const newId = () => `e${++lastId}`;

export const messageBox = () => element('div', { class: 'messages', id: newId() });

export const choicesOf = field => field.choices ?? [{ id: 'true', title: words.yes }, { id: 'false', title: words.no }];

/** A part with its `input`, the `box` that holds that, and the `message` box for its errors. */
export function control(field, attributes) {
  const input = inputFor(field, { id: newId(), name: field.path, ...attributes });
  const message = messageBox();
  const isSwitch = input.type === 'checkbox';
  const text = () => isSwitch ? (input.checked ? 'true' : '') : input.value.trim();
  describe(input, message);

  /** The value to send; undefined when the field is empty or unreadable. */
  function read(reading, path = field.path, title = field.title) {
    const place = { path, title, input, message };
    reading.places.push(place);
    input.classList.toggle('is-set', text() !== '');
    if (text() === '') return undefined;

    const { value, error } = readers[field.type]?.(text()) ?? { value: text() };
    if (error) reading.errors.push({ place, text: error });
    return value;
  }

  /** False when the control has no such choice. */
  function write(value) {
    if (isSwitch) input.checked = value === 'true';
    else input.value = value;
    if (input.selectedIndex < 0) input.value = '';
    input.classList.toggle('is-set', text() !== '');
    return text() === value;
  }

  function save(typed, path = field.path, title = field.title) {
    if (text() !== '') typed.set(path, { title, text: text() });
  }

  function restore(typed, path = field.path) {
    if (typed.get(path)?.text && write(typed.get(path).text)) typed.delete(path);
  }

  return { input, box: field.type === 'date' ? withCalendar(input) : input, message, read, write, save, restore };
}

export function describe(input, note) {
  input.setAttribute('aria-describedby', `${input.getAttribute('aria-describedby') ?? ''} ${note.id}`.trim());
}

function inputFor(field, attributes) {
  // Only a factor's switch means the same unset as off. Elsewhere "no" is an answer that the user must give.
  if (field.type === 'boolean' && field.path.startsWith('factors.') && !field.isRequired) {
    return element('input', { type: 'checkbox', ...attributes });
  }

  if (field.type === 'boolean' || field.type === 'choice') {
    return element('select', attributes,
      new Option('—', ''), choicesOf(field).map(choice => element('option', { value: choice.id }, choice.title)));
  }

  // The browser's number and date inputs report what they cannot read as empty, which would price without the field.
  const placeholder = field.type === 'date' && words.dateForm;

  // A phone's number pad may have no minus.
  const inputmode = field.type !== 'date' && field.allowed && !/[-<]/.test(field.allowed) && 'decimal';
  return element('input', { type: 'text', class: field.type, placeholder, inputmode, ...attributes });
}

// The browser's own calendar lies unseen over an icon, and only writes into the text box. Alt+Down opens it, as it opens a list.
function withCalendar(input) {
  const picker = element('input', { type: 'date', tabindex: '-1', 'aria-hidden': 'true', title: words.calendar, max: '9999-12-31' });
  function open() {
    picker.value = readDate(input.value.trim()).value ?? '';
    picker.showPicker?.();
  }

  picker.addEventListener('click', open);
  input.addEventListener('keydown', event => event.altKey && event.key === 'ArrowDown' && open());
  picker.addEventListener('input', () => { input.value = writeDate(picker.value); });
  return element('span', { class: 'dated' }, input, picker);
}
