// Proofs that the field does not point outwards on a face of a set.
import { Fraction } from '../algebra/fraction.js';
import { kernelOf } from '../algebra/functions.js';
import { attempt } from '../algebra/limits.js';
import { checkProof } from '../proof/check.js';
import type { Part } from '../proof/statements/part.js';
import type { Proof } from '../proof/step.js';
import { contextOf, sequentOf } from '../proof/verdict.js';
import { extremumProof } from './extrema.js';
import { firstOf } from './global/draft.js';
import { tentatively } from './inspect.js';
import { prove } from './prover.js';

const WORK_A_RATE = 100_000;

const hasCases = ({ premises }: Proof): boolean => premises.length > 1 || premises.some(hasCases);

/** The `direct` proof, unless it takes cases and the growth of the total gives one with none. */
export function faceProof(part: Part, limit: Fraction, direct: () => Proof | undefined): Proof | undefined {
  const rates = limit.denominator().variables;
  const relaxed = (names: readonly string[]): Proof | undefined =>
    firstOf(names, (name) => attempt(2 * WORK_A_RATE, () => relaxation(part, limit, Fraction.variable(name))));
  const byLeastRate = relaxed(rates.filter((name) => kernelOf(name)?.name === 'min'));
  if (byLeastRate) return byLeastRate;
  const proof = direct();
  if (proof && !hasCases(proof)) return proof;
  return relaxed(rates.filter((name) => !kernelOf(name))) ?? proof;
}

/**
 * On the face N = c/m, N' <= 0 follows from N' <= c - m N. That holds off the face too, and solving the face's
 * equation first would hide the square that shows it.
 */
function relaxation(part: Part, limit: Fraction, rate: Fraction): Proof | undefined {
  const { goal, premises, given = [] } = part;
  if (goal.kind !== 'sign') return undefined;
  const decay = limit.mul(rate);
  const value = goal.value.add(decay);
  const anywhere = given.filter((one) => one.kind !== 'sign' || !one.value.equals(limit));
  const sequent = { context: contextOf([...premises, ...anywhere]), goal: { ...goal, value } };
  const growth = extremumProof(sequent) ?? prove(sequent, { work: WORK_A_RATE, detours: 0 });
  if (!growth) return undefined;
  const rest: Proof = { step: { rule: 'sum', multiplier: Fraction.ONE, terms: [value, decay.neg()] }, premises: [] };
  const proof: Proof = { step: { rule: 'lemma', value, signs: goal.signs }, premises: [growth, rest] };
  return tentatively(() => checkProof(sequentOf(part), proof)) && proof;
}
