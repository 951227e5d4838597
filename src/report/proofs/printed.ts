// The numbered formulas of an appendix, and whether they are the quantities of a certificate.
import { Fraction } from '../../algebra/fraction.js';
import { substitute } from '../../algebra/functions.js';
import { attempt } from '../../algebra/limits.js';
import type { Expr } from '../../notation/expr.js';
import type { Context } from '../../proof/logic/context.js';
import type { SignProposition } from '../../proof/logic/proposition.js';
import { NEGATIVE, POSITIVE, only, within } from '../../proof/logic/signs.js';
import { tentatively } from '../../search/inspect.js';
import type { Formula, Text } from '../build.js';
import type { Maths } from '../document.js';

export type Sign = 1 | -1;

/** A printed formula. Its values are in the symbols of the certificates. */
export interface Quantity {
  readonly name?: Formula;
  value(): Fraction;
  /** The sign that its terms show, given those of the symbols and short brackets that they are made of. */
  sign(ofPiece: (value: Fraction) => Sign | undefined): Sign | undefined;
}

/** What the sections so far have printed, for a proof to cite in place of its own formulas. */
export interface Printed {
  /** The one endemic point, by state, where it has a closed form. */
  point?: { readonly name: Maths; readonly place: Text; readonly values: ReadonlyMap<string, Fraction> };
  /** The equation in one unknown that is left, where it has none. */
  equation?: { readonly place: Text; readonly unknown: Expr; readonly symbol: string; readonly value: Fraction };
  /** The coefficients and the decisive minor of each factor at the endemic point. */
  polynomial?: { readonly point: Maths; readonly place: Text; readonly quantities: readonly Quantity[] };
  /** Each form of the coefficients a and b at the bifurcation. */
  centre?: { readonly place: Text; readonly a: readonly Quantity[]; readonly b: readonly Quantity[] };
}

/** A sign that the checker accepted, and what it knew there. */
export interface Shown extends SignProposition {
  readonly context: Context;
}

const WORK = 1_000_000;

/** False also when the comparison is too costly, since the proof can always be told in full. */
const confirmed = (test: () => boolean): boolean => attempt(WORK, () => tentatively(test)) ?? false;

export const areEqualIn = ({ rewrite }: Context, a: Fraction, b: Fraction): boolean =>
  confirmed(() => rewrite(a).equals(rewrite(b)));

/** The sign of the printed terms, where the checker knows the sign of each piece. */
function signIn(context: Context, quantity: Quantity): Sign | undefined {
  const ofPiece = (value: Fraction): Sign | undefined => {
    const signs = context.signs(value);
    return signs === POSITIVE ? 1 : signs === NEGATIVE ? -1 : undefined;
  };
  return attempt(WORK, () => tentatively(() => quantity.sign(ofPiece)));
}

/** The printed formula that equals the certificate's quantity, and whose terms show the sign that was proved. */
export function printedAs({ context, value, signs }: Shown, quantities: readonly Quantity[]): Quantity | undefined {
  return quantities.find((quantity) => {
    const sign = confirmed(() => areEqualIn(context, quantity.value(), value)) && signIn(context, quantity);
    return sign && within(only(sign), signs);
  });
}

/** Whether a certificate's equation in its own unknown is the printed one, cleared of fractions. */
export function isEquationOf(
  { symbol, value }: NonNullable<Printed['equation']>,
  step: { readonly name: string; readonly value: Fraction },
): boolean {
  const renamed = (): Fraction => substitute(value, new Map([[symbol, Fraction.variable(step.name)]]));
  return confirmed(() => step.value.div(Fraction.of(renamed().numerator())).constantValue() !== null);
}
