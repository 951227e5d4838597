import { Fraction } from '../../algebra/fraction.js';
import { kernelOf } from '../../algebra/functions.js';
import { spend } from '../../algebra/limits.js';
import type { Poly } from '../../algebra/poly.js';
import { signOf } from '../../algebra/rational.js';
import { ANY, NEGATIVE, NONNEGATIVE, NONZERO, POSITIVE, ZERO } from './signs.js';
import { only, opposite, plus, squared, times, within, type Signs } from './signs.js';

/** A product of irreducible polynomials, each of unknown sign, and the signs that the product has. */
export interface Fact {
  readonly factors: readonly Factor[];
  readonly signs: Signs;
}

interface Factor {
  readonly poly: Poly;
  readonly exponent: number;
}

/** Beyond these, the copies that a long search keeps would fill the memory before any limit is met. */
const FEW_VARIABLES = 200;

export const valueOf = ({ factors }: Fact): Fraction =>
  Fraction.product(factors.map(({ poly, exponent }) => Fraction.of(poly).pow(exponent)));

const raised = (signs: Signs, exponent: number): Signs => (exponent % 2 ? signs : squared(signs));

const sameFactors = (a: readonly Factor[], b: readonly Factor[]): boolean =>
  a.length === b.length && a.every((f) => b.some((g) => f.exponent === g.exponent && f.poly.equals(g.poly)));

/** What is known about signs. The only reasoning here is the rule of signs, for sums and for products. */
export class Facts {
  contradictory = false;
  list: Fact[] = [];
  variables = new Map<string, Signs>();

  copy(): Facts {
    const { contradictory, list, variables } = this;
    if (variables.size > FEW_VARIABLES) spend(4 * (variables.size - FEW_VARIABLES));
    return Object.assign(new Facts(), { contradictory, list: [...list], variables: new Map(variables) });
  }

  signsOfVariable(name: string): Signs {
    const [recorded, kernel] = [this.variables.get(name) ?? ANY, kernelOf(name)];
    if (kernel?.name === 'held') return recorded & this.signs(kernel.args[0], false);
    return recorded & (kernel?.name === 'exp' ? POSITIVE : kernel?.name === 'sqrt' ? NONNEGATIVE : ANY);
  }

  /** The signs that `f` may have where it is defined. Factoring is tried last, and only if `factor` is set. */
  signs(f: Fraction, factor = true): Signs {
    const { unit, factors } = this.withoutKnownFactors(f);
    const recorded = this.list.find((fact) => sameFactors(fact.factors, factors))?.signs ?? ANY;
    const signs = times(unit, this.signsOfProduct(factors) & recorded);
    if (!factor || signs === POSITIVE || signs === NEGATIVE || signs === ZERO) return signs;
    const rest = valueOf({ factors, signs }).factored();
    return signs & times(unit, this.signs(rest, false));
  }

  /** Records that `f` is defined and has one of these signs. */
  learn(f: Fraction, signs: Signs): void {
    if (f.factors.every(({ exponent }) => exponent > 0) && within(this.signs(f, false), signs)) return;
    const factored = f.factored();
    for (const { poly, exponent } of factored.factors) {
      if (exponent < 0 || !(signs & ZERO)) this.record([{ poly, exponent: 1 }], NONZERO);
    }
    const { unit, factors } = this.withoutKnownFactors(factored);
    if (unit === ZERO) {
      this.contradictory ||= !(signs & ZERO);
    } else if (signs === ZERO) {
      const candidates = factors.filter(({ poly }) => this.signsOfPoly(poly) & ZERO);
      this.record(
        candidates.map(({ poly }) => ({ poly, exponent: 1 })),
        ZERO,
      );
    } else if (factors.length === 1 && factors[0].exponent === 2) {
      const allowed = times(unit, signs);
      this.record([{ ...factors[0], exponent: 1 }], (allowed & ZERO) | (allowed & POSITIVE ? NONZERO : 0));
    } else {
      this.record(factors, times(unit, signs));
    }
  }

  /** Learns each fact afresh from the others, since a new fact can simplify an old one. */
  settle(): void {
    for (let pass = 0; pass < 2; pass++) {
      for (const fact of [...this.list]) {
        if (this.contradictory) return;
        if (!this.list.includes(fact)) continue;
        const place = this.list.indexOf(fact);
        const [size, others] = [this.list.length, this.list.toSpliced(place, 1)];
        this.list = others;
        this.record(fact.factors, fact.signs);
        if (fact.factors.length > 1 && this.list.length === size)
          this.learn(valueOf(this.list.pop() as Fact), fact.signs);
      }
    }
  }

  private record(factors: readonly Factor[], allowed: Signs): void {
    const evident = this.signsOfProduct(factors);
    const place = this.list.findIndex((fact) => sameFactors(fact.factors, factors));
    const signs = allowed & evident & (this.list[place]?.signs ?? ANY);
    if (signs === 0) this.contradictory = true;
    if (signs === 0 || signs === evident) return;
    const poly = factors.length === 1 ? factors[0].poly : undefined;
    const isVariable = poly?.size === 1 && poly.totalDegree() === 1;
    // A vanishing variable stays in the list, as an equation to solve.
    if (isVariable && signs !== ZERO) this.variables.set(poly.variables[0], signs);
    else if (place < 0) this.list.push({ factors, signs });
    else this.list[place] = { factors, signs };
  }

  /** Splits off the constant and the factors whose sign is settled, leaving first powers and squares. */
  private withoutKnownFactors(f: Fraction): { unit: Signs; factors: Factor[] } {
    let unit = only(f.coefficient.sign());
    const factors: Factor[] = [];
    for (const { poly, exponent } of f.factors) {
      const signs = raised(this.signsOfPoly(poly) & (exponent < 0 ? NONZERO : ANY), exponent);
      if (signs === ZERO) return { unit: ZERO, factors: [] };
      if (signs === NEGATIVE) unit = opposite(unit);
      else if (signs !== POSITIVE) factors.push({ poly, exponent: exponent % 2 ? 1 : 2 });
    }
    return { unit, factors };
  }

  private signsOfProduct(factors: readonly Factor[]): Signs {
    return factors.reduce((signs, f) => times(signs, raised(this.signsOfPoly(f.poly), f.exponent)), POSITIVE);
  }

  signsOfPoly(poly: Poly): Signs {
    const signs = this.signsOfTerms(poly);
    for (let k = 0; k < this.list.length; k++) {
      const fact = this.list[k];
      if (fact.factors.length === 1 && fact.factors[0].poly.equals(poly)) return signs & fact.signs;
    }
    return signs;
  }

  private signsOfTerms(poly: Poly): Signs {
    spend(poly.size);
    const variables: Signs[] = [];
    let someNegative = false;
    let allPositive = true;
    for (let k = 0; k < poly.variables.length; k++) {
      const signs = this.signsOfVariable(poly.variables[k]);
      variables.push(signs);
      someNegative ||= (signs & NEGATIVE) !== 0;
      allPositive &&= signs === POSITIVE;
    }
    const { positive, negative } = poly.signCounts();
    if (positive && negative && !someNegative) return ANY;
    if (allPositive) return positive ? POSITIVE : negative ? NEGATIVE : ZERO;
    return poly.terms().reduce((total, { coefficient, exponents }) => {
      const monomial = exponents.reduce((signs, e, k) => (e ? times(signs, raised(variables[k], e)) : signs), POSITIVE);
      return plus(total, times(only(signOf(coefficient)), monomial));
    }, ZERO);
  }
}
