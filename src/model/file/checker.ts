import type { Fraction } from '../../algebra/fraction.js';
import { Undefined } from '../../algebra/functions.js';
import { attempt, workSpent } from '../../algebra/limits.js';
import { DivisionByZero } from '../../algebra/rational.js';
import { childrenOf, type Expr } from '../../notation/expr.js';
import { LIMITS, pastLimit } from '../../notation/input-limits.js';
import { Meaning } from '../meaning.js';
import type { Model } from '../model.js';
import { Unsupported } from '../unsupported.js';
import type { Formulas } from './formulas.js';
import { describeShape, sameShape, shapeOf, type Shape } from './shapes.js';

/** What is known of a formula with its abbreviations written out. */
export interface Facts {
  readonly shape: Shape;
  readonly size: number;
  readonly depth: number;
  /** The largest product of nested constant exponents. */
  readonly power: number;
  /** The first part that needs infected states: R0 or X^0. */
  readonly needsInfection?: Expr;
  readonly state?: Expr;
  readonly time?: Expr;
}

/** A claim that needs more work than this is left to the audit, which has a time limit for it. */
const GLANCE = 20_000;
const MAX_DEPTH = 5 * LIMITS.nesting;

/** Finds what is wrong with a formula that reads well: a cycle, a misfit matrix, a zero denominator, a vast expansion. */
export class Checker {
  private readonly known = new Map<Expr, Facts>();
  private readonly trail: string[] = [];
  private readonly meaning: Meaning;
  private readonly lastUnit = workSpent() + LIMITS.expansion;

  constructor(
    private readonly model: Model,
    private readonly formulas: Formulas,
  ) {
    this.meaning = new Meaning(model);
  }

  /** Checks a formula of any shape. */
  check(expr: Expr): Facts {
    const facts = this.facts(expr, 0);
    const left = Math.min(GLANCE, this.lastUnit - workSpent());
    if (left > 0) attempt(left, () => this.evaluate(expr, () => this.meaning.value(expr)));
    return facts;
  }

  scalar(expr: Expr): Facts {
    return this.shaped(expr, undefined, 'a scalar is expected');
  }

  shaped(expr: Expr, shape: Shape, expectation: string): Facts {
    const facts = this.check(expr);
    if (sameShape(facts.shape, shape)) return facts;
    throw this.formulas.error(
      expr,
      `This is ${describeShape(facts.shape)}, but ${expectation}.`,
      'Check its rows and columns.',
    );
  }

  /** The value of a formula that everything else depends on, and that must therefore expand within the limit. */
  exact(expr: Expr, then?: (value: Fraction) => Fraction): Fraction {
    const value = this.expanded(expr, then);
    if (value) return value;
    throw this.formulas.error(
      expr,
      pastLimit('Multiplied out, this formula', 'expansion'),
      'Use lower powers or fewer factors.',
    );
  }

  /** Undefined past the limit. */
  expanded(expr: Expr, then: (value: Fraction) => Fraction = (value) => value): Fraction | undefined {
    this.scalar(expr);
    return attempt(Math.max(GLANCE, this.lastUnit - workSpent()), () =>
      this.evaluate(expr, () => {
        const fraction = then(this.meaning.scalar(expr));
        return fraction.numerator() && fraction.denominator() && fraction;
      }),
    );
  }

  private evaluate<T>(expr: Expr, run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      if (error instanceof Unsupported) return undefined;
      if (!(error instanceof DivisionByZero || error instanceof Undefined)) throw error;
      // The innermost part that fails is the one to show.
      for (const part of this.partsOf(expr)) this.evaluate(part, () => this.meaning.value(part));
      if (error instanceof Undefined) {
        throw this.formulas.error(
          expr,
          'This has no real value.',
          'Check the sign of what is under the root or in the logarithm.',
        );
      }
      const zero = expr.kind === 'quotient' ? expr.denominator : expr.kind === 'power' ? expr.base : expr;
      const singular = this.facts(zero, 0).shape !== undefined;
      const message = singular ? 'This matrix has no inverse.' : 'Division by zero: this denominator is always 0.';
      throw this.formulas.error(zero, message, 'Check it for a wrong sign or name.');
    }
  }

  private partsOf(expr: Expr): readonly Expr[] {
    const definition = expr.kind === 'symbol' || expr.kind === 'at' ? this.model.definitions.get(expr.name) : undefined;
    return definition ? [definition] : childrenOf(expr);
  }

  private facts(expr: Expr, depth: number): Facts {
    if (depth > MAX_DEPTH) throw this.tooDeep(expr);
    let facts = this.known.get(expr);
    if (!facts) {
      facts = expr.kind === 'symbol' || expr.kind === 'at' ? this.ofName(expr, depth) : this.ofParts(expr, depth);
      this.known.set(expr, facts);
    }
    return facts;
  }

  private tooDeep(expr: Expr): Error {
    return this.formulas.error(expr, pastLimit('With its abbreviations, this formula', 'nesting'), 'Use fewer levels.');
  }

  private ofName(expr: Expr & { kind: 'symbol' | 'at' }, depth: number): Facts {
    const { name } = expr;
    const definition = this.model.definitions.get(name);
    if (this.trail.includes(name)) {
      const cycle = [...this.trail.slice(this.trail.indexOf(name)), name].join(' → ');
      throw this.formulas.error(
        expr,
        `${name} is defined in terms of itself: ${cycle}.`,
        'Write one of these out in other names.',
      );
    }
    this.trail.push(name);
    const inner: Facts = definition
      ? this.facts(definition, depth + 1)
      : { shape: undefined, size: 1, depth: 0, power: 1 };
    this.trail.pop();
    const needsInfection = name === this.model.radiusName || (expr.kind === 'at' && expr.point === 'dfe');
    return {
      ...inner,
      depth: inner.depth + 1,
      needsInfection: needsInfection ? expr : inner.needsInfection,
      state: expr.kind === 'symbol' && (inner.state || this.model.states.includes(name)) ? expr : undefined,
      time: name === 't' || inner.time ? expr : undefined,
    };
  }

  private ofParts(expr: Expr, depth: number): Facts {
    const parts = childrenOf(expr).map((part) => this.facts(part, depth + 1));
    const largest = (measure: 'depth' | 'power'): number =>
      parts.reduce((most, part) => Math.max(most, part[measure]), 1);
    const first = (what: 'needsInfection' | 'state' | 'time'): Expr | undefined =>
      parts.find((part) => part[what])?.[what];
    const facts: Facts = {
      shape: shapeOf(
        expr,
        parts.map((part) => part.shape),
        this.formulas,
      ),
      size: parts.reduce((total, part) => total + part.size, 1),
      depth: largest('depth') + 1,
      power: expr.kind === 'power' ? parts[0].power * this.magnitude(expr.exponent) : largest('power'),
      needsInfection: first('needsInfection'),
      state: first('state'),
      time: first('time'),
    };
    if (facts.depth > MAX_DEPTH) throw this.tooDeep(expr);
    if (facts.size > LIMITS.expansion) {
      throw this.formulas.error(
        expr,
        pastLimit('With its abbreviations, this formula', 'expansion'),
        'Use fewer levels.',
      );
    }
    if (facts.power > LIMITS.exponent)
      throw this.formulas.error(expr, pastLimit('This power', 'exponent'), 'Use a lower power.');
    this.checkDerivative(expr, facts);
    return facts;
  }

  /** The size of a constant exponent, and 1 for any other. */
  private magnitude(exponent: Expr): number {
    if (exponent.kind === 'number') return Math.max(1, exponent.value.toNumber());
    const value = attempt(GLANCE, () => this.evaluate(exponent, () => this.meaning.scalar(exponent)));
    return Math.max(1, value?.constantValue()?.abs().toNumber() ?? 1);
  }

  private checkDerivative(expr: Expr, facts: Facts): void {
    if (expr.kind === 'rate' && facts.time) {
      const hint = 'Use diff(f, t) for a formula in t.';
      throw this.formulas.error(facts.time, 'A derivative along the flow may not depend on t.', hint);
    }
    const by = expr.kind === 'call' && expr.name === 'diff' ? expr.args[1] : undefined;
    if (!by) return;
    if ((by.kind !== 'symbol' && by.kind !== 'at') || !this.model.domains.has(by.name)) {
      throw this.formulas.error(by, 'A derivative is taken by a state or a parameter.', 'Name one here.');
    }
    if (by.name === 't' && facts.state) {
      throw this.formulas.error(facts.state, 'This changes with t, which diff would ignore.', "Write X' for a rate.");
    }
  }
}
