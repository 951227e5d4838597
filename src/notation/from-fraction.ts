import type { Fraction } from '../algebra/fraction.js';
import { kernelOf } from '../algebra/functions.js';
import type { Poly } from '../algebra/poly.js';
import { at, call, matrix, negation, num, power, product, quotient, sum, sym } from './build.js';
import type { Expr } from './expr.js';
import { GREEK_LETTER } from './greek.js';
import { partsOf, shownName } from './names.js';

interface Term {
  readonly coefficient: bigint;
  /** Variables with their exponents, in printing order. */
  readonly powers: readonly (readonly [string, number])[];
}

/**
 * A formula that keeps the fraction's factors and puts positive terms first. Within a product, symbols follow
 * `symbolOrder` (pass parameters, then states); those not listed come first, and functions last.
 */
export function fromFraction(fraction: Fraction, symbolOrder: readonly string[] = []): Expr {
  if (fraction.isZero()) return num(0);
  const compare = comparison(symbolOrder);
  const factors = fraction.factors
    .map(({ poly, exponent }) => ({ terms: termsOf(poly, compare), exponent, key: poly.variables.join() }))
    .sort((a, b) => a.terms.length - b.terms.length || (a.terms.length === 1 ? compare(a.key, b.key) : 0));
  let negative = fraction.coefficient.sign() < 0;
  // -(a - b) reads better as (b - a), and -a - b + c as c - a - b.
  const turnable = factors.filter(({ terms, exponent }) => exponent % 2 !== 0 && terms.some(isNegative));
  const turned = turnable.find(({ exponent }) => exponent > 0) ?? turnable[0];
  if (negative && turned) {
    turned.terms = turned.terms.map((term) => ({ ...term, coefficient: -term.coefficient }));
    negative = false;
  }
  const side = (coefficient: bigint, sign: number): Expr =>
    product([
      num(coefficient),
      ...factors
        .filter(({ exponent }) => exponent * sign > 0)
        .map(({ terms, exponent }) => power(fromTerms(terms, symbolOrder), exponent * sign)),
    ]);
  const magnitude = fraction.coefficient.abs();
  const unsigned = quotient(side(magnitude.num, 1), side(magnitude.den, -1));
  return negative ? negation(unsigned) : unsigned;
}

export function fromMatrix(rows: readonly (readonly Fraction[])[], symbolOrder: readonly string[] = []): Expr {
  return matrix(rows.map((row) => row.map((entry) => fromFraction(entry, symbolOrder))));
}

const isNegative = (term: Term): boolean => term.coefficient < 0n;

function fromTerms(terms: readonly Term[], symbolOrder: readonly string[]): Expr {
  const ordered = [...terms.filter((term) => !isNegative(term)), ...terms.filter(isNegative)];
  const monomial = ({ coefficient, powers }: Term): Expr =>
    product([num(coefficient), ...powers.map(([name, exponent]) => power(fromVariable(name, symbolOrder), exponent))]);
  return sum(ordered.map(monomial));
}

function fromVariable(variable: string, symbolOrder: readonly string[]): Expr {
  const kernel = kernelOf(variable);
  if (kernel) {
    const args = kernel.args.map((argument) => fromFraction(argument, symbolOrder));
    if (kernel.name === 'held') return args[0];
    // max and min take any number of arguments.
    const opened = args.flatMap((one) =>
      args[1] && one.kind === 'call' && one.name === kernel.name ? one.args : [one],
    );
    return call(kernel.name, ...opened);
  }
  if (variable.endsWith('@star')) return at(shownName(variable), 'endemic');
  if (variable.endsWith('@0')) return at(shownName(variable), 'dfe');
  return sym(variable);
}

type Comparison = (a: string, b: string) => number;

/** Higher degrees first, then in dictionary order. */
function termsOf(poly: Poly, compare: Comparison): Term[] {
  const columns = poly.variables.map((_, k) => k).sort((a, b) => compare(poly.variables[a], poly.variables[b]));
  const rows = poly.terms().map((term) => ({ ...term, degree: term.exponents.reduce((a, b) => a + b, 0) }));
  rows.sort((a, b) => {
    const column = columns.find((k) => a.exponents[k] !== b.exponents[k]) ?? 0;
    return b.degree - a.degree || b.exponents[column] - a.exponents[column];
  });
  return rows.map(({ coefficient, exponents }) => ({
    coefficient,
    powers: columns.filter((k) => exponents[k]).map((k) => [poly.variables[k], exponents[k]] as const),
  }));
}

/** Unlisted symbols go as people write them: Greek, then small Latin letters, then capitals. */
function comparison(symbolOrder: readonly string[]): Comparison {
  const rank = (variable: string): number => {
    if (variable.includes('(')) return symbolOrder.length + 1;
    const listed = symbolOrder.indexOf(variable.replace(/@(star|0)$/, ''));
    if (listed >= 0) return listed;
    if (/@(eigen|unit)$/.test(variable)) return symbolOrder.length;
    if (GREEK_LETTER.has(partsOf(shownName(variable)).base)) return -3;
    return /^[a-z]/.test(variable) ? -2 : -1;
  };
  const ranks = new Map<string, number>();
  const known = (name: string): number => ranks.get(name) ?? ranks.set(name, rank(name)).get(name)!;
  return (a, b) => known(a) - known(b) || (a < b ? -1 : a > b ? 1 : 0);
}
