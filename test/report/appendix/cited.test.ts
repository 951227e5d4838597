import { beforeAll, describe, expect, it } from 'vitest';
import { appendix } from '../../../src/report/appendix/index.js';
import { Shortener } from '../../../src/report/appendix/shortener.js';
import { visibleSign } from '../../../src/report/appendix/visible.js';
import { derived, MODELS } from '../../analysis/models.js';
import { examined, tight, told } from '../../support/claims.js';
import { formula } from '../sample.js';

const appendixOf = async (system, sections, language = 'en') =>
  told(appendix(await examined(system, [], sections), language), language);
const theoremIn = (text, title) => text.split('**Theorem').find((piece) => piece.includes(`(${title})`));

describe('the sign that a formula shows', () => {
  const system = 'equations:\n  S: Lambda - beta*S*I - mu*S\n  I: p*beta*S*I - gamma*I\nassume: [p < 1]';
  const context = { write: new Shortener(derived(system, [])) };

  it.each([
    ['beta + mu/gamma', 1],
    ['-mu*(1 - p)', -1],
    ['mu*(R0 - 1)', 1],
    ['mu*(1 - R0) - gamma', -1],
    ['beta - mu', undefined],
    ['mu + gamma*(1 - R0)', undefined],
    ['mu + unknown', undefined],
  ])('%s, with R0 > 1, is %s', (text, sign) => {
    expect(visibleSign(context, formula(text))).toBe(sign);
  });
});

describe('the appendix of SEIR', () => {
  let text;
  beforeAll(async () => void (text = await appendixOf(MODELS.seir, ['algebra', 'theorems', 'bifurcation'])));

  it('proves existence and stability from the formulas that it has printed', () => {
    expect(theoremIn(text, 'existence and uniqueness')).toContain('have no solution but the point');
    expect(tight(theoremIn(text, 'local stability'))).toContain('b_{1}>0,b_{2}>0,b_{3}>0and\\Delta_{2}>0');
    expect(theoremIn(text, 'direction of the bifurcation')).toMatch(/The terms in .* show that a < 0 and b > 0/);
    expect(text).not.toContain('u_{1}');
  });

  it('states its bound in the total that it has named, and does not prove an equation again as an inequality', () => {
    expect(tight(theoremIn(text, 'boundedness'))).toContain('N\\le\\frac{\\Lambda}{\\mu}');
    expect(theoremIn(text, 'growth of a total')).toBeUndefined();
  });

  it('lists the works that it cites', () => {
    expect(text.split('References').at(-1)).toMatch(/Castillo-Chavez.*2004.*van den Driessche.*2002/);
  });
});

it('the indices of a root of a quadratic are written in its coefficients', async () => {
  const system = 'equations:\n  x: (a*x + b*y)*(1 - x) - g*x\n  y: c*x*(1 - y) - h*y\ninfected: [x, y]';
  const text = tight(await appendixOf(system, ['algebra', 'sensitivity']));
  // R0^2 = (a/g) R0 + b c/(g h), so 2 R0 R0' = R_1 R0' + R_2/b by b.
  expect(text).toContain('\\Upsilon_{b}=\\frac{R_{2}}{R_{0}^{2}+R_{2}}>0');
  expect(text).toContain('\\Upsilon_{a}=\\frac{R_{0}R_{1}}{R_{0}^{2}+R_{2}}>0');
});
