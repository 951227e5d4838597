import { expBounds, lnBounds, magnitude, powerOfTwo, sqrtBounds } from './elementary.js';
import type { Fraction } from './fraction.js';
import { type Kernel, kernelOf, Undefined } from './functions.js';
import { bitLength } from './integer.js';
import { spend } from './limits.js';
import type { Poly } from './poly.js';
import { Rational, type Sign } from './rational.js';

/** Null is an unbounded end. */
type End = Rational | null;

/** Beyond this argument exp is bounded on one side only: its value would be too long. */
const EXP_RANGE = Rational.of(10_000n);

/** A closed interval. Every operation returns one that holds all the possible results. */
export class Interval {
  static readonly ALL = new Interval(null, null);

  private constructor(
    readonly lower: End,
    readonly upper: End,
  ) {}

  static of(lower: End, upper: End = lower): Interval {
    if (lower && upper && lower.cmp(upper) > 0) throw new RangeError('the interval is empty');
    return new Interval(lower, upper);
  }

  add(other: Interval): Interval {
    return new Interval(
      this.lower && other.lower && this.lower.add(other.lower),
      this.upper && other.upper && this.upper.add(other.upper),
    );
  }

  sub(other: Interval): Interval {
    return this.add(other.neg());
  }

  neg(): Interval {
    return new Interval(this.upper && this.upper.neg(), this.lower && this.lower.neg());
  }

  mul(other: Interval): Interval {
    if (this.sign() === 0) return this;
    if (other.sign() === 0) return other;
    if (this.isNonNegative()) {
      const { lower, upper } = other;
      return new Interval(
        times(lower, other.isNonNegative() ? this.lower : this.upper),
        times(upper, other.isNonPositive() ? this.lower : this.upper),
      );
    }
    if (this.isNonPositive()) return this.neg().mul(other).neg();
    const below = new Interval(this.lower, Rational.ZERO).mul(other);
    return below.hull(new Interval(Rational.ZERO, this.upper).mul(other));
  }

  /** The whole line when the divisor holds zero. */
  div(other: Interval): Interval {
    if (!other.sign()) return Interval.ALL;
    const inverse = (end: End): Rational => end?.inv() ?? Rational.ZERO;
    return this.mul(new Interval(inverse(other.upper), inverse(other.lower)));
  }

  pow(n: number): Interval {
    if (n <= 0) return n === 0 ? ONE : ONE.div(this.pow(-n));
    const { lower, upper } = n % 2 === 0 ? this.abs() : this;
    return new Interval(lower && lower.pow(n), upper && upper.pow(n));
  }

  abs(): Interval {
    return this.max(this.neg()).max(ZERO);
  }

  /** Over the part that is not negative; throws Undefined if there is none. */
  sqrt(bits: number): Interval {
    if (this.sign() === -1) throw new Undefined('the square root of a negative number');
    const { lower, upper } = this.max(ZERO);
    return new Interval(lower && sqrtBounds(lower, bits)[0], upper && sqrtBounds(upper, bits)[1]);
  }

  exp(bits: number): Interval {
    const { lower, upper } = this;
    const least = EXP_RANGE.neg();
    return new Interval(
      lower && lower.cmp(least) > 0 ? expBounds(lower.min(EXP_RANGE), bits)[0] : Rational.ZERO,
      upper && upper.cmp(EXP_RANGE) < 0 ? expBounds(upper.max(least), bits)[1] : null,
    ).rounded(bits + 8);
  }

  /** Over the positive part; throws Undefined if there is none. */
  ln(bits: number): Interval {
    if (this.isNonPositive()) throw new Undefined('the logarithm of a number that is not positive');
    const { lower, upper } = this;
    return new Interval(lower?.sign() === 1 ? lnBounds(lower, bits)[0] : null, upper && lnBounds(upper, bits)[1]);
  }

  max(other: Interval): Interval {
    return new Interval(
      this.lower && other.lower ? this.lower.max(other.lower) : (this.lower ?? other.lower),
      this.upper && other.upper && this.upper.max(other.upper),
    );
  }

  min(other: Interval): Interval {
    return this.neg().max(other.neg()).neg();
  }

  /** The least interval that holds both. */
  hull(other: Interval): Interval {
    return new Interval(
      this.lower && other.lower && this.lower.min(other.lower),
      this.upper && other.upper && this.upper.max(other.upper),
    );
  }

  /** Long ends move outward to about this many significant bits; short ones stay exact. */
  rounded(bits: number): Interval {
    const { lower, upper } = this;
    return new Interval(lower && roundDown(lower, bits), upper && roundDown(upper.neg(), bits).neg());
  }

  /** Every end moves outward to this many bits. Long sums of such numbers need no gcd. */
  inBinary(bits: number): Interval {
    const down = (x: Rational): Rational => (x.isInteger() ? x : truncated(x, bits));
    const { lower, upper } = this;
    return new Interval(lower && down(lower), upper && down(upper.neg()).neg());
  }

  /** The sign that every member has, if they agree. */
  sign(): Sign | undefined {
    const [low, high] = [this.lower?.sign() ?? -1, this.upper?.sign() ?? 1];
    return low === high ? low : undefined;
  }

  isNonNegative(): boolean {
    return this.lower !== null && this.lower.sign() >= 0;
  }

  isNonPositive(): boolean {
    return this.upper !== null && this.upper.sign() <= 0;
  }

  contains(x: Rational): boolean {
    return (!this.lower || this.lower.cmp(x) <= 0) && (!this.upper || x.cmp(this.upper) <= 0);
  }

  /** For an unbounded interval, its one end or else zero. */
  midpoint(): Rational {
    const { lower, upper } = this;
    return lower && upper ? lower.add(upper).div(Rational.of(2n)) : (lower ?? upper ?? Rational.ZERO);
  }

  /** Null when unbounded. */
  width(): Rational | null {
    return this.lower && this.upper && this.upper.sub(this.lower);
  }
}

const ZERO = Interval.of(Rational.ZERO);
const ONE = Interval.of(Rational.ONE);

function times(a: End, b: End): End {
  return a && b && a.mul(b);
}

function roundDown(x: Rational, bits: number): Rational {
  return Math.min(bitLength(x.num), bitLength(x.den)) <= bits + 16 ? x : truncated(x, bits);
}

function truncated(x: Rational, bits: number): Rational {
  const shift = bits + 2 - magnitude(x);
  const [num, den] = shift < 0 ? [x.num, x.den << BigInt(-shift)] : [x.num << BigInt(shift), x.den];
  return Rational.of(num < 0n ? num / den - 1n : num / den).mul(powerOfTwo(-shift));
}

/** Bounds on f over a box. Undefined when f may be undefined there, or a symbol has no interval. */
export function enclose(f: Fraction, box: ReadonlyMap<string, Interval>, bits: number): Interval | undefined {
  return encloseFraction(f, new Map(box), bits);
}

/** `known` gains the bounds of each kernel on the way. */
function encloseFraction(f: Fraction, known: Map<string, Interval>, bits: number): Interval | undefined {
  for (const variable of f.variables) {
    if (known.has(variable)) continue;
    const kernel = kernelOf(variable);
    const bounds = kernel && encloseKernel(kernel, known, bits);
    if (!bounds) return undefined;
    known.set(variable, bounds);
  }
  let product = Interval.of(f.coefficient);
  for (const { poly, exponent } of f.factors) {
    const bounds = enclosePoly(poly, known, bits);
    if (exponent < 0 && !bounds.sign()) return undefined;
    product = product.mul(bounds.pow(exponent)).rounded(bits);
  }
  return product;
}

function encloseKernel({ name, args }: Kernel, known: Map<string, Interval>, bits: number): Interval | undefined {
  const [first, second] = args.map((arg) => encloseFraction(arg, known, bits));
  if (!first) return undefined;
  if (name === 'held') return first;
  if (name === 'exp') return first.exp(bits);
  if (name === 'sqrt') return first.isNonNegative() ? first.sqrt(bits) : undefined;
  if (name === 'ln') return first.sign() === 1 ? first.ln(bits) : undefined;
  return second && first[name](second);
}

/** Terms that share their first exponents share those multiplications, which also tightens bounds. */
function enclosePoly(p: Poly, known: ReadonlyMap<string, Interval>, bits: number): Interval {
  const width = p.variables.length;
  const powers = p.variables.map((): Interval[] => []);
  const sum = (column: number, start: number, end: number): Interval => {
    if (column === width) return Interval.of(Rational.of(BigInt(p.values[start])));
    let total = ZERO;
    for (let from = start, to = start; from < end; from = to) {
      const exponent = p.exponents[from * width + column];
      while (to < end && p.exponents[to * width + column] === exponent) to++;
      let part = sum(column + 1, from, to);
      if (exponent > 0) {
        spend(30 + (bits >> 2));
        const base = known.get(p.variables[column]) as Interval;
        part = part.mul((powers[column][exponent] ??= base.pow(exponent).rounded(bits))).rounded(bits);
      }
      total = from === start ? part : total.add(part);
    }
    return total;
  };
  return sum(0, 0, p.size);
}
