import { Fraction } from '../algebra/fraction.js';
import { isKernel } from '../algebra/functions.js';
import { Poly } from '../algebra/poly.js';
import type { Context } from '../proof/logic/context.js';
import type { Fact } from '../proof/logic/facts.js';
import { ANY, NEGATIVE, NONNEGATIVE, NONPOSITIVE, NONZERO, POSITIVE, ZERO } from '../proof/logic/signs.js';
import { opposite, times, within, type Signs } from '../proof/logic/signs.js';
import { INTRODUCED, type Step } from '../proof/step.js';
import { equationsOf, freshName, kernelsOf, symbolsUnder } from './inspect.js';
import { Notes } from './notes.js';

/**
 * `coordinates` solves for whatever is easiest, mostly parameters, which leaves an equilibrium's coordinates free.
 * `states` solves for the coordinates wherever it can, as a thesis does.
 * `second-point` treats one point as `coordinates` does, and then solves a second point's equations for its own coordinates.
 * `evaluable` never solves for a function application, so that every variable can be computed from the free ones.
 */
export type Style = 'coordinates' | 'states' | 'second-point' | 'evaluable';

export interface Move {
  readonly step: Step;
  /** Lower is better. */
  readonly score: number;
  /** It trades a fact for cases without using the fact up, so the goal should be tried first. */
  readonly speculative: boolean;
}

/** A clean move uses a fact up; a rough one leaves the sign of the eliminated variable as a new fact. */
const RANK = { cleanSolve: 0, cleanSlack: 100, roughSolve: 200, roughSlack: 300, factors: 400, slope: 500, guess: 600 };
const LONGEST = { equation: 4000, inequality: 500, early: 5 };

const involves = ({ factors }: Fact, variable: string): boolean => factors.some(({ poly }) => poly.has(variable));

const isCoordinate = (name: string): boolean => name.includes('@') && !name.endsWith(INTRODUCED);

/** An equation is solved for a coordinate, and an inequality waits until it holds none. */
const servesStates = ({ signs }: Fact, poly: Poly, x: string): boolean =>
  signs === ZERO ? isCoordinate(x) : !poly.variables.some(isCoordinate);

export const isRoughSlack = ({ step, score }: Move): boolean => step.rule === 'slack' && score >= RANK.roughSlack;

const surveys = new Notes<Partial<Record<Style, Survey>>>();

/** The ways to use up one fact, best first. Most searches take only the first, so each is worked out when it is due. */
export function* substitutions(context: Context, style: Style, wanted?: (move: Move) => boolean): Generator<Move> {
  const known = surveys.of(context, () => ({}));
  // The styles differ only where there is a function or a second point, and sharing moves shares their results.
  const plain = style === 'evaluable' && !kernelsOf(context).length ? 'coordinates' : style;
  const survey = (known[plain] ??= new Survey(context, plain));
  for (let k = 0, move = survey.move(0); move; move = survey.move(++k)) if (!wanted || wanted(move)) yield move;
}

/** Moves that are not worked out yet, and a score that none of them can beat. */
interface Prospect {
  readonly bound: number;
  readonly moves: () => Move[];
}

class Survey {
  private slack?: string;
  private readonly inner: Map<string, string[]>;
  private readonly prospects: (Prospect & { readonly order: number })[];
  private readonly found: (Move & { readonly order: number })[] = [];

  constructor(
    private readonly context: Context,
    private readonly style: Style,
  ) {
    this.inner = new Map(kernelsOf(context).map((kernel) => [kernel, symbolsUnder(context, kernel)]));
    this.prospects = context.facts.list
      .flatMap((fact) => (fact.signs === NONZERO ? [] : this.prospectsOf(fact)))
      .map(({ bound, moves }, order) => ({ bound, moves, order }))
      .sort((a, b) => a.bound - b.bound);
  }

  /** The move in this place of the ranking. */
  move(place: number): Move | undefined {
    const { prospects, found } = this;
    while (prospects.length && !(found[place]?.score < prospects[0].bound)) {
      const { moves, order } = prospects[0];
      for (const { step, score, speculative } of moves()) found.push({ step, score, speculative, order });
      found.sort((a, b) => a.score - b.score || a.order - b.order);
      prospects.shift();
    }
    return found[place];
  }

  private prospectsOf(fact: Fact): Prospect[] {
    const isEquation = fact.signs === ZERO;
    const [smallest] = fact.factors.map(({ poly }) => poly).sort((a, b) => a.size - b.size);
    if (fact.factors.length > 1) {
      const score = RANK.factors + Math.log(smallest.size) + (isEquation ? 0 : 50);
      const moves = (): Move[] =>
        fact.factors
          .map(({ poly }) => poly)
          .filter((poly) => this.signs(poly) !== NONZERO || !isEquation)
          .sort((a, b) => a.size - b.size)
          .slice(0, 2)
          .map((poly, k) => this.split(poly, score + k, !isEquation, isEquation ? ZERO : undefined));
      return [{ bound: score, moves }];
    }
    if (smallest.size > (isEquation ? LONGEST.equation : LONGEST.inequality)) return [];
    const poly = fact.signs & NEGATIVE ? smallest.neg() : smallest;
    return poly.variables.flatMap((x) => {
      if (poly.degree(x) !== 1 || !this.mayEliminate(poly, x)) return [];
      const [above, below] = poly.coefficientSizes(x);
      const cost = this.cost(fact, poly, x, [above + (isEquation ? 0 : Math.min(above, below)), below]);
      const moves = (): Move[] => {
        const [rest, slope] = poly.coefficients(x);
        return isEquation
          ? this.solve(poly, x, slope, rest, cost)
          : this.loosen(poly, x, slope, rest, fact.signs, cost);
      };
      return { bound: (isEquation ? RANK.cleanSolve : RANK.cleanSlack) + cost, moves };
    });
  }

  private solve(poly: Poly, variable: string, slope: Poly, rest: Poly, cost: number): Move[] {
    const [a, b] = [this.signs(slope), this.signs(rest)];
    if (a & ZERO && b & ZERO) return [this.split(slope, RANK.slope + cost, false, ZERO)];
    const clean = within(times(opposite(b), a & NONZERO), this.context.facts.signsOfVariable(variable));
    const step = { rule: 'solve', value: Fraction.of(poly), variable } as const;
    return [
      { step, score: (clean ? RANK.cleanSolve : RANK.roughSolve) + cost + (a & ZERO ? 3 : 0), speculative: false },
    ];
  }

  /** For slope * x + rest > 0. Scaling the slack keeps x positive and its formula a product, as in R0 = 1 + u. */
  private loosen(poly: Poly, variable: string, slope: Poly, rest: Poly, signs: Signs, cost: number): Move[] {
    const [a, b, domain] = [this.signs(slope), this.signs(rest), this.context.facts.signsOfVariable(variable)];
    const [gap, term] = [Fraction.of(poly), Fraction.of(slope).mul(Fraction.variable(variable))];
    const isShared = this.context.facts.list.filter((fact) => involves(fact, variable)).length > 1;
    const slack = (value: Fraction, clean: boolean, extra = 0): Move[] => {
      // Trading one slack for another that differs from it by a summand only leads back.
      if (!clean && variable.endsWith(INTRODUCED) && slope.variables.length === 0) return [];
      // Solving an equation for this variable may well settle a long inequality, which a slack would only carry along.
      const isEarly = poly.size > LONGEST.early && equationsOf(this.context).some((fact) => involves(fact, variable));
      const score = (clean && !isEarly ? RANK.cleanSlack : RANK.roughSlack) + cost + extra;
      const name = (this.slack ??= freshName(this.context, ['u', 'w', 'z']));
      return [{ step: { rule: 'slack', value, name, variable }, score, speculative: false }];
    };
    if (!within(domain, NONNEGATIVE)) {
      if (!(a & ZERO) && (domain === ANY || domain === NONZERO)) return slack(gap, true);
      return [this.split(a & ZERO ? slope : poly.coefficients(variable)[0], RANK.guess + cost, true)];
    }
    if (b === NEGATIVE) return slack(gap.div(Fraction.of(rest.neg())), within(a, NONNEGATIVE));
    if (a === POSITIVE && within(b, NONPOSITIVE)) return slack(gap, true);
    if (a === NEGATIVE && domain === POSITIVE) return slack(gap.div(term.neg()), b === POSITIVE, 1);
    if (a === NEGATIVE && !(signs & ZERO)) return slack(term.neg().div(gap), b === POSITIVE, 1);
    if (a === NEGATIVE) return [this.split(Poly.variable(variable), RANK.slope + cost, true)];
    const unsettled = a === POSITIVE ? rest : slope;
    const settles = a === POSITIVE || within(b, NONNEGATIVE);
    const guess = this.split(unsettled, RANK.guess + cost + 2 * Math.log(unsettled.size) + (settles ? 0 : 5), true);
    // An unscaled slack carries this fact into the others, as Fourier and Motzkin's elimination does.
    return a === POSITIVE && isShared
      ? [guess, ...slack(gap, false).map((move) => ({ ...move, score: guess.score - 10, speculative: true }))]
      : [guess];
  }

  private split(poly: Poly, score: number, speculative: boolean, signs?: Signs): Move {
    return { step: { rule: 'split', value: Fraction.of(poly), signs }, score, speculative };
  }

  private signs(poly: Poly): Signs {
    const { facts } = this.context;
    // A long polynomial is worth factoring only after a split on it, which leaves facts about its factors.
    const wasSplit = (): boolean =>
      facts.list.some(({ signs, factors }) => signs === NONZERO && poly.divide(factors[0].poly));
    return facts.signs(Fraction.of(poly), poly.size < 60 || (poly.size < 600 && wasSplit()));
  }

  private mayEliminate(poly: Poly, x: string): boolean {
    if (this.style !== 'evaluable') return true;
    return !isKernel(x) && !poly.variables.some((name) => this.inner.get(name)?.includes(x));
  }

  /** How much eliminating `x` disturbs the other facts. */
  private cost(fact: Fact, poly: Poly, x: string, [above, below]: readonly [number, number]): number {
    let cost = Math.log(poly.size) + Math.log(below) / 2;
    let growth = 0;
    for (const other of this.context.facts.list) {
      if (other === fact || other.signs === NONZERO) continue;
      for (const factor of other.factors.filter((one) => one.poly.has(x))) {
        const sizes = factor.poly.coefficientSizes(x);
        growth += sizes.reduce(
          (total, size, k) => total + size * above ** k * below ** (sizes.length - 1 - k),
          -factor.poly.size,
        );
        cost += (sizes.length - 1) ** 2 * (other.signs === ZERO ? 1 : 0.5);
      }
    }
    cost += 1.5 * Math.log(1 + Math.max(growth, 0));
    if ([...this.inner.values()].some((symbols) => symbols.includes(x))) cost += isKernel(x) ? 0 : 4;
    if (x.endsWith('@0')) cost -= 3;
    else if (x.includes('@')) cost -= 0.3;
    if (this.style === 'states') return Math.min(cost, 90) + (servesStates(fact, poly, x) ? 0 : 700);
    const isSecond = (name: string): boolean => name.endsWith('@other');
    if (this.style !== 'second-point' || !poly.variables.some(isSecond)) return Math.min(cost, 90);
    // The linear equations of the second point are best solved before long formulas are put into them.
    const places = poly.variables.flatMap((name, k) => (isSecond(name) ? [k] : []));
    const isLinear = poly.terms().every(({ exponents }) => places.reduce((sum, k) => sum + exponents[k], 0) <= 1);
    return Math.min(cost, 90) + (!isSecond(x) ? 700 : isLinear ? 3 : 320);
  }
}
