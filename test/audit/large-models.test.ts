import { beforeAll, describe, expect, it } from 'vitest';
import { auditClaims } from '../../src/audit/claims.js';
import { readModel } from '../../src/model/read.js';
import { verifyProof } from '../../src/proof/verify.js';
import { appendix } from '../../src/report/appendix/index.js';
import { auditReport } from '../../src/report/audit/index.js';
import { toJson } from '../../src/report/json.js';
import { audited, examined, told } from '../support/claims.js';

const upTo = (count) => Array.from({ length: count }, (_, k) => k + 1);

describe('seven groups that each divide by their own total', () => {
  const groups = upTo(7);
  const system = [
    'equations:',
    ...groups.flatMap((i) => [
      `  S_${i}: Lambda_${i} - l_${i}*S_${i} - mu*S_${i}`,
      `  I_${i}: l_${i}*S_${i} - (mu + gamma)*I_${i}`,
      `  R_${i}: gamma*I_${i} - mu*R_${i}`,
    ]),
    'define:',
    ...groups.flatMap((i) => [
      `  N_${i}: S_${i} + I_${i} + R_${i}`,
      `  l_${i}: ${groups.map((j) => `beta_${i}${j}*I_${j}/N_${j}`).join(' + ')}`,
    ]),
  ].join('\n');
  let findings;
  beforeAll(async () => {
    findings = await examined(system, [
      'if: [R0 < 1], at: dfe, is: locally-stable',
      `holds: "N_2' = Lambda_2 - mu*N_2"`,
      'holds: l_1 > 0',
      'holds: l_1 = l_2',
      'holds: l_1 < beta_11',
    ]);
  });

  it('get their verdicts, with certificates that hold', () => {
    expect(findings.claims.map(({ verdict }) => verdict)).toEqual(['proved', 'proved', 'proved', 'refuted', 'refuted']);
    expect(verifyProof(findings.model, JSON.parse(JSON.stringify(findings.proof))).valid).toBe(true);
  });

  it('get their disease-free point and F, in formulas that a file accepts', () => {
    const { equilibria, nextGeneration, jacobian } = toJson(findings);
    expect(equilibria[0].point).toMatchObject({ S_3: 'Lambda_3/mu', I_3: '0', R_3: '0' });
    expect(nextGeneration.F[0].slice(0, 2)).toEqual(['beta_11', 'Lambda_1*beta_12/Lambda_2']);
    expect(() => readModel(`${system}\n  J: ${jacobian[0][0]}`)).not.toThrow();
  });

  it('are told which limit they met', async () => {
    const report = await told([...auditReport(findings, 'en'), ...appendix(findings, 'en')]);
    for (const text of [findings.model.warnings[0].message, toJson(findings).limit, report])
      expect(text).toMatch(/past the expansion limit of 3,?000,?000/);
    expect(report).not.toContain('held');
  });
});

it('R0 is compared with 1 where the minors of V cannot be written out', () => {
  const strains = upTo(8);
  const mutations = (i) => strains.flatMap((j) => (j === i ? [] : [`m_${j}${i}*I_${j} - m_${i}${j}*I_${i}`]));
  const system = [
    'equations:',
    `  S: Lambda - S*(${strains.map((i) => `beta_${i}*I_${i}`).join(' + ')}) - mu*S`,
    ...strains.map((i) => `  I_${i}: beta_${i}*S*I_${i} - mu*I_${i} + ${mutations(i).join(' + ')}`),
  ].join('\n');
  const results = audited(system, 'if: [R0 < 1], at: dfe, is: locally-stable', 'if: [R0 > 1], at: dfe, is: unstable');
  expect(results.map(({ verdict }) => verdict)).toEqual(['proved', 'proved']);
});

it('a characteristic polynomial is read through its held brackets', () => {
  const rates = upTo(7);
  const product = (last) => rates.map((k) => `(lambda + a_${k === 7 ? last : k})`).join('*');
  const model = readModel(
    [
      'equations:',
      ...rates.map((k) => `  x_${k}: -a_${k}*x_${k}`),
      'claims:',
      ...[7, 6].map((last) => `  - {id: with-${last}, charpoly: ${product(last)}}`),
    ].join('\n'),
  );
  const verdicts = [...auditClaims({ ...model, holdsBrackets: true }, 300)].map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['proved', 'refuted']);
});
