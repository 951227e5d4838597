import type { Fraction } from '../algebra/fraction.js';
import { kernelOf, type KernelName } from '../algebra/functions.js';
import type { Poly } from '../algebra/poly.js';
import type { Model } from '../model/model.js';
import { nodesOf, type Expr } from '../notation/expr.js';
import { determinant, entrywise, inverse, shifted, times, type PreciseMatrix } from './precise-matrix.js';
import { Inconclusive, Precise } from './precise.js';

export type PreciseValue = Precise | PreciseMatrix;

export interface Reading {
  /** R0, where it exists. */
  radius?(scope: Scope): Precise;
  /** A number printed with a decimal point is known only to its last digit. */
  readonly rounded?: boolean;
  /** A parameter has been nudged, so the coordinates of an equilibrium are out of date. */
  readonly nudged?: boolean;
  /** The states stand for an equilibrium. */
  readonly pinned?: boolean;
}

const STEP = 1e-26;
const HIGHEST_POWER = 10_000;
const literals = new WeakMap<Expr, Precise>();

/** Values for a model's symbols, at which formulas are evaluated as typed. `X^*` and `X^0` are `X@star` and `X@0`. */
export class Scope {
  private readonly known = new Map<string, PreciseValue>();
  private rates?: Precise[];
  private slopes?: PreciseMatrix;

  constructor(
    readonly model: Model,
    readonly values: ReadonlyMap<string, Precise>,
    readonly reading: Reading = {},
  ) {}

  with(values: Iterable<readonly [string, Precise]>, reading: Reading = {}): Scope {
    return new Scope(this.model, new Map([...this.values, ...values]), { ...this.reading, ...reading });
  }

  get(name: string): Precise {
    const value = this.values.get(name);
    if (!value || (this.reading.nudged && name.includes('@'))) throw new Inconclusive();
    return value;
  }

  /** The states take the values of `X@star` or `X@0`. Those that have none are left without a value. */
  at(suffix: '@star' | '@0'): Scope {
    const values = new Map(this.values);
    for (const state of this.model.states) {
      if (this.values.has(state + suffix)) values.set(state, this.get(state + suffix));
      else values.delete(state);
    }
    return new Scope(this.model, values, { ...this.reading, pinned: true });
  }

  scalar(expr: Expr): Precise {
    const value = this.value(expr);
    if (value instanceof Precise) return value;
    if (value.flat().length !== 1) throw new Inconclusive();
    return value[0][0];
  }

  matrix(expr: Expr): PreciseMatrix {
    const value = this.value(expr);
    return value instanceof Precise ? [[value]] : value;
  }

  /** The right-hand sides. Their numbers are exact in any reading. */
  field(): Precise[] {
    if (this.reading.rounded) return (this.rates ??= this.with([], { rounded: false }).field());
    return (this.rates ??= this.model.equations.map((equation) => this.scalar(equation)));
  }

  /** By central differences. The gaps between several difference quotients bound the error, and reveal a kink. */
  derivatives(x: string, evaluate: (scope: Scope) => Precise[]): Precise[] {
    const centre = this.get(x);
    const step = Precise.of(Number(((centre.sign === 0 ? 1 : centre.size) * STEP).toPrecision(1)));
    const reading = this.model.states.includes(x) ? {} : { nudged: true };
    const [far, back, here, ahead] = [-2, -1, 0, 1].map((k) =>
      evaluate(k === 0 ? this : this.with([[x, centre.add(step.mul(Precise.of(k)))]], reading)),
    );
    const scale = Precise.ONE.div(step.add(step));
    return here.map((value, k) => {
      if ([far[k], back[k], ahead[k]].every((other) => other === value)) return Precise.ZERO;
      const bends = [ahead[k].add(back[k]).sub(value).sub(value), value.add(far[k]).sub(back[k]).sub(back[k])];
      const error = bends.reduce((sum, bend) => sum + bend.size + bend.error, 0) * scale.size * 16;
      return ahead[k].sub(back[k]).mul(scale).widened(error);
    });
  }

  jacobian(): PreciseMatrix {
    return (this.slopes ??= this.partials(this.model.equations, this.model.states));
  }

  /** One row for each formula, which is evaluated again only for the states that it names. */
  partials(formulas: readonly Expr[], states: readonly string[]): PreciseMatrix {
    const exact = this.reading.rounded ? this.with([], { rounded: false }) : this;
    const here = formulas.map((formula) => exact.scalar(formula));
    const named = formulas.map((formula) => namesIn(formula, this.model));
    const columns = states.map((state) =>
      exact.derivatives(state, (scope) =>
        formulas.map((formula, k) => (scope !== exact && named[k].has(state) ? scope.scalar(formula) : here[k])),
      ),
    );
    return formulas.map((_, i) => columns.map((column) => column[i]));
  }

  /** One row for each value of `evaluate`, and one column for each of `states`. */
  gradients(states: readonly string[], evaluate: (scope: Scope) => Precise[]): PreciseMatrix {
    const columns = states.map((state) => this.derivatives(state, evaluate));
    return (columns[0] ?? []).map((_, i) => columns.map((column) => column[i]));
  }

  /** An exact result, read term by term. */
  fraction(f: Fraction): Precise {
    const factors = f.factors.map(({ poly, exponent }) =>
      (poly.size === 1
        ? this.variable(poly.variables[0])
        : (this.remembered(poly.key, () => this.poly(poly)) as Precise)
      ).pow(exponent),
    );
    return factors.reduce((a, b) => a.mul(b), Precise.of(f.coefficient));
  }

  private poly(p: Poly): Precise {
    const powers = p.variables.map((name) => [Precise.ONE, this.variable(name)]);
    const power = (k: number, n: number): Precise => (powers[k][n] ??= powers[k][1].pow(n));
    const terms = p.terms().map(({ coefficient, exponents }) => {
      const first = coefficient === 1n ? Precise.ONE : Precise.of({ num: coefficient, den: 1n });
      return exponents.reduce((product, n, k) => (n === 0 ? product : product.mul(power(k, n))), first);
    });
    return Precise.sum(terms);
  }

  private variable(name: string): Precise {
    const kernel = kernelOf(name);
    if (!kernel) return this.get(name);
    return this.remembered(name, () =>
      apply(
        kernel.name,
        kernel.args.map((arg) => this.fraction(arg)),
      ),
    ) as Precise;
  }

  private remembered(name: string, compute: () => PreciseValue): PreciseValue {
    if (!this.known.has(name)) this.known.set(name, compute());
    return this.known.get(name)!;
  }

  private value(expr: Expr): PreciseValue {
    switch (expr.kind) {
      case 'number':
        if (!literals.has(expr)) literals.set(expr, Precise.of(expr.value));
        return this.reading.rounded && expr.unit
          ? literals.get(expr)!.widened(Precise.of(expr.unit).toNumber())
          : literals.get(expr)!;
      case 'symbol':
        return this.symbol(expr.name);
      case 'at':
        return this.at(expr.point === 'endemic' ? '@star' : '@0').symbol(expr.name);
      case 'rate':
        return this.rate(expr.of);
      case 'sum':
        return expr.terms.map((term) => this.value(term)).reduce(add);
      case 'negation':
        return negated(this.value(expr.of));
      case 'product':
        return expr.factors.map((factor) => this.value(factor)).reduce(multiply);
      case 'quotient':
        return divided(this.value(expr.numerator), this.value(expr.denominator));
      case 'power':
        return this.power(this.value(expr.base), expr.exponent);
      case 'call':
        if (expr.name === 'det') return determinant(this.matrix(expr.args[0]));
        if (expr.name === 'diff') return this.partial(expr.args[0], expr.args[1]);
        return apply(
          expr.name,
          expr.args.map((arg) => this.scalar(arg)),
        );
      case 'matrix':
        return expr.rows.map((row) => row.map((entry) => this.scalar(entry)));
    }
  }

  private symbol(name: string): PreciseValue {
    const definition = this.model.definitions.get(name);
    if (definition) return this.remembered(name, () => this.value(definition));
    const { radius } = this.reading;
    return name === this.model.radiusName && radius ? this.remembered(name, () => radius(this)) : this.get(name);
  }

  private power(base: PreciseValue, raised: Expr): PreciseValue {
    const whole = raised.kind === 'negation' ? raised.of : raised;
    if (whole.kind === 'number' && whole.value.den === 1n && whole.value.num <= HIGHEST_POWER) {
      return raise(base, Number(whole.value.num) * (whole === raised ? 1 : -1));
    }
    if (!(base instanceof Precise)) throw new Inconclusive();
    return this.scalar(raised).mul(base.ln()).exp();
  }

  private partial(f: Expr, by: Expr): Precise {
    if (by.kind !== 'symbol' || (this.reading.pinned && !this.model.states.includes(by.name))) throw new Inconclusive();
    return this.derivatives(by.name, (scope) => [scope.scalar(f)])[0];
  }

  private rate(f: Expr): Precise {
    const [gradient] = this.gradients(this.model.states, (scope) => [scope.scalar(f)]);
    return Precise.sum(this.field().map((rate, k) => rate.mul(gradient[k])));
  }
}

/** The symbols of an equation, with those of its abbreviations. */
function namesIn(formula: Expr, model: Model, into = new Set<string>()): Set<string> {
  for (const node of nodesOf(formula)) {
    if (node.kind !== 'symbol' || into.has(node.name)) continue;
    into.add(node.name);
    if (model.definitions.has(node.name)) namesIn(model.definitions.get(node.name)!, model, into);
  }
  return into;
}

function apply(name: KernelName, args: readonly Precise[]): Precise {
  if (name === 'held') return args[0];
  return name === 'max' || name === 'min' ? args.reduce((a, b) => a[name](b)) : args[0][name]();
}

function negated(a: PreciseValue): PreciseValue {
  return a instanceof Precise ? a.neg() : entrywise(a, (entry) => entry.neg());
}

function add(a: PreciseValue, b: PreciseValue): PreciseValue {
  if (a instanceof Precise && b instanceof Precise) return a.add(b);
  if (a instanceof Precise || b instanceof Precise || a.length !== b.length || a[0].length !== b[0].length) {
    throw new Inconclusive();
  }
  return entrywise(a, (entry, i, j) => entry.add(b[i][j]));
}

function multiply(a: PreciseValue, b: PreciseValue): PreciseValue {
  if (a instanceof Precise) return b instanceof Precise ? a.mul(b) : entrywise(b, (entry) => a.mul(entry));
  return b instanceof Precise ? multiply(b, a) : times(a, b);
}

function divided(a: PreciseValue, b: PreciseValue): PreciseValue {
  return a instanceof Precise && b instanceof Precise ? a.div(b) : multiply(a, raise(b, -1));
}

function raise(base: PreciseValue, n: number): PreciseValue {
  if (base instanceof Precise) return base.pow(n);
  const factor = n < 0 ? inverse(base) : base;
  const unit = shifted(
    entrywise(base, () => Precise.ZERO),
    Precise.ONE,
  );
  return Array.from({ length: Math.abs(n) }).reduce<PreciseMatrix>((product) => times(product, factor), unit);
}
