import { Fraction } from '../algebra/fraction.js';
import { attempt, LimitExceeded, withLimit } from '../algebra/limits.js';
import type { Poly } from '../algebra/poly.js';
import type { Claim, Model } from '../model/model.js';
import { num, relate } from '../notation/build.js';
import type { Chain, Relation } from '../notation/expr.js';
import { chainToPlain, toPlain } from '../notation/print-plain.js';
import { NEGATIVE, POSITIVE } from '../proof/logic/signs.js';
import { sequentOf } from '../proof/verdict.js';
import { inequalityOf, thresholdOf } from './conditions.js';
import { decide } from './decide.js';
import type { Decided, Repair, Witness } from './findings.js';
import { decisiveQuantities } from './repair-candidates.js';

const WORK = { repair: 4_000_000, needless: 1_500_000 };
const MOST = { quantities: 10, added: 2, trials: 30 };
/** A longer hypothesis than this repairs nothing in a reader's eyes. A stability condition may be the longer. */
const MOST_TERMS = { inequality: 6, theorem: 14 };

/** Extras are dropped, rather than reported as a failure, when their time or work runs out. */
export function asExtra<T>(seconds: number, work: number, run: () => T): T | undefined {
  try {
    return withLimit({ seconds }, () => attempt(work, run));
  } catch (error) {
    if (error instanceof LimitExceeded && error.limit === 'time') return undefined;
    throw error;
  }
}

/** A statement for all parameter values, as opposed to an identity, which a correction mends instead. */
function isTheorem({ statement, scenario, iff }: Claim): boolean {
  if (scenario || iff) return false;
  if (statement.kind === 'holds') return statement.chain.relations.every((relation) => relation !== '=');
  return statement.kind === 'invariant' || (statement.kind === 'is' && !statement.properties.includes('equilibrium'));
}

function withHypotheses(model: Model, claim: Claim, hypotheses: readonly Chain[]): Decided {
  return decide(
    model,
    { ...claim, id: `${claim.id} (amended)`, place: undefined, where: undefined, from: [], hypotheses },
    { depth: 'glance' },
  );
}

function repairFrom(original: Claim, decided: Decided): Repair {
  const [before, after] = [original.hypotheses, decided.claim.hypotheses];
  return {
    added: after.filter((one) => !before.includes(one)),
    removed: before.filter((one) => !after.includes(one)),
    decided,
  };
}

/** The nearest true theorem: the same statement with a hypothesis or two added, or put in the place of one. */
export function repairOf(model: Model, decided: Decided, seconds: number): Repair | undefined {
  const { claim } = decided;
  if (!isTheorem(claim)) return undefined;
  return asExtra(seconds, WORK.repair, () => {
    const strict = claim.hypotheses.map(madeStrict);
    if (decided.verdict === 'refuted' && strict.some((one, k) => one !== claim.hypotheses[k])) {
      const tried = withHypotheses(model, claim, strict);
      if (tried.verdict === 'proved') return repairFrom(claim, tried);
    }
    const longest = claim.statement.kind === 'holds' ? MOST_TERMS.inequality : MOST_TERMS.theorem;
    const quantities = decisiveQuantities(model, decided, longest)
      .slice(0, MOST.quantities)
      .filter((poly) => !restates(model, decided, poly));
    // An equality picks the case that the claim is about, so it stays.
    const cases = claim.hypotheses.filter(({ relations }) => relations.includes('='));
    const loose = claim.hypotheses.filter((one) => !cases.includes(one));
    const bases = [
      ...(decided.verdict === 'refuted' ? [claim.hypotheses] : []),
      ...loose.map((dropped) => claim.hypotheses.filter((one) => one !== dropped)),
      ...(loose.length > 1 ? [cases] : []),
    ];
    // Each counterexample narrows the next guess: a useful hypothesis must fail at it.
    let frontier = bases.map((hypotheses) => ({ hypotheses, witness: decided.witness, added: 0 }));
    let trials = 0;
    for (let next = frontier.shift(); next; next = frontier.shift()) {
      const deeper: typeof frontier = [];
      for (const candidate of candidatesAgainst(model, claim, quantities, next.witness)) {
        if (next.hypotheses.some((one) => settles(one, candidate))) continue;
        if (++trials > MOST.trials) return undefined;
        const tried = withHypotheses(model, claim, [...next.hypotheses, candidate]);
        if (tried.verdict === 'proved') return repairFrom(claim, pruned(model, claim, tried));
        if (tried.verdict === 'refuted' && next.added + 1 < MOST.added)
          deeper.push({ hypotheses: tried.claim.hypotheses, witness: tried.witness, added: next.added + 1 });
      }
      frontier = [...frontier, ...deeper];
    }
    return undefined;
  });
}

/** A strict comparison of the same two sides either says the same as the candidate, or contradicts it. */
function settles(hypothesis: Chain, candidate: Chain): boolean {
  const same = (relation: Relation): boolean =>
    chainToPlain(hypothesis) === chainToPlain({ ...candidate, relations: [relation] });
  return same('<') || same('>');
}

function madeStrict(chain: Chain): Chain {
  const relations = chain.relations.map((relation) => (relation === '<=' ? '<' : relation === '>=' ? '>' : relation));
  return relations.some((relation, k) => relation !== chain.relations[k]) ? { ...chain, relations } : chain;
}

/** Assuming the very inequality between parameters that is claimed repairs nothing. */
function restates(model: Model, { parts }: Decided, poly: Poly): boolean {
  return parts.some(({ part }) => {
    if (part.label.kind !== 'link' || part.goal.kind !== 'sign') return false;
    const rest = part.goal.value.div(Fraction.of(poly));
    const signs = sequentOf(part).context.signs(rest);
    return (
      (signs === POSITIVE || signs === NEGATIVE) && rest.variables.every((name) => model.parameters.includes(name))
    );
  });
}

function candidatesAgainst(model: Model, claim: Claim, quantities: readonly Poly[], witness?: Witness): Chain[] {
  const signed = quantities.flatMap((poly) => {
    const sign = witness?.point.sign(Fraction.of(poly));
    return [...(sign === 1 ? [] : [poly]), ...(sign === -1 ? [] : [poly.neg()])];
  });
  const threshold = thresholdOf(model);
  const sides = threshold ? [relate(threshold, '>', num(1)), relate(threshold, '<', num(1))] : [];
  const inequalities = signed.map((poly) => inequalityOf(model, poly));
  // A theorem about the disease-free point most likely lacks its threshold, and one that names R0 is mended in it.
  const namesThreshold = claim.hypotheses.some((chain) =>
    chain.sides.some((side) => threshold && toPlain(side) === toPlain(threshold)),
  );
  return claim.at?.kind === 'dfe' || namesThreshold ? [...sides, ...inequalities] : [...inequalities, ...sides];
}

/** Drops a hypothesis that the last one made needless: one added earlier, or the author's only one if it follows. */
function pruned(model: Model, original: Claim, proved: Decided): Decided {
  const { hypotheses } = proved.claim;
  const follows = (chain: Chain): boolean =>
    original.hypotheses.length === 1 &&
    withHypotheses(model, { ...original, at: undefined, statement: { kind: 'holds', chain } }, hypotheses.slice(-1))
      .verdict === 'proved';
  const extra = hypotheses.slice(0, -1).findLast((one) => !original.hypotheses.includes(one) || follows(one));
  const shorter =
    extra &&
    withHypotheses(
      model,
      original,
      hypotheses.filter((one) => one !== extra),
    );
  return shorter?.verdict === 'proved' ? shorter : proved;
}

/** The hypotheses of a proved claim that it is also proved without. */
export function needlessHypotheses(model: Model, { claim }: Decided, seconds: number): Repair | undefined {
  // "If R0 > 1, the endemic point is stable" is true without its hypothesis, but saying so would help nobody.
  const fewest = claim.at ? 1 : 0;
  if (!isTheorem(claim) || claim.hypotheses.length <= fewest) return undefined;
  let best: Decided | undefined;
  asExtra(seconds, WORK.needless, () => {
    for (const hypothesis of claim.hypotheses.toReversed()) {
      const kept = (best?.claim ?? claim).hypotheses.filter((one) => one !== hypothesis);
      const tried = kept.length >= fewest ? withHypotheses(model, claim, kept) : undefined;
      if (tried?.verdict === 'proved' && !locatesPoint(model, claim, hypothesis)) best = tried;
    }
  });
  return best && repairFrom(claim, best);
}

/** The hypothesis holds wherever the claim's point exists, so its author gave it as the condition for that. */
function locatesPoint(model: Model, claim: Claim, chain: Chain): boolean {
  const located = { ...claim, statement: { kind: 'holds', chain } } as const;
  return claim.at !== undefined && withHypotheses(model, located, []).verdict === 'proved';
}
