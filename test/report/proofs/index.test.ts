import { beforeAll, describe, expect, it } from 'vitest';
import { theoremBlocks } from '../../../src/report/proofs/index.js';
import { proofBlocks } from '../../../src/report/proofs/proof.js';
import { shownBy } from '../../../src/report/proofs/quantities.js';
import { audited, examined, SI, tight, told } from '../../support/claims.js';

async function theoremsOf(system) {
  const { theorems, model } = await examined(system, [], ['theorems']);
  return async (topic?, language = 'en') => {
    const all = await told(theoremBlocks(theorems, model, language), language);
    return topic ? all.split(/\*\*(?:Theorem|Remark|Conjecture)/).find((piece) => piece.includes(`(${topic})`)) : all;
  };
}

describe('the theorems of a model with one infected state', () => {
  let theorem;
  beforeAll(async () => void (theorem = await theoremsOf(`${SI}define: {N: S + I}`)));

  it('show the rate on each face, with the face substituted', async () => {
    const proof = tight(await theorem('invariance of the region'));
    expect(proof).toContain('\\frac{dS}{dt}|_{S=0}=\\Lambda\\ge0');
    expect(proof).toContain('\\frac{dI}{dt}|_{I=0}=0');
    expect(proof).toContain('Nagumo');
  });

  it('write a bound as the file does, and do not repeat the faces of the region', async () => {
    const proof = tight(await theorem('boundedness'));
    expect(proof).toContain('\\frac{dN}{dt}|_{N=\\frac{\\Lambda}{\\mu}}=-\\gammaI\\le0');
    expect(proof).not.toContain('S=0');
  });

  it('introduce no variable that they do not use', async () => {
    const proof = await theorem('stability below the threshold');
    for (const name of new Set(proof.match(/u_\{\d\}/g)))
      expect(proof.split('eigenvalue').slice(1).join()).toContain(name);
    expect(tight(proof)).toMatch(/-\\mu<0/);
  });

  it('name the hypothesis that an endemic point would contradict', async () => {
    expect(tight(await theorem('absence below the threshold'))).toContain('R_{0}-1>0,whichcontradictsR_{0}\\le1');
  });

  it('show the coefficients whose signs give stability, and not the disease-free point', async () => {
    const proof = tight(await theorem('local stability'));
    expect(proof).toContain('a_{1}=\\betaI^{*}+\\mu>0');
    expect(proof).toContain('a_{2}=\\betaI^{*}(\\mu+\\gamma)>0');
    expect(proof).toContain('Routh–Hurwitz');
    expect(proof).not.toContain('S^{0}');
  });

  it('say once why the substitutions lose no case', async () => {
    expect((await theorem()).match(/no case is lost/g)).toHaveLength(1);
  });

  it('have no English in Indonesian', async () => {
    const all = await theorem(undefined, 'id');
    expect(all).toContain('stabil asimtotik lokal');
    expect(all).not.toMatch(/\b(the|is|and|of|with|proof)\b/i);
  });
});

it('a usual theorem that is false becomes a remark with its counterexample', async () => {
  // Infection that grows with the square of I has endemic points below the threshold.
  const theorem = await theoremsOf(
    'equations:\n  I: beta*I*(1 + a*I)*(1 - I) - gamma*I\ninfected: [I]\nnew-infections: {I: beta*I*(1 + a*I)*(1 - I)}',
  );
  expect(await theorem('absence below the threshold')).toMatch(
    /it is false for this model.*Counterexample.*is an equilibrium/,
  );
});

it('a long quantity is described by the number of its terms', async () => {
  const system = `equations:
  S: Lambda - beta*S*I - mu*S + omega*R
  E: beta*S*I - (mu + sigma)*E
  I: sigma*E - (mu + gamma)*I
  R: gamma*I - (mu + omega)*R`;
  const proof = await told(proofBlocks(audited(system, 'at: endemic, is: locally-stable')[0], 'en'));
  expect(proof).toMatch(/\d\d+ terms, all of one sign/);
  expect(proof.length).toBeLessThan(2000);
});

it('an inequality is told through the square that proves it', async () => {
  const [claim] = audited(SI, 'holds: beta^2 + mu^2 >= 2*beta*mu');
  expect(tight(await told(proofBlocks(claim, 'en')))).toMatch(/\((\\beta-\\mu|\\mu-\\beta)\)\^\{2\}\\ge0/);
});

it('a sign that the hypothesis gives at once is shown in the parameters', async () => {
  const system = 'equations:\n  x: beta*x*(1 - x) - gamma*x';
  const proof = await told(proofBlocks(audited(system, 'if: [gamma > beta], at: {x: 0}, is: locally-stable')[0], 'en'));
  expect(tight(proof)).toContain('\\lambda=\\beta-\\gamma<0');
});

it('a proof forms only the alternative that it takes', () => {
  const proved = { kind: 'sign', value: 'first' };
  const goal = { kind: 'any', parts: [proved, { kind: 'deferred' }] };
  const shows = (part) => part === proved || expect.unreachable();
  expect(shownBy({ goal, context: { open: (part) => part, shows } })).toEqual([proved]);
});
