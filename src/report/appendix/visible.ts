// The sign that a reader sees in a printed formula, without doing any algebra.
import { reduceRadicals, substitute } from '../../algebra/functions.js';
import type { Fraction } from '../../algebra/fraction.js';
import { inOwnSymbols } from '../../audit/derived-points.js';
import { difference, negation, num, sum } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { toPlain } from '../../notation/print-plain.js';
import type { Formula } from '../build.js';
import type { Quantity, Sign } from '../proofs/printed.js';
import { costOf, opened } from './arrange.js';
import type { Context } from './context.js';

/** In symbols: a bracket such as 1 - p, whose sign an assumption of the model gives. */
const SHORT_BRACKET = 4;

type Named = ReadonlyMap<string, Expr>;

/** `ofPiece` is asked about symbols, numbers, function values, and sums whose terms differ in sign. */
function signOfTerms(formula: Expr, ofPiece: (piece: Expr) => Sign | undefined): Sign | undefined {
  const times = (signs: readonly (Sign | undefined)[]): Sign | undefined =>
    signs.reduce((a, b) => a && b && ((a * b) as Sign), 1);
  const signOf = (expr: Expr): Sign | undefined => {
    switch (expr.kind) {
      case 'negation':
        return times([-1, signOf(expr.of)]);
      case 'product':
        return times(expr.factors.map(signOf));
      case 'quotient':
        return times([expr.numerator, expr.denominator].map(signOf));
      case 'power':
        return signOf(expr.base) === 1 ? 1 : undefined;
      case 'sum': {
        const [first, ...rest] = expr.terms.map(signOf);
        return first && rest.every((sign) => sign === first) ? first : ofPiece(expr);
      }
      default:
        return ofPiece(expr);
    }
  };
  return signOf(formula);
}

/** The sign of R0 - 1 or 1 - R0 above the threshold; undefined for any other formula. */
function gapSign({ write }: Context, expr: Expr): Sign | undefined {
  const gauge = write.radius.gauge?.shown;
  const gaps = gauge ? [difference(gauge, num(1)), sum([num(1), opened(negation(gauge))])].map(toPlain) : [];
  return ([1, -1] as const)[gaps.indexOf(toPlain(expr))];
}

function readOff(
  context: Context,
  formula: Expr,
  named: Named,
  known: (piece: Expr) => Sign | undefined,
): Sign | undefined {
  return signOfTerms(formula, (piece) => {
    const value = piece.kind === 'symbol' && named.get(piece.name);
    if (value) return readOff(context, value, named, known);
    const isLong = piece.kind === 'sum' && costOf(piece, 0) > SHORT_BRACKET && !gapSign(context, piece);
    return isLong ? undefined : known(piece);
  });
}

/** A guide to the layout, with R0 > 1 taken as given. `named` are the symbols defined beside the formula. */
export function visibleSign(context: Context, formula: Expr, named: Named = new Map()): Sign | undefined {
  return readOff(context, formula, named, (piece) => gapSign(context, piece) ?? context.write.signOf(piece));
}

/** A formula as a proof may cite it. */
export function quantityOf(context: Context, formula: Expr, named: Named, name?: Formula): Quantity {
  const { write, derivation } = context;
  const valueOf = (expr: Expr): Fraction => {
    const value = write.valueOf(expr);
    const inner = [...named].flatMap(([symbol, one]) =>
      value.has(symbol) ? [[symbol, write.valueOf(one)] as const] : [],
    );
    return reduceRadicals(inOwnSymbols(derivation.model, substitute(value, new Map(inner))));
  };
  return {
    name,
    value: () => valueOf(formula),
    sign: (ofPiece) => readOff(context, formula, named, (piece) => ofPiece(valueOf(piece))),
  };
}
