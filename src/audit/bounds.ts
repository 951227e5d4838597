import { Fraction } from '../algebra/fraction.js';
import { applyFunction, differentiate, substitute, symbolsIn } from '../algebra/functions.js';
import type { Poly } from '../algebra/poly.js';
import { involves } from '../analysis/formulas.js';
import { signsOf } from '../analysis/signs.js';
import type { Model } from '../model/model.js';
import { systemOf } from '../model/system.js';
import { difference, product, rate, relate, sum } from '../notation/build.js';
import type { Chain, Expr } from '../notation/expr.js';
import { groupsOf, type Group } from './bound-groups.js';
import { formulaOf, inequalityOf } from './conditions.js';

/** total' <= inflow - decay * total, so by Gronwall's lemma the total ends up below inflow / decay. */
export interface Bound {
  readonly states: readonly string[];
  readonly gronwall: Chain;
  readonly limit: Chain;
  /** On the parameters, when the inequality needs any. */
  readonly conditions: readonly Chain[];
  /** The limits of earlier totals, when they feed this one. */
  readonly fedBy: readonly Chain[];
}

/** Guesses a bound on each population in turn, and then on the states that those feed. The audit proves them. */
export function boundsOf(model: Model): Bound[] {
  const groups = groupsOf(model, ({ weights }) => linearBound(model, weights, new Map())?.conditions.length === 0);
  const ceilings = new Map<string, Fraction[]>();
  const bounds: Bound[] = [];
  for (const { weights, total } of [...groups, ...groups]) {
    const states = [...weights.keys()];
    if (states.some((state) => ceilings.has(state) || model.domains.get(state) === 'real')) continue;
    const crowded = logisticBound(model, weights, total);
    if (crowded) {
      bounds.push(crowded.bound);
      for (const [state, weight] of weights) ceilings.set(state, [crowded.capacity.div(weight)]);
      continue;
    }
    const found = linearBound(model, weights, ceilings);
    if (!found) continue;
    const inflows = [found.inflow, ...found.peaks].filter((part) => !part.isZero());
    const ceiling = inflows.map((part) => part.div(found.decay));
    const written = (parts: readonly Fraction[]): Expr => sum(parts.map((part) => formulaOf(model, part)));
    const right = difference(written(inflows), product([formulaOf(model, found.decay), total]));
    bounds.push({
      states,
      gronwall: relate(rate(total), '<=', right),
      limit: relate(total, '<=', written(ceiling)),
      conditions: found.conditions.map(({ poly, strict }) => inequalityOf(model, poly, strict)),
      fedBy: found.isFed ? bounds.map(({ limit }) => limit) : [],
    });
    for (const [state, weight] of weights)
      ceilings.set(
        state,
        ceiling.map((part) => part.div(weight)),
      );
  }
  return bounds;
}

/** A whole population that crowds itself has P' <= (r - c P) P, where r is the largest of its growth rates. */
function logisticBound(
  model: Model,
  weights: Group['weights'],
  total: Expr,
): { bound: Bound; capacity: Fraction } | undefined {
  if (weights.size < 2) return undefined;
  const [system, signs, members] = [systemOf(model), signsOf(model), [...weights]];
  const size = system.scalar(total);
  const change = system.rate(size);
  const [first, weight] = members[0];
  const crowding = change.coefficients(first)?.[2]?.neg().div(weight.pow(2));
  if (!crowding || involves(crowding, model.states) || !signs.isPositive(crowding)) return undefined;
  const rest = change.add(crowding.mul(size.pow(2)));
  const rates = members.map(([state, share]) => differentiate(rest, state).div(share));
  const linear = Fraction.sum(members.map(([state, share], k) => rates[k].mul(share).mul(Fraction.variable(state))));
  const growth = rates.find((a) => rates.every((b) => a.equals(b) || signs.of(a.sub(b))?.sign === 1));
  if (!growth || !linear.equals(rest) || rates.some((one) => involves(one, model.states))) return undefined;
  const capacity = growth.div(crowding);
  const perHead = difference(formulaOf(model, growth), product([formulaOf(model, crowding), total]));
  const bound = {
    states: [...weights.keys()],
    gronwall: relate(rate(total), '<=', product([perHead, total])),
    limit: relate(total, '<=', formulaOf(model, capacity)),
    conditions: signs.isPositive(growth) ? [] : [inequalityOf(model, growth.numerator())],
    fedBy: [],
  };
  return { bound, capacity };
}

interface LinearBound {
  inflow: Fraction;
  /** Further inflow, from logistic growth. Each is a square, which reads best as a term of its own. */
  peaks: Fraction[];
  decay: Fraction;
  conditions: { poly: Poly; strict: boolean }[];
  isFed: boolean;
}

function linearBound(
  model: Model,
  weights: ReadonlyMap<string, Fraction>,
  ceilings: ReadonlyMap<string, readonly Fraction[]>,
): LinearBound | undefined {
  const signs = signsOf(model);
  const group = [...weights.keys()];
  const weightOf = (state: string): Fraction => weights.get(state) as Fraction;
  const total = Fraction.sum(group.map((state) => Fraction.variable(state).mul(weightOf(state))));
  const terms = termsInStates(model, systemOf(model).rate(total));
  if (!terms) return undefined;
  const found: LinearBound = { inflow: Fraction.ZERO, peaks: [], decay: Fraction.ZERO, conditions: [], isFed: false };
  const slope = (powers: Fraction): Fraction =>
    terms.find(({ monomial }) => monomial.equals(powers))?.coefficient ?? Fraction.ZERO;
  const decays: Fraction[] = [];
  const logistic = group.filter(
    (state) =>
      signs.of(slope(Fraction.variable(state).pow(2)))?.sign === -1 && !slope(Fraction.variable(state).pow(2)).isZero(),
  );
  for (const { monomial, coefficient } of terms) {
    const [own, side] = [monomial.variables.some((state) => group.includes(state)), signs.of(coefficient)?.sign];
    if (own && group.some((state) => monomial.equals(Fraction.variable(state)))) continue;
    if (side === -1) continue;
    if (side === 1 && !own && monomial.variables.every((state) => ceilings.has(state))) {
      const parts = ceilings.get(monomial.variables[0]) ?? [];
      const largest = new Map([...ceilings].map(([state, ceiling]) => [state, Fraction.sum(ceiling)]));
      if (parts.length > 1 && monomial.equals(Fraction.variable(monomial.variables[0])))
        found.peaks.push(...parts.map((part) => part.mul(coefficient)));
      else found.inflow = found.inflow.add(coefficient.mul(substitute(monomial, largest)));
      found.isFed ||= monomial.variables.length > 0;
    } else if (side === undefined && monomial.variables.length)
      found.conditions.push({ poly: coefficient.neg().numerator(), strict: false });
    else return undefined;
  }
  for (const state of group.filter((name) => !logistic.includes(name))) {
    const decay = slope(Fraction.variable(state)).neg().div(weightOf(state));
    if (decay.isZero() || signs.of(decay)?.sign === -1) return undefined;
    if (!signs.of(decay)) found.conditions.push({ poly: decay.numerator(), strict: true });
    decays.push(decay);
  }
  const least = decays.filter((a, k) => !decays.some((b, j) => (a.equals(b) ? j < k : signs.of(a.sub(b))?.sign === 1)));
  const growth = logistic.map((state) => slope(Fraction.variable(state)).div(weightOf(state)));
  found.decay = least.length > 1 ? applyFunction('min', least) : (least[0] ?? growth[0]);
  // b*x - c*x^2 + decay*x is at most (b + decay)^2/(4*c).
  logistic.forEach((state, k) => {
    const crowding = slope(Fraction.variable(state).pow(2)).mul(Fraction.of(-4));
    found.peaks.push(growth[k].add(found.decay).mul(weightOf(state)).pow(2).div(crowding));
  });
  const hasInflow = [found.inflow, ...found.peaks].some((part) => !part.isZero());
  return !hasInflow || least.length > 4 || found.conditions.length > 2 ? undefined : found;
}

/** `f` as a polynomial in the states. */
function termsInStates(model: Model, f: Fraction): { monomial: Fraction; coefficient: Fraction }[] | undefined {
  let terms = [{ monomial: Fraction.ONE, coefficient: f }];
  for (const state of model.states) {
    const split = terms.map(({ coefficient }) => coefficient.coefficients(state));
    if (split.includes(null)) return undefined;
    terms = terms
      .flatMap(({ monomial }, k) =>
        (split[k] ?? []).map((coefficient, power) => ({
          monomial: monomial.mul(Fraction.variable(state).pow(power)),
          coefficient,
        })),
      )
      .filter(({ coefficient }) => !coefficient.isZero());
  }
  return terms.some(({ coefficient }) => symbolsIn(coefficient).some((name) => model.states.includes(name)))
    ? undefined
    : terms;
}
