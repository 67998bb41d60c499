// Builds elements. A text is a string or { en, ru }, and only ever becomes a text node or an attribute, never markup.

const translations = new WeakMap();

export const languages = ['en', 'ru'];

/** A text made by calling `write` for each language. */
export const inEach = write => Object.fromEntries(languages.map(language => [language, write(language)]));

/** Texts run together, in each language. */
export const join = (...texts) => inEach(language => texts.map(text => text[language] ?? text).join(''));

/** Attributes and children that are undefined or false are left out. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value) setAttribute(node, name, value);
  }
  fill(node, ...children);
  return node;
}

/** A span for each text that is there. */
export const spans = texts => texts.filter(Boolean).map(text => element('span', {}, text));

export function button(title, action, attributes) {
  const node = element('button', { type: 'button', ...attributes }, title);
  node.addEventListener('click', action);
  return node;
}

export function setAttribute(node, name, text) {
  node.setAttribute(name, '');
  write(node.getAttributeNode(name), text);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean).map(child => child instanceof Node ? child : write(new Text(), child)));
}

/** Rewrites the texts in place, so that what the user has typed stays as it is. */
export function translate(language = document.documentElement.lang) {
  document.documentElement.lang = language;
  const walker = document.createTreeWalker(document.documentElement);
  while (walker.nextNode()) {
    for (const node of [walker.currentNode, ...walker.currentNode.attributes ?? []]) {
      if (translations.has(node)) write(node, translations.get(node));
    }
  }
}

function write(node, text) {
  // A plain string is not kept, or translating would undo later changes to an attribute such as a class.
  if (typeof text === 'object') translations.set(node, text);
  node.nodeValue = text[document.documentElement.lang] ?? text;
  return node;
}
