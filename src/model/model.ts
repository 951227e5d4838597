import type { Rational } from '../algebra/rational.js';
import type { Chain, Expr } from '../notation/expr.js';

export type Domain = 'positive' | 'nonnegative' | 'real';

/** A place in a derivation file; lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/**
 * A validated derivation file. Each symbol has one ASCII spelling throughout, every name is known, `definitions` has
 * no cycle, and every matrix has the right shape.
 */
export interface Model {
  readonly title?: string;
  readonly source?: string;
  readonly descriptions: ReadonlyMap<string, string>;
  readonly states: readonly string[];
  /** Right-hand sides, in the order of `states`. */
  readonly equations: readonly Expr[];
  /** The free symbols of the equations, in order of first use. */
  readonly parameters: readonly string[];
  /** Every free symbol: states, parameters, and those that are only declared. */
  readonly domains: ReadonlyMap<string, Domain>;
  readonly definitions: ReadonlyMap<string, Expr>;
  readonly assumptions: readonly Chain[];
  readonly region: readonly Chain[];
  /** How this file spells the next-generation radius; null when it uses that name for something of its own. */
  readonly radiusName: string | null;
  /** As the file gives them, in the order of `states`. `infectionOf` supplies the defaults. */
  readonly infected?: readonly string[];
  readonly newInfections?: ReadonlyMap<string, Expr>;
  readonly dfe: ReadonlyMap<string, Expr>;
  /** The parameter to vary through R0 = 1, when the file names one. */
  readonly bifurcationParameter?: string;
  /** The equations are too large to multiply out, so sums with many brackets keep them. */
  readonly holdsBrackets?: boolean;
  readonly scenarios: readonly Scenario[];
  readonly claims: readonly Claim[];
  readonly warnings: readonly Warning[];
}

export interface Warning {
  readonly message: string;
  readonly place: Place;
}

export interface Scenario {
  readonly name: string;
  /** Every parameter, and any declared symbol that the scenario sets. */
  readonly values: ReadonlyMap<string, Rational>;
  /** Each start gives every state. */
  readonly initial: readonly ReadonlyMap<string, Rational>[];
  readonly until?: Rational;
}

export type Property =
  | 'equilibrium'
  | 'exists'
  | 'unique'
  | 'absent'
  | 'locally-stable'
  | 'unstable'
  | 'saddle'
  | 'node'
  | 'focus'
  | 'globally-stable'
  | 'approached';

/** The name that a `charpoly` formula's variable is renamed to, so that it hides no symbol of the model. */
export const EIGENVALUE = 'lambda@eigen';
/** The name that the imaginary unit is renamed to in `eigenvalues`. */
export const IMAGINARY = 'i@unit';

export type Statement =
  | { readonly kind: 'holds'; readonly chain: Chain }
  /** `matrix` is matrix-valued: a literal, or a formula in matrices. */
  | { readonly kind: 'jacobian' | 'F' | 'V' | 'next-generation'; readonly matrix: Expr }
  /** `variable` is the file's own spelling of EIGENVALUE. */
  | { readonly kind: 'charpoly'; readonly polynomial: Expr; readonly variable: string }
  | { readonly kind: 'eigenvalues'; readonly values: readonly Expr[] }
  | { readonly kind: 'r0'; readonly formula: Expr }
  | { readonly kind: 'invariant'; readonly set: readonly Chain[] }
  | { readonly kind: 'is'; readonly properties: readonly Property[] }
  /** The direction of the bifurcation at R0 = 1. */
  | { readonly kind: 'bifurcation'; readonly direction: 'forward' | 'backward'; readonly parameter?: string }
  /** The normalised forward sensitivity index of R0 for each parameter named. */
  | { readonly kind: 'sensitivity'; readonly indices: ReadonlyMap<string, Expr> };

export type Location =
  | { readonly kind: 'dfe' | 'endemic' | 'initial' }
  /** A full point gives every state; a partial one, only some. */
  | { readonly kind: 'full' | 'partial'; readonly coordinates: ReadonlyMap<string, Expr> };

export interface Claim {
  readonly id: string;
  readonly where?: string;
  /** Absent for a theorem that bukti states itself. */
  readonly place?: Place;
  readonly statement: Statement;
  readonly hypotheses: readonly Chain[];
  readonly iff?: readonly Chain[];
  readonly at?: Location;
  readonly scenario?: Scenario;
  readonly from: readonly string[];
  readonly using?: Expr;
}
