// A waterfall from the base to the premium. Doubles only size the bars; every figure shown is the server's own text.

import { element, join } from './dom.js';
import { showStep } from './notation.js';
import { words } from './words.js';

export function charts(quote) {
  const hasAdjustments = quote.steps.some(step => step.kind === 'adjustment');
  return [...quote.risks.map(risk => chart(risk.title, risk.steps)), hasAdjustments && chart(words.contract, quote.steps)];
}

function chart(title, steps) {
  const bars = barsOf(steps);
  const top = Math.max(...bars.map(bar => bar.to)) || 1;
  return element('table', { class: 'chart' }, element('caption', {}, title), element('tbody', {}, bars.map(bar => {
    const shape = element('div', { class: `bar ${bar.isTotal ? 'total' : bar.to > bar.from ? 'up' : bar.to < bar.from ? 'down' : 'level'}` });
    shape.style.marginLeft = `${100 * Math.max(0, Math.min(bar.from, bar.to)) / top}%`;
    shape.style.width = `${100 * Math.abs(Math.max(0, bar.to) - Math.max(0, bar.from)) / top}%`;
    return element('tr', { 'data-kind': bar.kind },
      element('th', { scope: 'row' }, bar.title), element('td', { class: 'track' }, shape), element('td', { class: 'figure' }, bar.figure));
  })));
}

function barsOf(steps) {
  const bars = [];
  let level = 0, coefficient;
  for (const step of steps) {
    const value = Number(step.value), figure = showStep(step, step.kind !== 'premium');
    const move = (to, bar) => {
      bars.push({ kind: step.kind, title: step.title, from: level, to, ...bar });
      level = to;
    };
    switch (step.kind) {
      case 'baseRate': case 'baseAmount': case 'total': case 'premium':
        move(value, { from: 0, isTotal: true, figure });
        break;
      case 'factor': case 'term': case 'retro':
        move(level * value, { figure: join('×\u00A0', figure) });
        break;
      case 'coefficient':
        coefficient = step;
        break;
      case 'clampedCoefficient':
        if (step.valueText !== coefficient.valueText) {
          move(bars[0].to * value, { title: words.clamp, figure: join(showStep(coefficient, true), ' → ', figure) });
        }
        break;
      case 'adjustment':
        move(value, { figure: join('→\u00A0', figure) });
        break;
      case 'amount':
        // Up to here the bars were rates; from here on they are money.
        for (const bar of bars) [bar.from, bar.to] = [bar.from, bar.to].map(rate => level ? rate * value / level : 0);
        level = value;
        break;
    }
  }
  return bars;
}
