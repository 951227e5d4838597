import { Fraction } from '../algebra/fraction.js';
import { isKernel } from '../algebra/functions.js';
import { spend } from '../algebra/limits.js';
import { subtractMatrices, type Matrix } from '../algebra/matrix.js';
import { compileFraction, type Compiled } from '../numeric/compile.js';
import { eigenvalues, type Complex } from '../numeric/eigenvalues.js';
import type { Context } from '../proof/logic/context.js';
import { valueOf } from '../proof/logic/facts.js';
import { all, sign, type Proposition, type Spectrum } from '../proof/logic/proposition.js';
import { ANY, NEGATIVE, NONZERO, POSITIVE, ZERO, type Signs } from '../proof/logic/signs.js';
import { signedKernels } from './inspect.js';
import { isTooLarge } from './unfolding.js';

/** Positive where a proposition seems true, and larger the more clearly so. It guides a search and decides nothing. */
export type Margin = Compiled;

const CLEAR = 1000;

export function factsOf(context: Context): Proposition {
  const inequalities = context.facts.list.filter(({ signs }) => signs !== ZERO);
  return all([
    ...inequalities.map((fact) => sign(valueOf(fact), fact.signs)),
    ...signedKernels(context),
    ...context.pending.filter((hypothesis) => !isTooLarge(context, hypothesis)),
  ]);
}

/** The margin as a function of the context's free `variables`. What floats cannot judge counts as barely true. */
export function marginOf(context: Context, proposition: Proposition, variables: readonly string[]): Margin {
  const each = (parts: readonly Proposition[]): Margin[] => parts.map((part) => marginOf(context, part, variables));
  const opened = context.open(proposition);
  switch (opened.kind) {
    case 'sign':
      return signMargin(context.ground(opened.value), opened.signs, variables);
    case 'all': {
      const parts = each(opened.parts);
      return (x) => parts.reduce((least, part) => Math.min(least, part(x)), CLEAR);
    }
    case 'any': {
      const parts = each(opened.parts);
      return (x) => parts.reduce((most, part) => Math.max(most, part(x)), -CLEAR);
    }
    case 'spectrum': {
      const spectrum = compileSpectrum(context, opened.matrix, variables);
      return (x) => SPECTRAL[opened.property](spectrum(x));
    }
    case 'radius': {
      const spectrum = compileSpectrum(context, subtractMatrices(opened.F, opened.V), variables);
      if ((opened.signs & NONZERO) === NONZERO) return () => CLEAR;
      return (x) => (opened.signs === ZERO ? -1 : (opened.signs & POSITIVE ? 1 : -1) * SPECTRAL.unstable(spectrum(x)));
    }
    default:
      return () => Number.MIN_VALUE;
  }
}

/** The logarithm of a polynomial's positive part over its negative part keeps a slope far from the zero set. */
function signMargin(f: Fraction, signs: Signs, variables: readonly string[]): Margin {
  if (f.isZero()) return () => (signs & ZERO ? CLEAR : -CLEAR);
  if (signs === ANY) return () => CLEAR;
  const factors = f.factors.map(({ poly, exponent }) => {
    const [positive, negative] = poly.splitBySign().map((part) => compileFraction(Fraction.of(part), variables));
    return { positive, negative, odd: exponent % 2 !== 0, work: poly.size * (poly.variables.some(isKernel) ? 1 : 0.5) };
  });
  const wanted = signs & POSITIVE ? 1 : signs & NEGATIVE ? -1 : 0;
  return (x) => {
    let [side, distance] = [f.coefficient.sign() as number, CLEAR];
    for (const { positive, negative, odd, work } of factors) {
      spend(work);
      const [a, b] = [positive(x), negative(x)];
      if (Number.isNaN(a - b)) return -Infinity;
      if (a === b) return signs & ZERO ? Number.MIN_VALUE : -1e-300;
      const ratio = a >= 0 && b >= 0 ? Math.abs(Math.log(a / b)) : Math.abs(a - b) / (Math.abs(a) + Math.abs(b));
      if (odd && a < b) side = -side;
      if (odd || !wanted || signs === NONZERO) distance = Math.min(distance, ratio);
    }
    if (signs === NONZERO) return distance > 1e-12 ? CLEAR : -1e-300;
    return side === wanted ? distance : -distance;
  };
}

function compileSpectrum(
  context: Context,
  matrix: Matrix,
  variables: readonly string[],
): (x: ArrayLike<number>) => Complex[] {
  const entries = matrix.map((row) => row.map((entry) => compileFraction(context.ground(entry), variables)));
  return (x) => {
    spend(100 + 5 * matrix.length ** 3);
    return eigenvalues(entries.map((row) => row.map((entry) => entry(x))));
  };
}

/** Rounding error must not pass for a sign, so a part that is tiny beside the largest eigenvalue counts as zero. */
function parts(spectrum: readonly Complex[], pick: (z: Complex) => number): number[] {
  const noise = 1e-11 * Math.max(...spectrum.map(({ re, im }) => Math.hypot(re, im)));
  return spectrum.map((z) => (Math.abs(pick(z)) <= noise ? 0 : pick(z) / Math.hypot(z.re, z.im)));
}

const strictly = (margin: number): number => (Number.isNaN(margin) ? -Infinity : margin === 0 ? -2 : margin);
const growth = (spectrum: readonly Complex[]): number => Math.max(-1, ...parts(spectrum, (z) => z.re));
const turning = (spectrum: readonly Complex[]): number => Math.max(0, ...parts(spectrum, (z) => z.im)) - 1e-6;

const SPECTRAL: Record<Spectrum, (spectrum: readonly Complex[]) => number> = {
  stable: (spectrum) => strictly(-growth(spectrum)),
  unstable: (spectrum) => strictly(growth(spectrum)),
  hyperbolic: (spectrum) => strictly(Math.min(1, ...parts(spectrum, (z) => z.re).map(Math.abs))),
  real: (spectrum) => strictly(-turning(spectrum)),
  complex: (spectrum) => strictly(turning(spectrum)),
};
