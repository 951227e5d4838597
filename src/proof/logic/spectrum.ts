import { Fraction } from '../../algebra/fraction.js';
import { hurwitzMinor } from '../../algebra/hurwitz.js';
import { characteristicFactors, determinant, leadingMinors, mapMatrix } from '../../algebra/matrix.js';
import { submatrix, triangularBlocks, type Matrix } from '../../algebra/matrix.js';
import { all, any, deferred, sign, spectrum, TRUE, type Proposition, type Spectrum } from './proposition.js';
import { NEGATIVE, NONNEGATIVE, NONPOSITIVE, NONZERO, POSITIVE, type Signs } from './signs.js';

/** A monic polynomial, highest power first. */
type Coefficients = readonly Fraction[];

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, k) => from + k);
const quantifier = (property: Spectrum): typeof all => (property === 'unstable' || property === 'complex' ? any : all);

export const negated = (matrix: Matrix): Matrix => mapMatrix(matrix, (entry) => entry.neg());

/** The eigenvalues of a block triangular matrix are those of its diagonal blocks. */
export function byBlocks(property: Spectrum, matrix: Matrix): Proposition {
  return quantifier(property)(triangularBlocks(matrix).map((block) => spectrum(property, submatrix(matrix, block))));
}

/** Signs that suffice for the property, factor by factor of the characteristic polynomial. */
export function byCoefficients(property: Spectrum, matrix: Matrix): Proposition {
  const factors = matrix.length ? characteristicFactors(matrix) : [];
  return quantifier(property)(factors.map(({ coefficients }) => CRITERIA[property](coefficients)));
}

/**
 * A matrix with no negative entry off its diagonal is stable exactly when the leading minors of its negative are
 * positive (Berman and Plemmons, 1979, chapter 6).
 */
export function stableMetzler(matrix: Matrix): Proposition {
  const offDiagonal = matrix.flatMap((row, i) => row.filter((entry, j) => i !== j && !entry.isZero()));
  const minors = triangularBlocks(matrix).map((block) =>
    deferred((rewrite) => {
      const values = leadingMinors(negated(mapMatrix(submatrix(matrix, block), rewrite)));
      return all(
        values.map((value, k) => sign(value, POSITIVE, { name: 'minor', index: k + 1, degree: block.length })),
      );
    }, block.length),
  );
  return all([...offDiagonal.map((entry) => sign(entry, NONNEGATIVE)), ...minors]);
}

function coefficient(c: Coefficients, index: number, signs: Signs): Proposition {
  return sign(c[index], signs, { name: 'coefficient', index, degree: c.length - 1 });
}

function hurwitz(c: Coefficients, index: number, signs: Signs): Proposition {
  const role = { name: 'hurwitz', index, degree: c.length - 1 } as const;
  return deferred((rewrite) => sign(hurwitzMinor(c.map(rewrite), index), signs, role));
}

/** A leading minor of Hermite's matrix of power sums, which has no negative eigenvalue exactly when all roots are real. */
function hermite(c: Coefficients, index: number, signs: Signs): Proposition {
  const degree = c.length - 1;
  return deferred((rewrite) => {
    const a = (k: number): Fraction => (k <= degree ? rewrite(c[k]) : Fraction.ZERO);
    const sums = [Fraction.of(degree)];
    for (const k of range(1, 2 * index - 2)) {
      sums.push(Fraction.sum([a(k).mul(Fraction.of(k)), ...range(1, k - 1).map((j) => a(j).mul(sums[k - j]))]).neg());
    }
    const minor = determinant(range(0, index - 1).map((i) => sums.slice(i, i + index)));
    return sign(minor, signs, { name: 'discriminant', index, degree });
  });
}

const CRITERIA: Record<Spectrum, (c: Coefficients) => Proposition> = {
  // Routh and Hurwitz, in the form of Liénard and Chipart: the coefficients, and every other determinant.
  stable(c) {
    const n = c.length - 1;
    const determinants = range(2, n - 1).filter((k) => (n - k) % 2 === 1);
    return all([
      ...range(1, n).map((k) => coefficient(c, k, POSITIVE)),
      ...determinants.map((k) => hurwitz(c, k, POSITIVE)),
    ]);
  },
  // With no root to the right of the imaginary axis, none of these is negative: they are limits of positive ones.
  unstable(c) {
    const n = c.length - 1;
    const coefficients = range(1, n).map((k) => coefficient(c, n + 1 - k, NEGATIVE));
    return any([...coefficients, ...range(2, n - 1).map((k) => hurwitz(c, k, NEGATIVE))]);
  },
  // Orlando's formula: the last determinant but one vanishes when two roots add up to zero.
  hyperbolic(c) {
    const n = c.length - 1;
    if (n === 1) return coefficient(c, 1, NONZERO);
    const noImaginaryPair = any([...(n <= 3 ? [coefficient(c, 2, NONPOSITIVE)] : []), hurwitz(c, n - 1, NONZERO)]);
    return all([coefficient(c, n, NONZERO), noImaginaryPair]);
  },
  real(c) {
    const n = c.length - 1;
    if (n === 1) return TRUE;
    return n <= 3 ? hermite(c, n, NONNEGATIVE) : all(range(2, n).map((k) => hermite(c, k, POSITIVE)));
  },
  complex: (c) => any(range(2, c.length - 1).map((k) => hermite(c, c.length + 1 - k, NEGATIVE))),
};
