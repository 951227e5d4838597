// Determinants of one irreducible block. With symbols they are division-free.
import { Fraction } from './fraction.js';
import { spend } from './limits.js';
import { Memo } from './memo.js';
import {
  cancel,
  multiplyProducts,
  ONE_PRODUCT,
  type PowerProduct,
  sumProducts,
  weightOfProduct,
  ZERO_PRODUCT,
} from './power-product.js';
import { Rational } from './rational.js';

export type Matrix = readonly (readonly Fraction[])[];

/** A minor is the sum of these: an entry of its last row times a minor of the rows before. */
interface Cofactor {
  readonly entry: Fraction;
  readonly minor: number;
}

const MOST_MINORS = 50_000;
const memo = new Memo<PowerProduct | null>((product) => (product ? weightOfProduct(product) : 0));

/** The determinant by expansion in minors, each found once; null if there are too many of them. */
export function expandByMinors(m: Matrix): Fraction | null {
  const product = memo.get(m.map((row) => row.map(({ serials }) => serials)).join(';'), () => expand(m));
  return product && Fraction.reduced(product);
}

function expand(m: Matrix): PowerProduct | null {
  // With few variables the entries stay small, and Berkowitz's n^4 products are the cheaper.
  const variables = new Set(m.flat().flatMap((entry) => entry.variables));
  const plan = planMinors(m, variables.size <= 2 ? 20 + m.length ** 2 * 4 : MOST_MINORS);
  if (!plan) return null;
  let minors: PowerProduct[] = [ONE_PRODUCT];
  for (const level of plan) {
    const known = minors;
    minors = level.map((cofactors) =>
      sumProducts(cofactors.map(({ entry, minor }) => multiplyProducts(entry, known[minor]))),
    );
  }
  return cancel(minors[0] ?? ZERO_PRODUCT);
}

/** For each row in turn, the sets of columns that the rows so far can fill. */
function planMinors(m: Matrix, limit: number): Cofactor[][][] | null {
  const supports = m.map((row) => [...row.keys()].filter((j) => !row[j].isZero()));
  const order = rowOrder(m, supports);
  const plan: Cofactor[][][] = [];
  let sets = [0n];
  let count = 0;
  for (const [step, i] of order.entries()) {
    // A column that no later row reaches must be filled by now.
    const later = new Set(order.slice(step + 1).flatMap((row) => supports[row]));
    const needed = m.reduce((mask, _, j) => (later.has(j) ? mask : mask | (1n << BigInt(j))), 0n);
    const rowSwaps = order.slice(0, step).filter((row) => row > i).length;
    const level = new Map<bigint, Cofactor[]>();
    sets.forEach((set, minor) => {
      spend(4 * supports[i].length);
      for (const j of supports[i]) {
        const larger = set | (1n << BigInt(j));
        if (larger === set || (larger & needed) !== needed) continue;
        const swaps = rowSwaps + countBits(set >> BigInt(j));
        const entry = swaps % 2 === 0 ? m[i][j] : m[i][j].neg();
        level.set(larger, [...(level.get(larger) ?? []), { entry, minor }]);
      }
    });
    count += level.size;
    if (count > limit) return null;
    sets = [...level.keys()];
    plan.push([...level.values()]);
  }
  return plan;
}

function countBits(bits: bigint): number {
  return bits.toString(2).replaceAll('0', '').length;
}

/** Next comes the row that opens the fewest new columns, and of those the one with least in it. */
function rowOrder(m: Matrix, supports: readonly number[][]): number[] {
  const sizes = m.map((row) => row.reduce((size, entry) => size + entry.size, 0));
  const open = new Set<number>();
  const fresh = (i: number): number => supports[i].filter((j) => !open.has(j)).length;
  const waiting = new Set(m.keys());
  return m.map(() => {
    spend(waiting.size);
    const next = [...waiting].reduce((a, b) => ((fresh(b) - fresh(a) || sizes[b] - sizes[a]) < 0 ? b : a));
    waiting.delete(next);
    for (const j of supports[next]) open.add(j);
    return next;
  });
}

export function dot(a: readonly Fraction[], b: readonly Fraction[]): Fraction {
  spend(1 + (b.length >> 2));
  const products: Fraction[] = [];
  for (let k = 0; k < b.length; k++) {
    if (!a[k].isZero() && !b[k].isZero()) products.push(a[k].mul(b[k]));
  }
  return Fraction.sum(products);
}

/** Berkowitz's method: the characteristic polynomial, highest power first. */
export function berkowitz(m: Matrix): Fraction[] {
  let coefficients = [Fraction.ONE];
  for (let n = 0; n < m.length; n++) {
    const before = m.slice(0, n);
    const toeplitz = [Fraction.ONE, m[n][n].neg()];
    let column = before.map((row) => row[n]);
    for (let k = 0; k < n; k++) {
      const last = column;
      toeplitz.push(dot(m[n], last).neg());
      if (k < n - 1) column = before.map((row) => dot(row, last));
    }
    const known = coefficients;
    coefficients = toeplitz.map((_, k) => dot(toeplitz.slice(0, k + 1).reverse(), known.slice(0, k + 1)));
  }
  return coefficients;
}

/** Gaussian elimination, for a matrix of numbers. */
export function numericalDeterminant(m: Matrix): Fraction {
  let rows = m.map((row) => row.map(({ coefficient }) => coefficient));
  let product = Rational.ONE;
  while (rows.length > 0) {
    const i = rows.findIndex(([first]) => !first.isZero());
    if (i < 0) return Fraction.ZERO;
    const [pivot] = rows[i];
    product = product.mul(i % 2 === 0 ? pivot : pivot.neg());
    rows = schurComplement(rows, i);
  }
  return Fraction.of(product);
}

/** One step of Gaussian elimination, with the first entry of row `i` as the pivot. */
export function schurComplement(rows: readonly (readonly Rational[])[], i: number): Rational[][] {
  const [pivot, ...tail] = rows[i];
  return rows.toSpliced(i, 1).map(([first, ...rest]) => {
    if (first.isZero()) return rest;
    spend(4 * rest.length);
    const ratio = first.div(pivot);
    return rest.map((entry, j) => entry.sub(ratio.mul(tail[j])));
  });
}
