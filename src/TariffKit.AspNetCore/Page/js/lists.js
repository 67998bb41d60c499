// The fields whose lines the user adds and removes: lists of records, and named numbers.

import { control, messageBox } from './controls.js';
import { button, element, join } from './dom.js';
import { caption, fieldRow } from './fields.js';
import { words } from './words.js';

export function recordList(field) {
  const list = growingList(field, remove => {
    const parts = field.itemFields.map(item => ({ item, ...fieldRow(item) }));
    const message = messageBox();
    return { parts, message, node: element('li', { class: 'record' }, remove, parts.map(part => part.node), message) };
  });

  // An array, not a path for each value, so that a record left at its defaults still counts.
  function read(reading) {
    const records = list.read(reading).map(({ parts, message }, index) => {
      const path = `${field.path}.${index}`, title = join(field.title, ` ${index + 1}`);
      reading.places.push({ path, title, message });
      return Object.fromEntries(parts.map(({ item, read }) => [item.id, read(reading, `${path}.${item.id}`, join(title, ': ', item.title))]));
    });
    return records.length > 0 ? records : undefined;
  }

  return { ...list, read };
}

export function namedNumbers(field) {
  const items = [['name', 'text'], ['coefficient', 'number'], ['reason', 'text']].map(([id, type]) => ({ id, type, title: words[id] }));
  const list = growingList(field, remove => {
    const parts = items.map(item => ({ item, ...control(item, { placeholder: item.title, 'aria-label': item.title }) }));
    return { parts, node: element('li', { class: 'named' }, parts.map(part => part.input), remove, parts.map(part => part.message)) };
  });

  function read(reading) {
    for (const { parts } of list.read(reading)) {
      const [, number, reason] = parts;
      const [name, digits, why] = parts.map(part => part.input.value.trim());
      const path = `${field.path}.${name}`, title = name || field.title;
      reading.add(path, number.read(reading, path, title));
      if ((name || digits || why) && !(name && digits)) reading.errors.push({ place: reading.places.at(-1), code: 'required', text: words.halfFilled });
      reading.add(`reasons.${name}`, reason.read(reading, `reasons.${name}`, title));
    }
  }

  return { ...list, read };
}

function growingList(field, createLine) {
  const lines = [];
  const list = element('ol'), message = messageBox(), about = caption(field);
  const changed = () => list.dispatchEvent(new Event('input', { bubbles: true }));
  const add = button(['+ ', words.add], () => {
    addLine().node.querySelector('input, select').focus();
    changed();
  }, { 'aria-label': join(words.add, ': ', field.title) });

  function addLine() {
    const line = createLine(button(words.remove, () => {
      lines.splice(lines.indexOf(line), 1);
      line.node.remove();
      add.focus();
      changed();
    }, { class: 'remove' }));
    lines.push(line);
    list.append(line.node);
    return line;
  }

  function read(reading) {
    reading.places.push({ path: field.path, title: field.title, message });
    return lines;
  }

  // Each line is noted by itself, since one with nothing typed in it still counts.
  function save(typed) {
    lines.forEach(({ parts }, index) => {
      const path = `${field.path}.${index}`, title = join(field.title, ` ${index + 1}`);
      typed.set(path, { title });
      for (const part of parts) part.save(typed, `${path}.${part.item.id}`, join(title, ': ', part.item.title));
    });
  }

  function restore(typed) {
    for (let index = 0; typed.delete(`${field.path}.${index}`); index++) {
      for (const part of addLine().parts) part.restore(typed, `${field.path}.${index}.${part.item.id}`);
    }
  }

  const node = element('fieldset', { class: 'list', name: field.path }, element('legend', {}, field.title, about.mark), about.hints, list, message, add);
  return { node, read, save, restore, show: about.show };
}
