import { determinant, Matrix } from 'ml-matrix';
import { Fraction } from '../../algebra/fraction.js';
import { attempt, spend } from '../../algebra/limits.js';
import type { Point } from '../../algebra/point.js';
import { EIGENVALUE } from '../../model/model.js';
import { Unsupported } from '../../model/unsupported.js';
import type { Expr } from '../../notation/expr.js';
import type { Part } from '../../proof/statements/part.js';
import { TRUE } from '../../proof/logic/proposition.js';
import type { Scene } from '../../proof/statements/scene.js';
import { contextOf } from '../../proof/verdict.js';
import { distinct, formulasIn, symbolsOf, tentatively } from '../../search/inspect.js';
import { Chart, charts } from '../../search/points.js';

const TOLERANCE = 1e-9;
const SAMPLES = 2;
const TRIALS = 60;

export const isClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b), 0.01);

/** The closed form of R0 in a large model is beyond any limit. */
const WORK = 2_000_000;

/** The exact value of a formula in a claim's scene, if it is a scalar that has one of moderate size. */
export function exactValue(scene: Scene, expr: Expr): Fraction | undefined {
  try {
    return attempt(WORK, () => tentatively(() => scene.scalar(expr, scene.point, [])));
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** Floating-point values at one point of a claim. They only screen candidates; the checker has the last word. */
export class Sample {
  private readonly variables: Map<string, number>;
  private readonly leaves = new Map<string | Expr, number>();

  constructor(
    readonly scene: Scene,
    readonly point: Point,
    given: Iterable<readonly [string, number]> = [],
  ) {
    this.variables = new Map(given);
  }

  /** NaN where the formula has no value. */
  of(f: Fraction): number {
    return f.evaluateFloat((name) => {
      if (!this.variables.has(name)) this.variables.set(name, this.point.toNumber(Fraction.variable(name)));
      return this.variables.get(name) as number;
    });
  }

  /** Records the value of every node in `into`. */
  value(expr: Expr, into?: Map<Expr, number>): number {
    spend(1);
    const result = this.compute(expr, (part) => this.value(part, into));
    into?.set(expr, result);
    return result;
  }

  private compute(expr: Expr, value: (part: Expr) => number): number {
    if (expr.kind === 'number') return expr.value.toNumber();
    if (expr.kind === 'sum') return expr.terms.reduce((total, term) => total + value(term), 0);
    if (expr.kind === 'product') return expr.factors.reduce((total, factor) => total * value(factor), 1);
    if (expr.kind === 'negation') return -value(expr.of);
    if (expr.kind === 'quotient') return value(expr.numerator) / value(expr.denominator);
    if (expr.kind === 'power') return value(expr.base) ** value(expr.exponent);
    if (expr.kind !== 'call') return this.leaf(expr);
    const [first] = expr.args;
    if (expr.name === 'sqrt') return Math.sqrt(value(first));
    if (expr.name === 'exp') return Math.exp(value(first));
    if (expr.name === 'ln') return Math.log(value(first));
    if (expr.name !== 'det' || first.kind !== 'matrix') return this.leaf(expr);
    spend(first.rows.length ** 3);
    return determinant(new Matrix(first.rows.map((row) => row.map(value))));
  }

  private leaf(expr: Expr): number {
    const key = expr.kind === 'symbol' ? expr.name : expr;
    if (!this.leaves.has(key)) {
      const exact = exactValue(this.scene, expr);
      this.leaves.set(key, exact ? this.of(exact) : NaN);
    }
    return this.leaves.get(key) as number;
  }
}

/** Points that meet the part's premises and, unlike a witness, have no two numbers alike. */
export function genericSamples(scene: Scene, { premises }: Part): Sample[] {
  const declared = [...scene.model.domains.keys()].filter((name) => !scene.point.has(name) || scene.mentions(name));
  const symbols = distinct([...declared, ...symbolsOf(premises.flatMap(formulasIn))]);
  for (const context of charts(contextOf(premises))) {
    const points = tentatively(() => scatter(new Chart(context, symbols))) ?? [];
    if (points.length) return points.map((point, k) => new Sample(scene, point, [[EIGENVALUE, 0.7319 + 0.613 * k]]));
  }
  return [];
}

function scatter(chart: Chart): Point[] {
  const inside = chart.isRational ? chart.margin(TRUE) : () => 1;
  const points: Point[] = [];
  for (let trial = 0; trial < TRIALS && points.length < SAMPLES; trial++) {
    const numbers = chart.sampler.wide(0).map((x) => Number(x.toPrecision(4)));
    if (!numbers.includes(0) && inside(numbers) > 0) points.push(...chart.pointsAt(numbers).slice(0, 1));
  }
  return points;
}
