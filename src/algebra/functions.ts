import { Fraction } from './fraction.js';
import { hold, released } from './held.js';
import { abs, smallFactors } from './integer.js';
import { isKernel, type Kernel, kernelOf, makeKernel, outermostRadical } from './kernel.js';
import type { KernelName } from './parser.js';
import { Poly } from './poly.js';
import { Rational } from './rational.js';

export { isKernel, type Kernel, kernelOf, kernelsIn, symbolsIn } from './kernel.js';
export type { KernelName };

/** A value that does not exist among the real numbers. */
export class Undefined extends Error {
  override name = 'Undefined';
}

/** Beyond this many terms, or this multiple, an exponential stays whole: degrees must stay low. */
const EXP_SPLIT = 32;
const TWO = Fraction.of(2);

/** Applies a function, using only rewrites that hold for all real values where it is defined. */
export function applyFunction(name: KernelName, args: readonly Fraction[]): Fraction {
  if (args.length === 0 || (args.length > 1 && name !== 'max' && name !== 'min')) {
    throw new RangeError(`${name} cannot take ${args.length} arguments`);
  }
  if (name === 'held') return hold(args[0]);
  if (name === 'sqrt') return squareRoot(args[0]);
  if (name === 'exp') return exponential(args[0]);
  if (name === 'ln') return logarithm(args[0]);
  return args.toSorted(byKey).reduce((a, b) => extremum(name, a, b));
}

function byKey(a: Fraction, b: Fraction): number {
  return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
}

function squareRoot(f: Fraction): Fraction {
  if (f.isZero()) return f;
  if (f.constantValue()?.sign() === -1) throw new Undefined('the square root of a negative number');
  const { num, den } = f.coefficient;
  let square = 1n;
  for (const { base, exponent } of [...smallFactors(abs(num)), ...smallFactors(den)]) {
    square *= base ** BigInt(exponent >> 1);
  }
  const outside = Fraction.of(Rational.of(square, den));
  const inside = f.div(outside.pow(2));
  return inside.equals(Fraction.ONE) ? outside : outside.mul(makeKernel('sqrt', [inside]));
}

function exponential(f: Fraction): Fraction {
  const numerator = f.numerator();
  if (numerator.size <= 1 || numerator.size > EXP_SPLIT) return exponentialOfTerm(f);
  const below = f.factors.filter(({ exponent }) => exponent < 0);
  const scale = Fraction.fromProduct({ coefficient: Rational.of(1n, f.coefficient.den), factors: below });
  const terms = numerator.terms().map((term) => Poly.fromTerms(numerator.variables, [term]));
  return Fraction.product(terms.map((term) => exponentialOfTerm(scale.mul(Fraction.of(term)))));
}

function exponentialOfTerm(term: Fraction): Fraction {
  if (term.isZero()) return Fraction.ONE;
  const { num, den } = term.coefficient;
  const [{ poly, exponent } = { poly: Poly.ZERO, exponent: 0 }] = term.factors;
  const lone = term.factors.length === 1 && poly.size === 1 && exponent === 1;
  const inner = lone ? kernelOf(poly.variables[0]) : undefined;
  if (inner?.name === 'ln' && den <= 2n) {
    return (den === 1n ? inner.args[0] : squareRoot(inner.args[0])).pow(Number(num));
  }
  const multiple = abs(num) <= EXP_SPLIT ? Number(num) : term.coefficient.sign();
  return makeKernel('exp', [term.div(Fraction.of(multiple))]).pow(multiple);
}

function logarithm(f: Fraction): Fraction {
  const terms: Fraction[] = [];
  let rest = f;
  for (const { poly, exponent } of f.factors) {
    const inner = poly.size === 1 ? kernelOf(poly.variables[0]) : undefined;
    if (inner?.name !== 'exp') continue;
    terms.push(inner.args[0].mul(Fraction.of(exponent)));
    rest = rest.div(Fraction.of(poly).pow(exponent));
  }
  const constant = rest.constantValue();
  if (constant && constant.sign() <= 0) {
    throw new Undefined('the logarithm of a number that is not positive');
  }
  terms.push(
    constant ? logarithmOfInteger(constant.num).sub(logarithmOfInteger(constant.den)) : makeKernel('ln', [rest]),
  );
  return Fraction.sum(terms);
}

/** Split over primes, so that ln(4) - 2 ln(2) is seen to be zero. */
function logarithmOfInteger(n: bigint): Fraction {
  return Fraction.sum(
    smallFactors(n).map(({ base, exponent }) => {
      const single = base === n ? makeKernel('ln', [Fraction.of(n)]) : logarithmOfInteger(base);
      return single.mul(Fraction.of(exponent));
    }),
  );
}

function extremum(name: 'max' | 'min', a: Fraction, b: Fraction): Fraction {
  const difference = a.sub(b).constantValue();
  if (!difference) return makeKernel(name, [a, b].sort(byKey));
  return difference.sign() > 0 === (name === 'max') ? a : b;
}

/** Simultaneous substitution, inside kernels too. Throws DivisionByZero or Undefined. */
export function substitute(f: Fraction, values: ReadonlyMap<string, Fraction>): Fraction {
  if (!f.variables.some(isKernel)) return f.replace(values);
  const images = new Map<string, Fraction>();
  for (const variable of f.variables) {
    const image = values.get(variable) ?? substituteInKernel(variable, values);
    if (image) images.set(variable, image);
  }
  return released(f.replace(images));
}

function substituteInKernel(variable: string, values: ReadonlyMap<string, Fraction>): Fraction | undefined {
  const kernel = kernelOf(variable);
  if (!kernel) return undefined;
  const args = kernel.args.map((arg) => substitute(arg, values));
  return args.every((arg, i) => arg === kernel.args[i]) ? undefined : applyFunction(kernel.name, args);
}

/** The derivative by the chain rule. That of max or min is undefined where its arguments meet. */
export function differentiate(f: Fraction, x: string): Fraction {
  const terms = [f.derivative(x)];
  for (const variable of f.variables) {
    const kernel = variable === x ? undefined : kernelOf(variable);
    const slope = kernel && kernelSlope(Fraction.variable(variable), kernel, x);
    if (slope && !slope.isZero()) terms.push(f.derivative(variable).mul(slope));
  }
  return released(Fraction.sum(terms));
}

function kernelSlope(value: Fraction, { name, args }: Kernel, x: string): Fraction {
  const slopes = args.map((arg) => differentiate(arg, x));
  if (slopes.every((slope) => slope.isZero())) return Fraction.ZERO;
  if (name === 'held') return slopes[0];
  if (name === 'sqrt') return slopes[0].div(TWO.mul(value));
  if (name === 'exp') return slopes[0].mul(value);
  if (name === 'ln') return slopes[0].div(args[0]);
  // This is 1 where the first argument is the one chosen, and 0 where the second is.
  const isFirst = value.sub(args[1]).div(args[0].sub(args[1]));
  return slopes[1].add(isFirst.mul(slopes[0].sub(slopes[1])));
}

/** Writes p as even + odd * radical, where neither part has the radical as a variable. */
export function splitByRadical(p: Poly, radical: string): { even: Fraction; odd: Fraction } {
  const [radicand] = (kernelOf(radical) as Kernel).args;
  const terms = p.coefficients(radical).map((c, k) => Fraction.of(c).mul(radicand.pow(k >> 1)));
  return {
    even: Fraction.sum(terms.filter((_, k) => k % 2 === 0)),
    odd: Fraction.sum(terms.filter((_, k) => k % 2 === 1)),
  };
}

/** Uses sqrt(a)^2 = a until numerator and denominator are at most linear in each square root. */
export function reduceRadicals(f: Fraction): Fraction {
  const done = new Set<string>();
  for (let reduced = f; ;) {
    const radical = outermostRadical(reduced.variables.filter((name) => !done.has(name)));
    if (radical === undefined) return reduced;
    done.add(radical);
    reduced = reduceRadical(reduced, radical);
  }
}

function reduceRadical(f: Fraction, radical: string): Fraction {
  const [above, below] = [1, -1].map((side) =>
    f.factors
      .filter(({ poly, exponent }) => poly.has(radical) && exponent * side > 0)
      .reduce((product, { poly, exponent }) => product.mul(poly.pow(exponent * side)), Poly.ONE),
  );
  if (above.degree(radical) < 2 && below.degree(radical) < 2) return f;
  const linear = (p: Poly): Fraction => {
    const { even, odd } = splitByRadical(p, radical);
    return even.add(odd.mul(Fraction.variable(radical)));
  };
  const factors = f.factors.filter(({ poly }) => !poly.has(radical));
  const rest = Fraction.fromProduct({ coefficient: f.coefficient, factors });
  return rest.mul(linear(above)).div(linear(below));
}
