// The sign that a reader sees in a printed formula, without doing any algebra.
import type { Expr } from '../../notation/expr.js';

export type Sign = 1 | -1;

/** `ofPiece` is asked about symbols, numbers, function values, and sums whose terms differ in sign. */
export function signOfTerms(formula: Expr, ofPiece: (piece: Expr) => Sign | undefined): Sign | undefined {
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
