import { beforeAll, describe, expect, it } from 'vitest';
import { parseFraction } from '../../../src/algebra/text.js';
import { derive } from '../../../src/analysis/derive.js';
import { fromFraction } from '../../../src/notation/from-fraction.js';
import { Shortener } from '../../../src/report/appendix/shortener.js';
import { quantityOf } from '../../../src/report/appendix/visible.js';
import { tex } from '../../../src/report/build.js';
import { proofBlocks } from '../../../src/report/proofs/proof.js';
import { examined, SI, tight, told } from '../../support/claims.js';

describe('a proof cites a printed formula only if its certificate has that formula', () => {
  let findings;
  beforeAll(async () => void (findings = await examined(SI, [], ['theorems', 'bifurcation'])));

  const proofWith = (topic, printed) => {
    const preceding = { names: [], eigenvalue: 'x', radius: 'R0', totals: [], printed };
    return told(
      proofBlocks(
        findings.theorems.find((one) => one.topic === topic),
        'en',
        preceding,
      ),
    );
  };
  const point = (I) => ({
    name: tex`E`,
    place: 'PLACE',
    values: new Map([
      ['S', parseFraction('(mu + gamma)/beta')],
      ['I', parseFraction(I)],
    ]),
  });

  it.each(['endemic-exists', 'endemic-absent'])('%s cites the endemic point, and no other point', async (topic) => {
    expect(await proofWith(topic, { point: point('Lambda/(mu + gamma) - mu/beta') })).toContain('PLACE');
    expect(await proofWith(topic, { point: point('Lambda/mu - mu/beta') })).not.toContain('PLACE');
  });

  // At the endemic point the trace is -(beta I + mu), and the determinant is beta I (mu + gamma).
  it.each([
    ['the true coefficients', 'beta*I@star + mu', 'beta*I@star*(mu + gamma)', true],
    ['a positive coefficient that is wrong', 'beta*I@star + gamma', 'beta*I@star*(mu + gamma)', false],
    ['a true coefficient that hides its sign', 'beta*I@star + mu', 'beta*Lambda - mu^2 - mu*gamma', false],
  ])('stability, given %s', async (_, first, second, isCited) => {
    const derivation = derive(findings.model, { sections: ['algebra'] });
    const context = { derivation, write: new Shortener(derivation) };
    const quantities = [first, second].map((text) =>
      quantityOf(context, fromFraction(parseFraction(text)), new Map(), tex`a`),
    );
    const proof = await proofWith('endemic-stable', { polynomial: { point: tex`E`, place: 'PLACE', quantities } });
    expect(proof.includes('PLACE')).toBe(isCited);
    expect(proof).toContain('Routh–Hurwitz');
  });

  // With w = (-(mu + gamma)/mu, 1) and v = (0, 1), a = 2 beta w_1 and b = Lambda/mu.
  it.each([
    ['the true a and b', '-2*beta*(mu + gamma)/mu', 'Lambda/mu', true],
    ['a wrong a of the right sign', '-2*beta', 'Lambda/mu', false],
    ['a wrong b of the right sign', '-2*beta*(mu + gamma)/mu', 'Lambda/gamma', false],
  ])('the direction, given %s', async (_, first, second, isCited) => {
    const { derivation, bifurcation } = findings;
    const context = { derivation, write: new Shortener(derivation) };
    const [a, b] = [first, second].map((text) => [quantityOf(context, fromFraction(parseFraction(text)), new Map())]);
    const preceding = { names: [], radius: 'R0', totals: [], printed: { centre: { place: 'PLACE', a, b } } };
    const proof = await told(proofBlocks(bifurcation.thresholds[0].decided[0], 'en', preceding));
    expect(proof.includes('PLACE')).toBe(isCited);
  });
});

const theoremOf = async (system, topic) => {
  const { theorems } = await examined(system, [], ['theorems']);
  return told(
    proofBlocks(
      theorems.find((one) => one.topic === topic),
      'en',
    ),
  );
};

it('a proof of uniqueness with no closed form shows the equation that forces it', async () => {
  const system = `equations:
    S: Lambda - beta*S*I - mu*S - nu*S
    V: nu*S - mu*V
    I: beta*S*I - mu*I - delta*I^2`;
  const proof = await theoremOf(system, 'endemic-exists');
  expect(tight(proof)).toMatch(/atthesecondpointbecomes\(\\tilde\{(\w)\}-\1\^\{\*\}\)P=0/);
});

it.each([
  ['a least rate', 'equations:\n  S: r*S*(1 - S/K) - beta*S*I\n  E: beta*S*I - (k + d)*E\n  I: k*E - g*I'],
  ['one rate', 'equations:\n  x: r*x*(1 - x/K) - a*x*y\n  y: e*a*x*y - d*y\nassume: [e < 1]'],
])('the face of a logistic bound with %s is settled by the growth of the total', async (_, system) => {
  const proof = await theoremOf(system, 'bounded');
  expect(proof).toContain('Throughout the set');
  expect(proof).not.toContain('checked steps');
});

it('a proof introduces each new variable that it prints', async () => {
  const system = 'equations:\n  R: r*R*(1 - R/K) - R*C/(1 + R)\n  C: e*R*C/(1 + R) - x*C\nassume: [x < e]';
  const proof = tight(await theoremOf(system, 'bounded'));
  expect(proof).toContain('C=\\frac{e');
  expect(proof).not.toContain('u_{1}');
});

it('a population that crowds itself is bounded by its carrying capacity', async () => {
  const system = `equations:
    S: a*S - beta*S*I - (mu + b*N)*S
    I: beta*S*I - (mu + b*N)*I
define: {N: S + I}`;
  expect(tight(await theoremOf(system, 'bounded'))).toContain('|_{N=\\frac{a-\\mu}{b}}');
});
