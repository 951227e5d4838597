import type { Fraction } from '../../algebra/fraction.js';
import type { Interval } from '../../algebra/interval.js';
import type { Matrix } from '../../algebra/matrix.js';
import type { Attraction } from '../global/steps.js';
import { ANY, type Signs } from './signs.js';

/** Rewrites a quantity in the variables that are left after substitutions. */
export type Rewrite = (f: Fraction) => Fraction;

/** Every eigenvalue (stable, hyperbolic, real) or some eigenvalue (unstable, complex) is of this sort. */
export type Spectrum = 'stable' | 'hyperbolic' | 'real' | 'unstable' | 'complex';

/** What a quantity is, for reports. It has no bearing on truth. */
export type Role =
  | { readonly name: 'coefficient' | 'hurwitz' | 'minor' | 'discriminant'; readonly index: number; degree: number }
  | { readonly name: 'coordinate' | 'equation'; readonly state: string };

export interface SignProposition {
  readonly kind: 'sign';
  readonly value: Fraction;
  readonly signs: Signs;
  readonly role?: Role;
}

/** The signs that rho(F V^-1) - 1 may have. It is only ever stated beside the conditions under which R0 exists. */
export interface RadiusProposition {
  readonly kind: 'radius';
  readonly F: Matrix;
  readonly V: Matrix;
  readonly signs: Signs;
}

/** Each box holds a root of its own (or, when `holds` is false, that is not so). */
export interface RootsProposition {
  readonly kind: 'roots-in';
  readonly coefficients: (rewrite: Rewrite) => readonly Fraction[];
  readonly boxes: readonly { readonly re: Interval; readonly im: Interval }[];
  readonly holds: boolean;
}

/** Formed only when needed, because determinants are far cheaper after substitution than before. */
export interface Deferred {
  readonly kind: 'deferred';
  readonly form: (rewrite: Rewrite) => Proposition;
  /** That of its largest determinant, as a warning to the search. It has no bearing on truth. */
  readonly order?: number;
}

export type Proposition =
  | SignProposition
  | RadiusProposition
  | RootsProposition
  | Attraction
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Proposition[] }
  | Deferred
  | { readonly kind: 'spectrum'; readonly property: Spectrum; readonly matrix: Matrix }
  | { readonly kind: 'exists'; readonly variables: readonly string[]; readonly body: Proposition };

export const sign = (value: Fraction, signs: Signs, role?: Role): SignProposition => ({
  kind: 'sign',
  value,
  signs,
  role,
});

function junction(kind: 'all' | 'any', list: readonly Proposition[]): Proposition {
  const parts = list.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  return parts.length === 1 ? parts[0] : { kind, parts };
}

export const all = (parts: readonly Proposition[]): Proposition => junction('all', parts);
export const any = (parts: readonly Proposition[]): Proposition => junction('any', parts);
export const deferred = (form: Deferred['form'], order?: number): Proposition => ({ kind: 'deferred', form, order });
export const spectrum = (property: Spectrum, matrix: Matrix): Proposition => ({ kind: 'spectrum', property, matrix });
export const TRUE = all([]);
export const FALSE = any([]);

/** The negation of signs and radii, exactly. For other kinds, only something that the negation implies. */
export function not(proposition: Proposition): Proposition {
  switch (proposition.kind) {
    case 'sign':
    case 'radius':
      return { ...proposition, signs: ANY & ~proposition.signs };
    case 'all':
      return any(proposition.parts.map(not));
    case 'any':
      return all(proposition.parts.map(not));
    case 'deferred':
      return deferred((rewrite) => not(proposition.form(rewrite)));
    default:
      return TRUE;
  }
}

/** Several deferred propositions can share one costly computation. */
export function oncePerRewrite<T>(compute: (rewrite: Rewrite) => T): (rewrite: Rewrite) => T {
  const results = new WeakMap<Rewrite, T>();
  return (rewrite) => {
    if (!results.has(rewrite)) results.set(rewrite, compute(rewrite));
    return results.get(rewrite) as T;
  };
}
