import { schurComplement } from '../../algebra/determinant.js';
import { Fraction } from '../../algebra/fraction.js';
import { characteristicPolynomial, inverse, mapMatrix, multiplyMatrices } from '../../algebra/matrix.js';
import { submatrix, subtractMatrices, triangularBlocks, type Matrix } from '../../algebra/matrix.js';
import { all, any, not, sign, type Proposition, type RadiusProposition, type Rewrite } from './proposition.js';
import { NEGATIVE, NONNEGATIVE, NONPOSITIVE, POSITIVE, SIGNS_OF, ZERO, within, type Signs } from './signs.js';
import { negated, stableMetzler } from './spectrum.js';

/** Where R0 exists (van den Driessche and Watmough, 2002): F is non-negative and V is a non-singular M-matrix. */
export function radiusExists(F: Matrix, V: Matrix): Proposition {
  const gains = F.flat().filter((entry) => !entry.isZero());
  return all([...gains.map((entry) => sign(entry, NONNEGATIVE)), stableMetzler(negated(V))]);
}

/**
 * A comparison of R0 with 1 as polynomial signs, with no need of a closed form. By Perron and Frobenius the radius is
 * a root of p, the characteristic polynomial, and no root lies further right. So it is below 1 exactly when p(1 + s)
 * has positive coefficients, and at most 1 exactly when they are not negative.
 */
export function unfoldRadius(
  { F, V, signs }: RadiusProposition,
  rewrite: Rewrite,
  signsOf: (f: Fraction) => Signs,
): Proposition {
  const K = multiplyMatrices(mapMatrix(F, rewrite), inverse(mapMatrix(V, rewrite)));
  const tests = triangularBlocks(K).flatMap((block) => {
    const p = characteristicPolynomial(submatrix(K, block));
    while (p.length > 1 && p[p.length - 1].isZero()) p.pop();
    // With one change of sign, p has one positive root, and p(1) alone tells which side it is on.
    if (p.slice(1).every((c) => within(signsOf(c), NONPOSITIVE))) return p.length > 1 ? [Fraction.sum(p)] : [];
    return shiftedByOne(p).slice(1);
  });
  const below = all(tests.map((test) => sign(test, POSITIVE)));
  const atMost = all(tests.map((test) => sign(test, NONNEGATIVE)));
  if (signs === SIGNS_OF['<=']) return atMost;
  if (signs === SIGNS_OF['>=']) return not(below);
  return any([
    ...(signs & NEGATIVE ? [below] : []),
    ...(signs & ZERO ? [all([atMost, not(below)])] : []),
    ...(signs & POSITIVE ? [not(atMost)] : []),
  ]);
}

/** The coefficients of p(1 + s), by Horner's rule. */
function shiftedByOne(p: readonly Fraction[]): Fraction[] {
  const shifted = [...p];
  for (let last = p.length - 1; last > 0; last--) {
    for (let k = 1; k <= last; k++) shifted[k] = shifted[k].add(shifted[k - 1]);
  }
  return shifted;
}

/**
 * The sign of R0 - 1 where F and V are numbers; undefined on a border. V - F has no positive entry off its diagonal, so
 * R0 < 1 if its leading minors are positive, and R0 > 1 if one is negative. Elimination gives their ratios as pivots.
 */
export function radiusSide({ F, V }: RadiusProposition, rewrite: Rewrite): Signs | undefined {
  const entries = subtractMatrices(mapMatrix(V, rewrite), mapMatrix(F, rewrite));
  if (!entries.every((row) => row.every((entry) => entry.constantValue()))) return undefined;
  let rows = mapMatrix(entries, ({ coefficient }) => coefficient);
  while (rows.length) {
    const [[pivot]] = rows;
    if (pivot.sign() <= 0) return pivot.isZero() ? undefined : POSITIVE;
    rows = schurComplement(rows, 0);
  }
  return NEGATIVE;
}
