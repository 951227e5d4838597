import { Fraction } from '../algebra/fraction.js';
import { substitute } from '../algebra/functions.js';
import { attempt } from '../algebra/limits.js';
import { triangularBlocks } from '../algebra/matrix.js';
import { Poly } from '../algebra/poly.js';
import type { Model } from '../model/model.js';
import { systemOf } from '../model/system.js';
import { nodesOf } from '../notation/expr.js';
import { flowsOf, isLinear } from './formulas.js';
import { once } from './memo.js';
import { Namer } from './namer.js';

/** A sum of states, and its equation. */
export interface Total {
  readonly name: string;
  /** Whether the file defines it. */
  readonly given: boolean;
  readonly states: readonly string[];
  /** The derivative along the flow, in the states and `name`. */
  readonly rate: Fraction;
}

const WORK = 200_000;

export const sumOfStates = (states: readonly string[]): Fraction =>
  Fraction.sum(states.map((state) => Fraction.variable(state)));

/** The totals that the file defines, and those of the groups of states that exchange individuals. */
export const totalsOf = once((model: Model): Total[] => {
  const given = [...model.definitions.keys()].flatMap((name) => {
    const states = summedStates(model, name);
    return states.length > 1 ? [{ name, given: true, states }] : [];
  });
  const namer = new Namer(model);
  const found = populations(model)
    .filter((states) => !given.some((total) => total.states.join() === states.join()))
    .filter((states) => attempt(WORK, () => isLinear(rateOf(model, states), model.states)))
    .map((states) => ({ name: namer.one(['N', 'P', 'M', 'W']), given: false, states }));
  return [...given, ...found].flatMap((total) => {
    const rate = attempt(WORK, () => inTermsOfTotal(rateOf(model, total.states), total.name, total.states));
    return rate ? [{ ...total, rate }] : [];
  });
});

function summedStates(model: Model, name: string): string[] {
  const isPlainSum = (symbol: string): boolean =>
    model.states.includes(symbol) ||
    (model.definitions.has(symbol) &&
      nodesOf(model.definitions.get(symbol)!).every(
        (node) => node.kind === 'sum' || (node.kind === 'symbol' && isPlainSum(node.name)),
      ));
  if (!isPlainSum(name)) return [];
  const value = systemOf(model).scalar(model.definitions.get(name)!);
  const states = model.states.filter((state) => value.has(state));
  return value.equals(sumOfStates(states)) ? states : [];
}

function rateOf(model: Model, states: readonly string[]): Fraction {
  return Fraction.sum(states.map((state) => systemOf(model).field[model.states.indexOf(state)]));
}

/** Two states belong to one population when a term leaves the one and enters the other. */
function populations(model: Model): string[][] {
  const terms = flowsOf(model).map(
    (flows) => new Set(flows.flatMap((flow) => attempt(WORK, () => signedTerms(flow)) ?? [])),
  );
  const opposite = (term: string): string => (term[0] === '+' ? '-' : '+') + term.slice(1);
  const links = terms.map((own) =>
    terms.map((other) => ([...own].some((term) => other.has(opposite(term))) ? Fraction.ONE : Fraction.ZERO)),
  );
  const groups = triangularBlocks(links).map((group) => group.map((k) => model.states[k]));
  return groups.filter((states) => states.length > 1 && states.every((state) => model.domains.get(state) !== 'real'));
}

function signedTerms(flow: Fraction): string[] {
  const [top, bottom] = [flow.numerator(), flow.denominator().primitive().key];
  return top.terms().map(({ coefficient, exponents }) => {
    const monomial = Poly.fromTerms(top.variables, [{ coefficient: 1n, exponents }]);
    return `${coefficient > 0n ? '+' : '-'}${monomial.key}/${bottom}`;
  });
}

function inTermsOfTotal(rate: Fraction, name: string, states: readonly string[]): Fraction {
  const excess = Fraction.variable(name).sub(sumOfStates(states));
  const forms = states.map((state) => substitute(rate, new Map([[state, Fraction.variable(state).add(excess)]])));
  return forms.reduce((best, form) => (form.size < best.size ? form : best), rate);
}
