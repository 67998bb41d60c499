// A labelled line of the form, with what its field allows.

import { choicesOf, control, describe, newId, readers } from './controls.js';
import { element, fill, join, spans } from './dom.js';
import { showNumber } from './notation.js';
import { words } from './words.js';

export const anySum = '(0..1000000000000000)';

// The library's own limits, which say nothing of the tariff.
const ownLimits = [anySum, '[1..1200]', '[1..36525]', '[0..9999]'];

/** A part that can also `show` its field's state. `extra` is a control that shares the line. */
export function fieldRow(field, extra) {
  const part = control(field);
  const about = caption(field);
  describe(part.input, about.hints);
  function show(state) {
    about.show(state);
    part.input.setAttribute('aria-required', state.isRequired);
  }

  show({ ...field, isRequired: field.isRequired && !field.condition });
  return { ...part, show, node: row(element('label', { for: part.input.id }, field.title, about.mark), about.hints, part.box, part.message, extra) };
}

export const row = (label, hints, box, message, extra) =>
  element('div', { class: 'row' }, element('div', { class: 'about' }, label, hints), box, extra?.box, message, extra?.message);

/** The mark beside a field's title, and the hints under it. Both follow the field's state. */
export function caption(field) {
  const mark = element('span', { class: 'tag' }), hints = element('div', { class: 'hint', id: newId() });
  function show({ applies, isRequired, allowed, allowedText }) {
    fill(mark, applies === false ? [' ', words.notApplicable] : isRequired && [' ', words.required]);
    fill(hints, spans([
      typeof allowed === 'string' && !ownLimits.includes(allowed) && (field.type === 'list' ? allowedText : join(words.allowed, allowedText)),
      field.default !== undefined && join(words.byDefault, showDefault(field)),
      field.condition && applies !== true && join(words.onlyWhen, field.condition),
      field.note,
      field.source,
    ]));
  }

  show(field);
  return { mark, hints, show };
}

const showDefault = field => readers[field.type] ? showNumber(field.default) : choicesOf(field).find(choice => choice.id === String(field.default)).title;
