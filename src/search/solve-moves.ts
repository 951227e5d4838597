import { Fraction } from '../algebra/fraction.js';
import { kernelOf, kernelsIn, substitute } from '../algebra/functions.js';
import { Poly } from '../algebra/poly.js';
import { pseudoRemainder } from '../algebra/pseudo-remainder.js';
import type { Case, Equation } from './solve-case.js';

/** The cases that together cover the one a move was made in. They are thunks, so that each gets its own budget. */
export type Branches = (() => Case | null)[];

export interface Preferences {
  /** The unknown that each given equation is the natural one to solve for. */
  readonly own: readonly string[];
  /** Unknowns to eliminate last. */
  readonly keep: readonly string[];
  /** Unknowns that count as coefficients for as long as the others can be solved for. */
  readonly forces: readonly string[];
  /** Split a long product only once the linear equations are used up, as one would by hand. */
  readonly splitLate: boolean;
}

const MOST_COMBINATIONS = 3;
const SHORT_PRODUCT = 10;

/** The first move that applies, or null when the case is as solved as these methods can make it. */
export function nextMove(system: Case, preferences: Preferences): Branches | null {
  const isLong = ({ factors }: Equation): boolean => factors.reduce((size, p) => size + p.size, 0) > SHORT_PRODUCT;
  const waits =
    preferences.splitLate &&
    !removableKernel(system) &&
    system.equations.every((one) => one.factors.length === 1 || isLong(one));
  return (
    assignZero(system) ??
    (waits ? solveLinear(system, preferences, true) : null) ??
    splitProduct(system, preferences) ??
    removeFunction(system) ??
    solveLinear(system, preferences, false) ??
    lowerDegree(system, preferences) ??
    combineUnknowns(system)
  );
}

function cheapest<T>(options: readonly T[], cost: (option: T) => (number | boolean)[]): T | undefined {
  const costed = options.map((option) => ({ option, cost: cost(option).map(Number) }));
  const compare = (a: number[], b: number[]): number => a.map((x, k) => x - b[k]).find((gap) => gap !== 0) ?? 0;
  return costed.sort((a, b) => compare(a.cost, b.cost))[0]?.option;
}

function assignZero(system: Case): Branches | null {
  const equation = system.equations.find(
    ({ factors: [p, other] }) => !other && p.size === 1 && system.unknowns.includes(p.variables[0]),
  );
  return equation ? solveFor(system, equation, equation.factors[0].variables[0]).slice(0, 1) : null;
}

function splitProduct(system: Case, { keep }: Preferences): Branches | null {
  const products = system.equations.filter(({ factors }) => factors.length > 1);
  const isKept = (p: Poly): boolean => p.size === 1 && keep.includes(p.variables[0]);
  const equation = cheapest(products, ({ factors }) => [
    !factors.some(isKept),
    Math.min(...factors.map((p) => p.size)),
  ]);
  if (!equation) return null;
  const { source } = equation;
  const factors = equation.factors.toSorted((a, b) => Number(isKept(b)) - Number(isKept(a)) || a.size - b.size);
  return factors.map((factor, chosen) => () => {
    const earlier = Fraction.product(factors.slice(0, chosen).map((p) => Fraction.of(p)));
    const rest = system.without(equation).after({ kind: 'split', source, factors, chosen });
    return rest.excluding(earlier)?.requiring(Fraction.of(factor), source) ?? null;
  });
}

function removableKernel(system: Case): string | undefined {
  return system.equations
    .flatMap(({ factors }) => factors.flatMap((p) => kernelsIn(Fraction.of(p))))
    .find(
      (kernel) =>
        ['sqrt', 'max', 'min'].includes(kernelOf(kernel)!.name) && system.unknownsIn(Poly.variable(kernel)).length,
    );
}

/** `max` and `min` split into their pieces, and a square root becomes a new unknown. */
function removeFunction(system: Case): Branches | null {
  const name = removableKernel(system);
  if (!name) return null;
  const kernel = kernelOf(name)!;
  const piece = (from: Case, value: Fraction, condition: Fraction): Case | null =>
    from.after({ kind: 'piece', condition }).rewriting((f) => substitute(f, new Map([[name, value]])));
  if (kernel.name === 'sqrt') {
    const unknown = freshUnknown(system, 'w');
    const root = Fraction.variable(unknown);
    const named = system.withUnknown(unknown).after({ kind: 'name', unknown, value: Fraction.variable(name) });
    const square = root.pow(2).sub(kernel.args[0]);
    return [() => piece(named, root, root)?.defining(square)?.requiring(square, -1) ?? null];
  }
  const [a, b] = kernel.args;
  const lead = kernel.name === 'max' ? a.sub(b) : b.sub(a);
  const defined = system.defining(a)?.defining(b);
  if (!defined) return [];
  return [() => piece(defined, a, lead), () => piece(defined, b, lead.neg())?.excluding(lead) ?? null];
}

/** With `plainOnly`, only where no case has to be set aside. */
function solveLinear(system: Case, { own, keep, forces }: Preferences, plainOnly: boolean): Branches | null {
  const hidden = (x: string): boolean =>
    system.equations.some(({ factors }) => factors.some((p) => system.hides(p, x)));
  const options = system.equations.flatMap((equation) => {
    const [p, other] = equation.factors;
    const unknowns = other ? [] : system.unknownsIn(p);
    const linear = unknowns.filter((x) => p.degree(x) === 1 && !system.hides(p, x));
    return linear.map((unknown) => {
      const [rest, slope] = p.coefficients(unknown);
      const { positive, negative } = slope.signCounts();
      const varying = system.unknownsIn(slope);
      const isPlain = varying.every((x) => forces.includes(x)) && !forces.includes(unknown);
      // A slope that vanishes with the kept unknown would set the disease-free point aside as a special case.
      const hasKeptFactor = keep.some((x) => slope.has(x) && slope.coefficients(x)[0].isZero());
      const risk = hasKeptFactor ? 2 : varying.length > 0 && positive * negative > 0 ? 1 : 0;
      const size = rest.size + slope.size;
      return { equation, unknown, unknowns, size, isPlain, risk };
    });
  });
  const allowed = options.filter(
    ({ unknown, isPlain }) => !plainOnly || (isPlain && !keep.includes(unknown) && !hidden(unknown)),
  );
  // A thesis writes each state in terms of the kept one, from its own equation where that divides by a plain sum.
  const best = cheapest(allowed, ({ equation, unknown, unknowns, size, isPlain, risk }) => [
    unknowns.length > 1,
    hidden(unknown),
    keep.includes(unknown),
    forces.includes(own[equation.source]),
    !isPlain || (forces.length === 0 && keep.length > 0 && !unknowns.some((x) => keep.includes(x))),
    risk,
    unknowns.filter((x) => !forces.includes(x)).length,
    own[equation.source] !== unknown,
    size,
  ]);
  return best ? solveFor(system, best.equation, best.unknown) : null;
}

function solveFor(system: Case, equation: Equation, unknown: string): Branches {
  const solve = (): Case | null => {
    const [tail, slope] = equation.factors[0].coefficients(unknown).map((part) => Fraction.of(part));
    const value = tail.neg().div(slope);
    const rest = system.without(equation).after({ kind: 'solve', source: equation.source, unknown, value });
    return rest.excluding(slope)?.assigning(unknown, value) ?? null;
  };
  return [solve, () => leadVanishes(system, equation, unknown)];
}

function leadVanishes(system: Case, equation: Equation, x: string): Case | null {
  const p = equation.factors[0];
  const parts = p.coefficients(x);
  const coefficient = parts.at(-1)!;
  const along = parts.length === 2 && system.unknownsIn(parts[0]).length === 0 ? [parts[0]] : [];
  const rest = system
    .without(equation)
    .after({ kind: 'vanish', coefficient })
    .requiring(Fraction.of(coefficient), -1, along);
  const tail = (): Poly => p.sub(coefficient.mul(Poly.variable(x).pow(p.degree(x))));
  return rest && rest.requiring(Fraction.of(tail()), equation.source);
}

/** One step of Euclid's algorithm on two equations. Repeated, it ends in their resultant and a linear equation. */
function lowerDegree(system: Case, { keep }: Preferences): Branches | null {
  const poly = (equation: Equation): Poly => equation.factors[0];
  const options = system.unknowns.flatMap((unknown) => {
    const holding = system.equations.filter((equation) => system.unknownsIn(poly(equation)).includes(unknown));
    if (holding.length < 2 || holding.some((equation) => system.hides(poly(equation), unknown))) return [];
    const [low, high] = holding.sort(
      (a, b) => poly(a).degree(unknown) - poly(b).degree(unknown) || poly(a).size - poly(b).size,
    );
    return [{ unknown, low, high }];
  });
  // An unknown that has an equation to itself is the last one: only that equation may lower its degree.
  const isLast = (x: string): boolean =>
    system.equations.some((equation) => system.unknownsIn(poly(equation)).join() === x);
  const alone = (equation: Equation): boolean => system.unknownsIn(poly(equation)).length === 1;
  const best = cheapest(
    options.filter(({ unknown, low }) => !isLast(unknown) || alone(low)),
    ({ unknown, low, high }) => [
      !(alone(low) && alone(high)),
      isLast(unknown),
      poly(low).degree(unknown),
      keep.includes(unknown),
      poly(high).degree(unknown),
    ],
  );
  if (!best) return null;
  const { unknown, low, high } = best;
  // Two irreducible polynomials in one unknown have no common root, except at special values of the parameters.
  if (alone(low) && alone(high) && ![low, high].some((equation) => poly(equation).variables.some(kernelOf))) {
    system.shared.exceptions.push([]);
    return [];
  }
  const reduce = (): Case | null => {
    const lead = Fraction.of(poly(low).coefficients(unknown).at(-1)!);
    const rest = system.without(high).after({ kind: 'eliminate', sources: [low.source, high.source], unknown });
    const remainder = Fraction.of(pseudoRemainder(poly(high), poly(low), unknown));
    return rest.excluding(lead)?.requiring(remainder, high.source) ?? null;
  };
  return [reduce, () => leadVanishes(system, low, unknown)];
}

/** With `x^2 = 2` and `y^2 = 3` neither unknown gives the other, but `x + y` gives both (a primitive element). */
function combineUnknowns(system: Case): Branches | null {
  if (system.equations.length < 2) return null;
  const tried = system.steps.filter((step) => step.kind === 'name').length;
  const polys = system.equations.map(({ factors }) => factors[0]);
  const unknowns = [...new Set(polys.flatMap((p) => system.unknownsIn(p)))];
  const transcendental = unknowns.some((x) => polys.some((p) => system.hides(p, x)));
  if (tried >= MOST_COMBINATIONS || unknowns.length < 2 || transcendental) return null;
  const [x, y] = unknowns;
  const unknown = freshUnknown(system, 'z');
  const shift = Fraction.of(tried + 1).mul(Fraction.variable(y));
  const value = Fraction.variable(unknown).sub(shift);
  const named = system.withUnknown(unknown).after({ kind: 'name', unknown, value: Fraction.variable(x).add(shift) });
  return [() => named.after({ kind: 'solve', source: -1, unknown: x, value }).assigning(x, value)];
}

function freshUnknown(system: Case, stem: string): string {
  const named = system.steps.flatMap((step) => (step.kind === 'name' ? [step.unknown] : []));
  const taken = new Set([...system.shared.symbols, ...named]);
  let index = 1;
  while (taken.has(`${stem}_${index}`) || taken.has(`${stem}${index}`)) index++;
  return `${stem}_${index}`;
}
