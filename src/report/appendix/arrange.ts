// Lays out one fraction with as few symbols as it can, by naming sums and grouping terms.
import { Fraction } from '../../algebra/fraction.js';
import { kernelOf } from '../../algebra/functions.js';
import { Poly, type Term } from '../../algebra/poly.js';
import type { Definition } from '../../analysis/formulas.js';
import { once } from '../../analysis/memo.js';
import type { Signs } from '../../analysis/signs.js';
import { call, negation, product, sum } from '../../notation/build.js';
import { mapChildren, nodesOf, type Expr } from '../../notation/expr.js';
import { fromFraction } from '../../notation/from-fraction.js';
import { eachFactor, withSums, withTotals } from './trades.js';

export interface Style {
  readonly order: readonly string[];
  /** Tried on a whole polynomial. */
  readonly totals: readonly Definition[];
  /** Tried on each coefficient. */
  readonly sums: readonly Definition[];
  /** Used only for a factor that is just this. */
  readonly wholes: readonly Definition[];
  /** The symbol for the negative of a symbol, such as `1 - R0` for `R0 - 1`. */
  readonly opposites: ReadonlyMap<string, string>;
  readonly signs: Signs;
  /** Whether a symbol belongs to the coefficients, as opposed to what they multiply. */
  isParameter(name: string): boolean;
}

/** What a minus sign inside a sum costs, in symbols: it hides the sign of the whole. */
const MINUS = 2.5;
const QUOTIENT = 0.5;
const SHORT_SUM = 5;
/** A sum of more parts than this is also tried with a common symbol taken out. */
const MOST_LISTED = 8;

export function costOf(expr: Expr, minus = MINUS): number {
  return nodesOf(expr).reduce((cost, node) => {
    if (node.kind === 'quotient') return cost + QUOTIENT;
    if (node.kind !== 'sum') return cost + (['symbol', 'number', 'at'].includes(node.kind) ? 1 : 0);
    const negative = node.terms.filter(({ kind }) => kind === 'negation').length;
    return cost + 0.5 * node.terms.length + minus * Math.min(negative, node.terms.length - negative);
  }, 0);
}

export function hidesSign(expr: Expr): boolean {
  return costOf(expr, 1) > costOf(expr, 0);
}

export function cheapest(forms: readonly Expr[], minus = MINUS): Expr {
  return forms.reduce((best, form) => (costOf(form, minus) < costOf(best, minus) ? form : best));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

const arrangedIn = once<Style, Map<string, Expr>>(() => new Map());

/** The same part turns up in many of the layouts that are compared, so each is laid out once. */
export function arrange(f: Fraction, style: Style): Expr {
  if (f.factors.every(({ poly }) => poly.size === 1)) return asQuotient(f, style);
  const [known, key] = [arrangedIn(style), f.toString()];
  if (!known.has(key)) known.set(key, shorterLayout(f, style));
  return known.get(key)!;
}

function shorterLayout(f: Fraction, style: Style): Expr {
  const named = eachFactor(
    eachFactor(f, (p) => asWhole(p, style) ?? withTotals(p, style.totals, style.isParameter)),
    (p) => asWhole(p, style) ?? (p.variables.every(style.isParameter) ? withSums(p, style.sums) : Fraction.of(p)),
  );
  const apart = termByTerm(f, style) ?? termByTerm(named, style);
  return apart ? cheapest([asQuotient(named, style), apart]) : asQuotient(named, style);
}

function asWhole(p: Poly, { wholes }: Style): Fraction | undefined {
  for (const { name, value } of wholes) {
    const ratio = value.size === p.size ? Fraction.of(p).div(value) : undefined;
    if (ratio?.constantValue()) return ratio.mul(Fraction.variable(name));
  }
  return undefined;
}

/** `a/N + k` for `(a + k N)/N`. Undefined unless some terms then lose part of the denominator. */
function termByTerm(f: Fraction, style: Style): Expr | undefined {
  const sums = f.factors.filter(({ poly, exponent }) => poly.size > 1 && exponent > 0);
  if (sums.length !== 1 || sums[0].exponent !== 1 || f.factors.every(({ exponent }) => exponent > 0)) return undefined;
  const { poly } = sums[0];
  const below = Fraction.of(f.denominator()).factored();
  const mixed = !poly.variables.every(style.isParameter);
  const pieces = mixed ? byMainPart(poly, style) : poly.terms().map((term) => Poly.fromTerms(poly.variables, [term]));
  const groups = groupBy(
    pieces.map((piece) => Fraction.of(piece).div(below)),
    (piece) => piece.denominator().key,
  );
  if (groups.size < 2) return undefined;
  const terms = [...groups.values()].map((group) => Fraction.sum(group));
  const outside = f.mul(below).div(Fraction.of(poly));
  const constant = outside.constantValue() ? outside : Fraction.of(outside.coefficient.sign());
  const parts = terms.map((term) => opened(arrange(term.mul(constant), style)));
  const [factor, whole] = [arrange(outside.div(constant), style), positivesFirst(sum(parts))];
  const isNegative = !outside.constantValue() && whole.kind === 'sum' && whole.terms[0].kind === 'negation';
  return isNegative ? negation(product([factor, sum(whole.terms.map(negation))])) : product([factor, whole]);
}

/** A sum over the symbols that are not parameters, as its parts; nothing if `f` is no such sum. */
export function mainParts(f: Fraction, style: Style): Fraction[] {
  const [first, other] = f.factors.filter(({ poly }) => !poly.variables.every(style.isParameter));
  if (!first || other || first.exponent !== 1) return [];
  const outside = f.div(Fraction.of(first.poly));
  return byMainPart(first.poly, style).map((part) => Fraction.of(part).mul(outside));
}

function asQuotient(named: Fraction, style: Style): Expr {
  const pieces = new Map<string, Expr>();
  const stand = (expr: Expr, stem: string): Fraction => {
    pieces.set(`${stem}@z${pieces.size}`, expr);
    return Fraction.variable([...pieces.keys()].at(-1)!);
  };
  const sorted = named.factors.toSorted((a, b) => b.exponent - a.exponent || a.poly.size - b.poly.size);
  const evident = sorted.map(({ poly }) =>
    poly.size > 1 && poly.size <= SHORT_SUM ? style.signs.of(Fraction.of(poly))?.sign : undefined,
  );
  // A sum whose sign is known is written so that it is positive. Another may take up a minus: -(a - b) is b - a.
  let flip = sorted.reduce(
    (negative, { exponent }, k) => negative !== (evident[k] === -1 && exponent % 2 !== 0),
    named.coefficient.sign() < 0,
  );
  const factors = sorted.map(({ poly, exponent }, k) => {
    const kernel = poly.size === 1 ? kernelOf(poly.variables[0]) : undefined;
    if (kernel?.name === 'exp')
      return stand(call('exp', arrange(kernel.args[0].mul(Fraction.of(exponent)), style)), 'call');
    if (kernel?.name === 'held') return stand(arrange(kernel.args[0], style), 'sum').pow(exponent);
    if (kernel) return stand(call(kernel.name, ...kernel.args.map((arg) => arrange(arg, style))), 'call').pow(exponent);
    const opposite = poly.size === 1 ? style.opposites.get(poly.variables[0]) : undefined;
    const takesMinus =
      flip && exponent % 2 !== 0 && !evident[k] && (Boolean(opposite) || poly.signCounts().negative > 0);
    flip &&= !takesMinus;
    if (poly.size === 1) return (takesMinus ? Fraction.variable(opposite!).neg() : Fraction.of(poly)).pow(exponent);
    const turn = takesMinus || evident[k] === -1;
    return stand(grouped(turn ? poly.neg() : poly, style), 'sum')
      .mul(Fraction.of(turn ? -1 : 1))
      .pow(exponent);
  });
  const order = [
    ...style.order.filter(style.isParameter),
    ...[...pieces.keys()].filter((name) => name.startsWith('sum') && isConstant(pieces.get(name)!, style)),
    ...style.order,
    ...pieces.keys(),
  ];
  return inserted(fromFraction(Fraction.product([Fraction.of(named.coefficient), ...factors]), order), pieces);
}

function isConstant(expr: Expr, style: Style): boolean {
  return nodesOf(expr).every((node) => node.kind !== 'at' && (node.kind !== 'symbol' || style.isParameter(node.name)));
}

/** Puts formulas for symbols, with no more brackets than they need. */
export function inserted(expr: Expr, pieces: ReadonlyMap<string, Expr>): Expr {
  if (expr.kind === 'symbol') return pieces.get(expr.name) ?? expr;
  const result = mapChildren(expr, (child) => inserted(child, pieces));
  return result.kind === 'sum' ? sum(result.terms) : result.kind === 'product' ? product(result.factors) : result;
}

/** The parts of a polynomial that differ in more than their parameters: highest degree first, then in the model's order. */
function byMainPart(p: Poly, style: Style): Poly[] {
  const rank = (k: number): number => style.order.indexOf(p.variables[k].replace(/@(star|0)$/, ''));
  const columns = [...p.variables.keys()]
    .filter((k) => !style.isParameter(p.variables[k]))
    .sort((a, b) => rank(a) - rank(b) || p.variables[a].length - p.variables[b].length);
  const key = ({ exponents }: Term): number[] => {
    const powers = columns.map((k) => exponents[k]);
    return [powers.reduce((a, b) => a + b, 0), ...powers];
  };
  const terms = p.terms().toSorted(
    (a, b) =>
      key(b)
        .map((power, k) => power - key(a)[k])
        .find(Boolean) ?? 0,
  );
  return [...groupBy(terms, (term) => key(term).join()).values()].map((group) => Poly.fromTerms(p.variables, group));
}

/** A sum, collected by what is not a parameter; a sum of parameters, by a common symbol where that saves some. */
function grouped(p: Poly, style: Style): Expr {
  const collected = (parts: readonly Poly[]): Expr =>
    positivesFirst(sum(parts.map((part) => opened(arrange(Fraction.of(part), style)))));
  const main = p.variables.every(style.isParameter) ? undefined : byMainPart(p, style);
  if (main && main.length <= MOST_LISTED) return collected(main);
  const terms = p.terms();
  const flat = main ? collected(main) : opened(fromFraction(Fraction.of(p), style.order));
  const uses = (x: string, k: number): number =>
    main
      ? style.isParameter(x)
        ? 0
        : main.filter((part) => part.has(x)).length
      : terms.filter(({ exponents }) => exponents[k] > 0).length;
  const counts = p.variables.map(uses);
  const common = counts.indexOf(Math.max(...counts));
  if (counts[common] < (main ? 3 : 2)) return flat;
  const halves = [true, false].map((has) => terms.filter(({ exponents }) => exponents[common] > 0 === has));
  return cheapest([flat, collected(halves.map((half) => Poly.fromTerms(p.variables, half)))], main ? 0 : MINUS);
}

/** `-(a + b)` as `-a - b`. */
export function opened(expr: Expr): Expr {
  return expr.kind === 'negation' && expr.of.kind === 'sum' ? positivesFirst(sum(expr.of.terms.map(negation))) : expr;
}

export function positivesFirst(expr: Expr): Expr {
  if (expr.kind !== 'sum') return expr;
  return sum(expr.terms.toSorted((a, b) => Number(a.kind === 'negation') - Number(b.kind === 'negation')));
}
