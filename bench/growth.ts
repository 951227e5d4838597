import type { Results } from '../src/results.js';
import type { Run } from './measure.js';
import { type Setting, timeBukti, writeScratch } from './setting.js';
import { NONE, ratio, startTable, target, timeAndMemory } from './table.js';

const STATES = [4, 8, 12, 20, 40];
const GROUPS = [7, 9];
const CLAIMS = [30, 300, 3000];

/** Susceptibles and a chain of infectious stages, each stage with rates of its own. */
function stagedProgression(states: number): string {
  const stages = Array.from({ length: states - 1 }, (_, k) => k + 1);
  const incidence = `(${stages.map((k) => `beta_${k}*I_${k}`).join(' + ')})*S`;
  const inflow = (k: number): string => (k === 1 ? incidence : `gamma_${k - 1}*I_${k - 1}`);
  return `equations:
  S: Lambda - ${incidence} - mu*S
${stages.map((k) => `  I_${k}: ${inflow(k)} - (gamma_${k} + mu)*I_${k}`).join('\n')}
claims:
  - { id: point, at: dfe, holds: S = Lambda/mu }
  - { id: stable, at: dfe, if: [R0 < 1], is: locally-stable }
  - { id: unstable, at: dfe, if: [R0 > 1], is: unstable }
`;
}

/** Each group meets every other in proportion to that one's total, which is too much to multiply out. */
function mixingGroups(count: number): string {
  const groups = Array.from({ length: count }, (_, k) => k + 1);
  const equations = (i: number): string => `  S_${i}: Lambda_${i} - l_${i}*S_${i} - mu*S_${i}
  I_${i}: l_${i}*S_${i} - (gamma + mu)*I_${i}
  R_${i}: gamma*I_${i} - mu*R_${i}`;
  const definitions = (i: number): string => `  N_${i}: S_${i} + I_${i} + R_${i}
  l_${i}: ${groups.map((j) => `beta_${i}${j}*I_${j}/N_${j}`).join(' + ')}`;
  return `equations:
${groups.map(equations).join('\n')}
define:
${groups.map(definitions).join('\n')}
claims:
  - { id: point, at: dfe, holds: S_1 = Lambda_1/mu }
  - { id: stable, at: dfe, if: [R0 < 1], is: locally-stable }
  - { id: unstable, at: dfe, if: [R0 > 1], is: unstable }
`;
}

/** No two claims are the same. Two in six are false, so that counterexamples are searched for too. */
function manyClaims(count: number): string {
  const statements = [
    (k: number) => `holds: "S' + ${k}*I' = Lambda + ${k - 1}*beta*S*I/N - mu*S - ${k}*(gamma + mu)*I"`,
    (k: number) => `at: endemic, holds: "${k}*S/N + R/I = ${k}/R0 + gamma/mu"`,
    (k: number) => `at: endemic, holds: "${k}*I = ${k}*Lambda*(R0 - 1)/beta + R"`,
    (k: number) => `if: [R0 > ${k}], at: endemic, is: locally-stable`,
    (k: number) => `if: [R0 < ${k}], at: dfe, is: locally-stable`,
    (k: number) => `at: dfe, holds: "S^2 + ${k}*I = (Lambda/mu)^2"`,
  ];
  const claims = Array.from(
    { length: count },
    (_, k) => `  - { id: c${k}, ${statements[k % statements.length](k + 2)} }`,
  );
  return `equations:
  S: Lambda - beta*S*I/N - mu*S
  I: beta*S*I/N - (gamma + mu)*I
  R: gamma*I - mu*R
define:
  N: S + I + R
claims:
${claims.join('\n')}
`;
}

const resultsOf = ({ output }: Run): Results => JSON.parse(output) as Results;

function verdicts(run: Run): string {
  const counts = new Map<string, number>();
  for (const { verdict } of resultsOf(run).claims ?? []) {
    counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  }
  return [...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ');
}

function audit(setting: Setting, text: string): Promise<Run> {
  const path = writeScratch(setting, 'growth.yaml', text);
  return timeBukti(setting, 'audit', path, '--sections', 'algebra,theorems', '--json');
}

export async function statesPart(setting: Setting): Promise<void> {
  const row = startTable('Growth in states', ['states', '`audit`', 'R0', 'point and local theorem', 'target']);
  for (const states of STATES) {
    const run = await audit(setting, stagedProgression(states));
    const { r0, claims = [] } = resultsOf(run);
    const isComplete = Boolean(r0) && claims.every(({ verdict }) => verdict === 'proved');
    const isMet = isComplete && run.seconds < 10 && (run.megabytes ?? 0) < 1024;
    const goal = states === STATES.at(-1) ? target('under 10 s and 1 GB', isMet) : NONE;
    row(`${states}`, timeAndMemory(run), r0 ? 'derived' : 'none', verdicts(run), goal);
  }
  for (const groups of GROUPS) {
    const run = await audit(setting, mixingGroups(groups));
    row(
      `${3 * groups}, in ${groups} groups`,
      timeAndMemory(run),
      resultsOf(run).r0 ? 'derived' : 'none',
      verdicts(run),
      NONE,
    );
  }
}

export async function claimsPart(setting: Setting): Promise<void> {
  const row = startTable('Growth in claims', ['claims', '`audit`', 'verdicts', 'against the row above', 'target']);
  let last: Run | undefined;
  for (const count of CLAIMS) {
    const run = await audit(setting, manyClaims(count));
    const growth = last
      ? [ratio(run.seconds, last.seconds), target('at most 12×', run.seconds <= 12 * last.seconds)]
      : [NONE, NONE];
    row(`${count}`, timeAndMemory(run), verdicts(run), ...growth);
    last = run;
  }
}
