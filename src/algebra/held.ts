// A held sum is a kernel that equals its argument. It stands for a bracket that is too costly to multiply out.
import { Fraction } from './fraction.js';
import { kernelOf, makeKernel, symbolsIn } from './kernel.js';
import type { Poly } from './poly.js';

/** A common denominator of n sums has about 2^n terms, so only this many are multiplied out. */
const MOST_OPEN = 3;

export const isHeld = (variable: string): boolean => variable.startsWith('held(');

export function hold(f: Fraction): Fraction {
  return f.factors.some(({ poly }) => poly.size > 1) ? makeKernel('held', [f]) : f;
}

/** The same terms, with their brackets held if adding them would multiply out too many. */
export function heldApart(terms: readonly Fraction[]): readonly Fraction[] {
  const sumsOf = (f: Fraction, side: number): Poly[] =>
    f.factors.flatMap(({ poly, exponent }) => (poly.size > 1 && exponent * side > 0 ? [poly] : []));
  const below = new Set(terms.flatMap((term) => sumsOf(term, -1).map(({ key }) => key)));
  return terms.map((term) => {
    const above = sumsOf(term, 1);
    const held = [...(below.size > MOST_OPEN ? sumsOf(term, -1) : []), ...(above.length > 2 * MOST_OPEN ? above : [])];
    if (!held.length) return term;
    const factors = term.factors.map(({ poly, exponent }) =>
      (held.includes(poly) ? hold(Fraction.of(poly)) : Fraction.of(poly)).pow(exponent),
    );
    return Fraction.product([Fraction.of(term.coefficient), ...factors]);
  });
}

/** The same value with no held sum, if it has only a few. */
export function released(f: Fraction): Fraction {
  const held = f.variables.filter(isHeld);
  return held.length > 0 && held.length <= MOST_OPEN ? opened(f, held) : f;
}

/** The same value with `x` in no held sum, so that its powers can be read off. */
export function exposing(f: Fraction, x: string): Fraction {
  const held = f.variables.filter((name) => isHeld(name) && symbolsIn(Fraction.variable(name)).includes(x));
  return held.length ? exposing(opened(f, held), x) : f;
}

const opened = (f: Fraction, held: readonly string[]): Fraction =>
  f.replace(new Map(held.map((name) => [name, kernelOf(name)!.args[0]])));
