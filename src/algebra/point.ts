import { type ExactRoot, type Root, verifyRoot } from './exact-root.js';
import { ExactSigns } from './exact-sign.js';
import { Fraction } from './fraction.js';
import {
  applyFunction,
  isKernel,
  type Kernel,
  kernelOf,
  reduceRadicals,
  substitute,
  symbolsIn,
  Undefined,
} from './functions.js';
import type { Interval } from './interval.js';
import { Poly } from './poly.js';
import { DivisionByZero, Rational, type Sign } from './rational.js';
import { pseudoRemainder } from './pseudo-remainder.js';

export type { Root };

interface Evaluation {
  readonly value: Fraction;
  /** Every symbol has a value, and every step is shown to be defined. */
  readonly sure: boolean;
}

const LAST_BITS = 2048;
const DOUBLE_PRECISION = Rational.of(1n, 1n << 56n);

/** An exact real point: each symbol has a constant, or a formula in one verified root. */
export class Point {
  readonly #root: ExactRoot | undefined;
  readonly #signs: ExactSigns;
  /** Variables as formulas use them, and as the values themselves use them. */
  readonly #outer = new Map<string, Evaluation>();
  readonly #inner = new Map<string, Evaluation>();

  /** Throws Undefined unless the root is shown to be the only one in its interval. */
  constructor(
    readonly values: ReadonlyMap<string, Fraction>,
    readonly root?: Root,
  ) {
    this.#root = root && verified(root, values);
    this.#signs = new ExactSigns(root && this.#root && { symbol: root.symbol, root: this.#root });
  }

  /** Symbols with no value stay. Throws DivisionByZero or Undefined where f is undefined. */
  value(f: Fraction): Fraction {
    const { value, sure } = this.evaluate(f, this.#outer);
    return sure ? this.reduced(value) : reduceRadicals(value);
  }

  /** The value, when it is defined and seen to be rational. */
  rational(f: Fraction): Rational | null {
    const value = this.defined(f);
    return value ? this.reduced(value).constantValue() : null;
  }

  /** Never wrong. Undefined when it cannot be told, f is undefined here or a symbol has no value. */
  sign(f: Fraction): Sign | undefined {
    const value = this.defined(f);
    return value && this.#signs.of(value);
  }

  bounds(f: Fraction, bits: number): Interval | undefined {
    const value = this.defined(f);
    for (let more = Math.max(bits, 8); value && more <= Math.max(bits, LAST_BITS); more *= 2) {
      const bounds = this.#signs.bounds(value, more);
      if (bounds) return bounds;
    }
    return undefined;
  }

  /** NaN where f has no value. */
  toNumber(f: Fraction): number {
    const value = this.defined(f);
    if (!value) return NaN;
    let estimate = NaN;
    for (let bits = 64; bits <= LAST_BITS; bits *= 2) {
      const bounds = this.#signs.bounds(value, bits);
      const middle = bounds?.midpoint();
      estimate = middle?.toNumber() ?? NaN;
      if (middle && (bounds?.width()?.cmp(middle.abs().mul(DOUBLE_PRECISION)) ?? 1) <= 0) break;
      if (bits === 64 && this.#signs.of(value) === 0) return 0;
      if (bits >= 512 && bounds && !bounds.sign()) return 0;
    }
    return estimate;
  }

  private defined(f: Fraction): Fraction | undefined {
    try {
      const { value, sure } = this.evaluate(f, this.#outer);
      return sure ? value : undefined;
    } catch (error) {
      if (error instanceof DivisionByZero || error instanceof Undefined) return undefined;
      throw error;
    }
  }

  /** Each denominator is checked before anything can cancel it. */
  private evaluate(f: Fraction, scope: Map<string, Evaluation>): Evaluation {
    let sure = true;
    const images = new Map<string, Fraction>();
    for (const variable of f.variables) {
      const image = scope.get(variable) ?? this.evaluateVariable(variable, scope);
      scope.set(variable, image);
      images.set(variable, image.value);
      sure &&= image.sure;
    }
    const rationals = rationalValues(images);
    if (rationals) return { value: Fraction.of(f.evaluate(rationals)), sure };
    for (const { poly, exponent } of f.factors) {
      if (exponent > 0 || !sure) continue;
      const sign = this.#signs.of(Fraction.of(poly).replace(images));
      if (sign === 0) throw new DivisionByZero();
      sure = sign !== undefined;
    }
    return { value: f.replace(images), sure };
  }

  private evaluateVariable(variable: string, scope: Map<string, Evaluation>): Evaluation {
    const given = scope === this.#outer ? this.values.get(variable) : undefined;
    if (given && !isKernel(variable)) return this.evaluate(given, this.#inner);
    const kernel = kernelOf(variable);
    if (kernel) return this.evaluateKernel(kernel, scope);
    const isRoot = variable === this.root?.symbol;
    const rational = isRoot ? this.#root?.rational : undefined;
    return { value: rational ? Fraction.of(rational) : Fraction.variable(variable), sure: isRoot };
  }

  private evaluateKernel({ name, args }: Kernel, scope: Map<string, Evaluation>): Evaluation {
    const evaluated = args.map((arg) => this.evaluate(arg, scope));
    const sure = evaluated.every((arg) => arg.sure);
    const values = evaluated.map(({ value }) => (sure ? this.reduced(value) : value));
    if (name === 'held') return { value: values[0], sure };
    if (!sure || name === 'exp') return { value: applyFunction(name, values), sure };
    const [first, second] = values;
    const sign = this.#signs.of(second ? first.sub(second) : first);
    if (sign === undefined) return { value: applyFunction(name, values), sure: values.length > 1 };
    if (second) return { value: sign > 0 === (name === 'max') ? first : second, sure };
    if (sign < 0 || (sign === 0 && name === 'ln')) throw new Undefined(`${name} is undefined here`);
    return { value: applyFunction(name, values), sure };
  }

  /** A defined value with low powers of its square roots and of the root; zero if it is zero. */
  private reduced(value: Fraction): Fraction {
    if (value.constantValue()) return value;
    if (this.#signs.of(value) === 0) return Fraction.ZERO;
    const simpler = reduceRadicals(value);
    if (!this.root || !this.#root?.algebraic || !simpler.has(this.root.symbol)) return simpler;
    const { symbol } = this.root;
    const minimal = this.#root.vanishing;
    const remainder = (p: Poly): Fraction => {
      const steps = Math.max(0, p.degree(symbol) - minimal.degree(symbol) + 1);
      const scale = Poly.constant(minimal.leadingCoefficient()).pow(steps);
      return Fraction.of(pseudoRemainder(p, minimal, symbol)).div(Fraction.of(scale));
    };
    return remainder(simpler.numerator()).div(remainder(simpler.denominator()));
  }
}

function rationalValues(images: ReadonlyMap<string, Fraction>): Map<string, Rational> | null {
  const rationals = new Map<string, Rational>();
  for (const [variable, image] of images) {
    const constant = image.constantValue();
    if (!constant) return null;
    rationals.set(variable, constant);
  }
  return rationals;
}

/** The equation may use symbols that have constant values. */
function verified(root: Root, values: ReadonlyMap<string, Fraction>): ExactRoot {
  const { symbol } = root;
  const constants = [...values].filter(([name, value]) => name !== symbol && symbolsIn(value).length === 0);
  let equation: Fraction;
  try {
    equation = substitute(root.equation, new Map(constants));
  } catch (error) {
    throw error instanceof DivisionByZero ? new Undefined('the equation divides by zero') : error;
  }
  return verifyRoot({ ...root, equation }, (x) => new Point(new Map([[symbol, Fraction.of(x)]])).sign(equation));
}
