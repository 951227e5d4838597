import type { Decided, Theorem, Topic } from '../../audit/findings.js';
import type { Claim, Model } from '../../model/model.js';
import type { Chain } from '../../notation/expr.js';
import { badge, blocks, emphasis, paragraph, proof, ref, text, theorem, type Blocks, type Text } from '../build.js';
import type { Block } from '../document.js';
import { phrases, type Language } from '../language.js';
import { METHOD } from './changes.js';
import { counterexampleProse } from './counterexample.js';
import { limitsOf } from './faces.js';
import { outcomeProse } from './outcome.js';
import { isCited, proofBlocks, sharesProof } from './proof.js';
import { toBlocks } from './prose.js';
import { statementProse } from './statement.js';
import { withTotalNames, type Preceding } from './telling.js';
import { WITNESS_PHRASES } from './witness-phrases.js';

const PHRASES = phrases(
  {
    title: {
      region: 'invariance of the region',
      total: 'growth of a total',
      bounded: 'boundedness',
      'dfe-stable': 'stability below the threshold',
      'dfe-unstable': 'instability above the threshold',
      'endemic-exists': 'existence and uniqueness',
      'endemic-absent': 'absence below the threshold',
      'endemic-stable': 'local stability',
      'point-stable': 'stability of another equilibrium',
      'dfe-global': 'global stability below the threshold',
      'endemic-global': 'global stability',
    } satisfies Record<Topic, string>,
    partOf: (theorem: Text) => text`This is part of Theorem ${theorem}, whose proof does not use it.`,
    inRegion: 'In the region,',
    basin: 'That is, it is stable and attracts every orbit that starts in the region with no compartment empty.',
    expected: 'One would expect the following, but it is false for this model.',
  },
  {
    title: {
      region: 'keinvarianan daerah',
      total: 'pertumbuhan populasi total',
      bounded: 'keterbatasan',
      'dfe-stable': 'kestabilan di bawah ambang',
      'dfe-unstable': 'ketidakstabilan di atas ambang',
      'endemic-exists': 'eksistensi dan ketunggalan',
      'endemic-absent': 'ketiadaan di bawah ambang',
      'endemic-stable': 'kestabilan lokal',
      'point-stable': 'kestabilan titik kesetimbangan lain',
      'dfe-global': 'kestabilan global di bawah ambang',
      'endemic-global': 'kestabilan global',
    },
    basin: 'Artinya, titik itu stabil dan menarik setiap orbit yang berawal di daerah solusi tanpa kompartemen kosong.',
    partOf: (theorem) => text`Hal ini tercakup dalam Teorema ${theorem}, yang buktinya tidak memakai teorema ini.`,
    inRegion: 'Di dalam daerah solusi berlaku',
    expected: 'Pernyataan berikut lazimnya diharapkan berlaku, tetapi salah untuk model ini.',
  },
);

const SUBSTITUTING = /^(endemic|point)-(stable|exists|absent)$/;

export const theoremLabel = (id: string): string => `theorem:${id}`;

/**
 * Each theorem with its proof. A false one becomes a remark with its counterexample, and an open one a conjecture.
 * A proof that one of the `later` theorems has too is told there alone.
 */
export function theoremBlocks(
  all: readonly Theorem[],
  model: Model,
  language: Language,
  preceding?: Preceding,
  later: readonly Theorem[] = [],
): Block[] {
  const region = all.find(({ topic, verdict }) => topic === 'region' && verdict === 'proved');
  const known = region && { limits: limitsOf(region.parts), theorem: ref(theoremLabel(region.claim.id)) };
  // On a plane the region may be its own bound.
  const isRegion = ({ topic, parts }: Theorem): boolean =>
    topic === 'bounded' && limitsOf(parts).every((limit) => known?.limits.some((one) => one.equals(limit)));
  const theorems = all.filter((one) => !isRegion(one));
  const twinOf = (decided: Decided): Theorem | undefined =>
    later.find((one) => one.verdict === 'proved' && sharesProof(decided, one));
  const substitutes = theorems.some((one) => {
    const told = one.verdict === 'proved' ? one : one.repair?.decided;
    return told && SUBSTITUTING.test(one.topic) && !twinOf(told) && !isCited(told, language, preceding);
  });
  const proofOf = ({ topic }: Theorem, decided: Decided): Blocks => {
    const twin = topic === 'endemic-stable' && twinOf(decided);
    return twin
      ? paragraph(PHRASES[language].partOf(ref(theoremLabel(twin.claim.id))))
      : proofBlocks(decided, language, preceding, topic === 'bounded' ? known : undefined);
  };
  return blocks([
    substitutes && paragraph(METHOD[language].note),
    theorems.map((one) => tellTheorem(one, model, language, (decided) => proofOf(one, decided), preceding)),
  ]);
}

/** The claim with the appendix's names for the totals. */
function withNames(claim: Claim, preceding?: Preceding): Claim {
  const named = (chain: Chain): Chain => ({
    ...chain,
    sides: chain.sides.map((side) => withTotalNames(side, preceding?.totals)),
  });
  const { statement } = claim;
  const hypotheses = claim.hypotheses.map(named);
  if (statement.kind === 'holds')
    return { ...claim, hypotheses, statement: { ...statement, chain: named(statement.chain) } };
  if (statement.kind !== 'invariant') return claim;
  return { ...claim, hypotheses, statement: { ...statement, set: statement.set.map(named) } };
}

function tellTheorem(
  result: Theorem,
  model: Model,
  language: Language,
  proofOf: (decided: Decided) => Blocks,
  preceding?: Preceding,
): Blocks {
  const say = PHRASES[language];
  const { claim, verdict, repair } = result;
  const heading = { title: say.title[result.topic], label: theoremLabel(claim.id) };
  const isBare = claim.statement.kind === 'holds' && !claim.hypotheses.length;
  const basin = result.topic.endsWith('-global') && say.basin;
  const proved = (decided: Decided, label: string): Blocks => {
    const statement = statementProse(model, withNames(decided.claim, preceding), language);
    return [
      theorem(toBlocks([isBare && say.inRegion, ...statement, basin]), { ...heading, label }),
      proof(proofOf(decided)),
    ];
  };
  if (verdict === 'proved') return proved(result, heading.label);
  const statement = statementProse(model, claim, language);
  if (verdict !== 'refuted') {
    return [
      theorem(toBlocks(statement), { ...heading, style: 'conjecture' }),
      toBlocks([badge(verdict), ...outcomeProse(result, language)]),
    ];
  }
  // Nobody expects a point on the boundary to be stable whatever the parameters.
  if (repair && result.topic === 'point-stable') return proved(repair.decided, heading.label);
  return [
    theorem(toBlocks([say.expected, ...statement]), { ...heading, style: 'remark' }),
    toBlocks([emphasis(WITNESS_PHRASES[language].heading), ...counterexampleProse(result, language)]),
    repair && proved(repair.decided, `${heading.label}:repaired`),
  ];
}
