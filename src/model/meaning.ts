import { Fraction } from '../algebra/fraction.js';
import { applyFunction, differentiate, kernelOf, substitute, symbolsIn } from '../algebra/functions.js';
import {
  addMatrices,
  determinant,
  identity,
  inverse,
  mapMatrix,
  multiplyMatrices,
  type Matrix,
} from '../algebra/matrix.js';
import { heldApart, released } from '../algebra/held.js';
import { spend } from '../algebra/limits.js';
import type { Poly } from '../algebra/poly.js';
import type { Expr } from '../notation/expr.js';
import type { Model } from './model.js';
import { Unsupported } from './unsupported.js';

/** `value relation 0`: something that must hold for a formula to be defined. */
export interface Condition {
  readonly value: Fraction;
  readonly relation: '!=' | '>' | '>=';
  /** Set on the base of a power whose exponent is no multiple of 1/2. Such a power is read only for a positive base. */
  readonly powerBase?: true;
}

export type Value = Fraction | Matrix;

/** What a formula may refer to beyond the file's own symbols. */
export interface Surroundings {
  /** The next-generation radius. By default it stays a symbol. */
  radius?(conditions: Condition[]): Fraction;
  /** `diff(f, x)`. By default the partial derivative. */
  derivative?(f: Fraction, x: string, conditions: Condition[]): Fraction;
}

export const starred = (state: string): string => `${state}@star`;
export const diseaseFree = (state: string): string => `${state}@0`;

export function renaming(names: readonly string[], rename: (name: string) => string): Map<string, Fraction> {
  return new Map(names.map((name) => [name, Fraction.variable(rename(name))]));
}

/**
 * The exact value of a model's formulas. Cancelling hides where a formula is undefined, so each method also appends
 * to `conditions` what the formula, as typed, needs.
 */
export class Meaning {
  private readonly known = new Map<string | Expr, { value: Value; conditions: Condition[] }>();

  constructor(
    private readonly model: Model,
    private readonly surroundings: Surroundings = {},
  ) {}

  scalar(expr: Expr, conditions: Condition[] = []): Fraction {
    const value = this.value(expr, conditions);
    if (value instanceof Fraction) return value;
    if (value.length === 1 && value[0].length === 1) return value[0][0];
    throw new Unsupported('matrix-shape');
  }

  matrix(expr: Expr, conditions: Condition[] = []): Matrix {
    const value = this.value(expr, conditions);
    return value instanceof Fraction ? [[value]] : value;
  }

  /** The derivative of `f` along the flow. */
  rate(f: Fraction, conditions: Condition[] = []): Fraction {
    const symbols = symbolsIn(f);
    const terms = this.model.states.flatMap((state, k) => {
      if (!symbols.includes(state)) return [];
      const equation = this.model.equations[k];
      return [differentiate(f, state).mul(this.remembered(equation, equation, conditions) as Fraction)];
    });
    return withDenominators(this.sum(terms) as Fraction, conditions);
  }

  value(expr: Expr, conditions: Condition[] = []): Value {
    const each = (list: readonly Expr[]): Value[] => list.map((part) => this.value(part, conditions));
    switch (expr.kind) {
      case 'number':
        return Fraction.of(expr.value);
      case 'symbol':
        return this.symbol(expr.name, conditions);
      case 'at':
        return this.atPoint(expr.name, expr.point === 'endemic' ? starred : diseaseFree, conditions);
      case 'rate':
        return this.rate(this.scalar(expr.of, conditions), conditions);
      case 'sum':
        return this.sum(each(expr.terms));
      case 'negation':
        return times(Fraction.of(-1), this.value(expr.of, conditions));
      case 'product':
        return this.product(each(expr.factors));
      case 'quotient': {
        const numerator = this.value(expr.numerator, conditions);
        return times(numerator, reciprocal(this.value(expr.denominator, conditions), conditions));
      }
      case 'power':
        return this.power(this.value(expr.base, conditions), this.scalar(expr.exponent, conditions), conditions);
      case 'call':
        return this.call(expr, conditions);
      case 'matrix':
        return expr.rows.map((row) => row.map((entry) => this.scalar(entry, conditions)));
    }
  }

  private sum(values: readonly Value[]): Value {
    if (!values.every((value) => value instanceof Fraction)) return matrixSum(values);
    return this.model.holdsBrackets ? released(Fraction.sum(heldApart(values))) : Fraction.sum(values);
  }

  private product(values: readonly Value[]): Value {
    const value = values.reduce(times);
    return this.model.holdsBrackets && value instanceof Fraction ? heldApart([value])[0] : value;
  }

  private remembered(key: string | Expr, expr: Expr, conditions: Condition[]): Value {
    let entry = this.known.get(key);
    if (!entry) {
      const own: Condition[] = [];
      entry = { value: this.value(expr, own), conditions: [...new Set(own)] };
      this.known.set(key, entry);
    }
    conditions.push(...entry.conditions);
    return entry.value;
  }

  private symbol(name: string, conditions: Condition[]): Value {
    const definition = this.model.definitions.get(name);
    if (definition) return this.remembered(name, definition, conditions);
    if (name === this.model.radiusName && this.surroundings.radius) return this.surroundings.radius(conditions);
    return Fraction.variable(name);
  }

  private atPoint(name: string, rename: (state: string) => string, conditions: Condition[]): Value {
    const point = renaming(this.model.states, rename);
    const own: Condition[] = [];
    const value = this.symbol(name, own);
    conditions.push(...own.map((condition) => ({ ...condition, value: substitute(condition.value, point) })));
    return value instanceof Fraction ? substitute(value, point) : mapMatrix(value, (f) => substitute(f, point));
  }

  private power(base: Value, exponent: Fraction, conditions: Condition[]): Value {
    const constant = exponent.constantValue();
    if (constant?.isInteger()) {
      const count = Number(constant.abs().num);
      const factor = constant.sign() < 0 ? reciprocal(base, conditions) : base;
      return factor instanceof Fraction ? factor.pow(count) : matrixPower(factor, count);
    }
    if (!(base instanceof Fraction)) throw new Unsupported('matrix-shape');
    if (constant?.den === 2n) return this.power(squareRoot(base, conditions), Fraction.of(constant.num), conditions);
    conditions.push({ value: base, relation: '>', powerBase: true });
    return applyFunction('exp', [exponent.mul(this.logarithm(base, conditions))]);
  }

  private call({ name, args }: Extract<Expr, { kind: 'call' }>, conditions: Condition[]): Fraction {
    if (name === 'det') return determinant(square(this.matrix(args[0], conditions)));
    const values = args.map((arg) => this.scalar(arg, conditions));
    if (name === 'sqrt') return squareRoot(values[0], conditions);
    if (name === 'ln') return this.logarithm(values[0], conditions);
    if (name !== 'diff') return applyFunction(name, values);
    const [f, by] = values;
    const [x] = by.variables;
    if (!this.model.domains.has(x?.split('@')[0]) || !by.equals(Fraction.variable(x)))
      throw new Unsupported('derivative');
    return withDenominators(this.surroundings.derivative?.(f, x, conditions) ?? differentiate(f, x), conditions);
  }

  private logarithm(f: Fraction, conditions: Condition[]): Fraction {
    conditions.push({ value: f, relation: '>' });
    const unsigned = (name: string): boolean => {
      const kernel = kernelOf(name)?.name;
      if (kernel) return kernel === 'exp' || kernel === 'sqrt';
      return (this.model.domains.get(name.split('@')[0]) ?? 'real') !== 'real';
    };
    // A factor that cannot be negative is positive wherever the logarithm is defined.
    return splitLogarithm(f, (poly) => poly.signCounts().negative === 0 && poly.variables.every(unsigned));
  }
}

/** ln(f) for f > 0, as a sum over the factors that are known to be positive, so that equal values look equal. */
export function splitLogarithm(f: Fraction, isPositive: (factor: Poly) => boolean): Fraction {
  const factored = f.factored();
  const size = factored.coefficient.abs();
  const parts: [Fraction, number][] = [
    ...smallPrimePowers(size.num, 1),
    ...smallPrimePowers(size.den, -1),
    ...factored.factors
      .filter(({ poly }) => isPositive(poly))
      .map(({ poly, exponent }): [Fraction, number] => [Fraction.of(poly), exponent]),
  ];
  const rest = parts.reduce((left, [base, exponent]) => left.div(base.pow(exponent)), factored);
  const logarithms = parts.map(([base, exponent]) => applyFunction('ln', [base]).mul(Fraction.of(exponent)));
  return Fraction.sum([...logarithms, applyFunction('ln', [rest])]);
}

function smallPrimePowers(n: bigint, direction: number): [Fraction, number][] {
  const parts: [Fraction, number][] = [];
  for (let prime = 2n; prime < 1000n && n > 1n; prime++) {
    for (; n % prime === 0n; n /= prime) parts.push([Fraction.of(prime), direction]);
  }
  return n > 1n ? [...parts, [Fraction.of(n), direction]] : parts;
}

/** A derivative brings denominators of its own, as that of a square root does. */
function withDenominators(f: Fraction, conditions: Condition[]): Fraction {
  for (const { poly, exponent } of f.factors) {
    if (exponent < 0) conditions.push({ value: Fraction.of(poly), relation: '!=' });
  }
  return f;
}

function squareRoot(f: Fraction, conditions: Condition[]): Fraction {
  conditions.push({ value: f, relation: '>=' });
  return applyFunction('sqrt', [f]);
}

function square(matrix: Matrix): Matrix {
  if (matrix.length !== matrix[0].length) throw new Unsupported('matrix-shape');
  return matrix;
}

function matrixPower(matrix: Matrix, count: number): Matrix {
  let result = identity(square(matrix).length);
  for (let k = 0; k < count; k++) {
    spend(matrix.length ** 3);
    result = multiplyMatrices(result, matrix);
  }
  return result;
}

function reciprocal(value: Value, conditions: Condition[]): Value {
  conditions.push({ value: value instanceof Fraction ? value : determinant(square(value)), relation: '!=' });
  return value instanceof Fraction ? value.inv() : inverse(value);
}

function matrixSum(values: readonly Value[]): Value {
  return values.reduce((a, b) => {
    if (a instanceof Fraction || b instanceof Fraction || a.length !== b.length || a[0].length !== b[0].length)
      throw new Unsupported('matrix-shape');
    return addMatrices(a, b);
  });
}

function times(a: Value, b: Value): Value {
  if (a instanceof Fraction) return b instanceof Fraction ? a.mul(b) : mapMatrix(b, (entry) => a.mul(entry));
  if (b instanceof Fraction) return times(b, a);
  if (a[0].length !== b.length) throw new Unsupported('matrix-shape');
  return multiplyMatrices(a, b);
}
