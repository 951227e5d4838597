// The end of a case: the equilibrium that it gives, and when that lies in the region.
import { Fraction } from '../../algebra/fraction.js';
import { isKernel, substitute } from '../../algebra/functions.js';
import { isSigned, MOST_SOLVED_STATES, type Equilibrium } from '../../analysis/equilibria.js';
import { isUninfected } from '../../analysis/linearisation.js';
import { inOwnSymbols } from '../../audit/derived-points.js';
import { diseaseFree, renaming, starred } from '../../model/meaning.js';
import { num, power, product, relate, sum, sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { equation, paragraph, ref, series, tex, tuple, type Blocks, type Text } from '../build.js';
import type { Maths } from '../document.js';
import { costOf, opened } from './arrange.js';
import {
  definitionRows,
  inequality,
  isOnlyEndemic,
  LABELS,
  LONGEST_SHOWN,
  pointName,
  spaced,
  symbols,
  type Context,
} from './context.js';
import { EQUILIBRIA } from './equilibria-phrases.js';

const SHORT_POINT = 30;
const LONGEST_TUPLE = 12;

/** `solved` are the labels of the formulas that led to it. */
export function pointBlocks(context: Context, point: Equilibrium, solved: readonly string[]): Blocks {
  const { derivation, language } = context;
  const say = EQUILIBRIA[language];
  if (point.unsolved)
    return paragraph(
      say.unsolved(symbolic(context, point), point.values.size > MOST_SOLVED_STATES && MOST_SOLVED_STATES),
    );
  if (point.root) return rootBlocks(context, point, point.root, solved);
  const formulas = [...point.values].map(([state, f]) => [state, coordinate(context, point, state, f)] as const);
  const label = LABELS.point(point.name);
  const kind = say.kind[point.kind];
  const explicit = [...point.values.values()].map((f) =>
    f.size < 4 * SHORT_POINT ? valueText(context, point, f) : undefined,
  );
  const isShort = explicit.reduce((cost, expr) => cost + (expr ? costOf(expr, 0) : Infinity), 0) <= SHORT_POINT;
  const rows = formulas.filter(
    ([state, expr]) => !point.values.get(state)!.isZero() && costOf(expr, 0) <= LONGEST_SHOWN,
  );
  const omitted = formulas.some(([, expr]) => costOf(expr, 0) > LONGEST_SHOWN);
  if (isOnlyEndemic(derivation, point) && !omitted) {
    const values = new Map([...point.values].map(([state, f]) => [state, inOwnSymbols(derivation.model, f)]));
    context.printed.point = { name: pointName(derivation, point), place: ref(label), values };
  }
  const remarks = [
    omitted && say.tooLong,
    point.free.length > 0 && say.family(series(symbols(point.free), language)),
    point.conditions.length > 0 && say.liesIn(tex`\Omega`, conditionsText(context, point) ?? say.longConditions),
  ].filter(Boolean);
  return [
    isShort && explicit.length <= LONGEST_TUPLE
      ? [
          paragraph(say.gives(kind)),
          equation(tex`${pointName(derivation, point)} = ${tuple(explicit as Expr[])}`, label),
        ]
      : [
          paragraph(say.givesWith(kind, symbolic(context, point))),
          rows.length > 0 &&
            definitionRows(
              rows.map(([state, expr]) => [marked(context, point, state), expr]),
              label,
            ),
        ],
    remarks.length > 0 && paragraph(spaced(remarks)),
  ];
}

/** R0 says nothing about a point with no infection. */
function valueText({ write }: Context, point: Equilibrium, f: Fraction): Expr {
  return opened(isUninfected(point) ? write.short(f) : write.shortest(f));
}

function renamer({ kind }: Equilibrium): (state: string) => string {
  return kind === 'dfe' ? diseaseFree : starred;
}

function marked({ write }: Context, point: Equilibrium, state: string): Expr {
  return write.plain(Fraction.variable(renamer(point)(state)));
}

/** `E* = (S*, I*, 0)`. */
function symbolic(context: Context, point: Equilibrium): Maths {
  const name = pointName(context.derivation, point);
  const entries = [...point.values].map(([state, f]) => (f.isZero() ? num(0) : marked(context, point, state)));
  return entries.length > LONGEST_TUPLE ? name : tex`${name} = ${tuple(entries)}`;
}

/** In the parameters, unless the formula in the other coordinates is much shorter. */
function coordinate(context: Context, point: Equilibrium, state: string, f: Fraction): Expr {
  const { states } = context.derivation.model;
  const step = point.steps.find((solved) => solved.kind === 'solve' && solved.unknown === state);
  const helpers = point.balance.forces.length > 0 || point.steps.some(({ kind }) => kind === 'name');
  const explicit = valueText(context, point, f);
  if (step?.kind !== 'solve' || helpers || point.free.length > 0) return explicit;
  const others = renaming(states, renamer(point));
  for (const [x, value] of point.values) if (value.isZero()) others.set(x, value);
  const relative = valueText(context, point, substitute(step.value, others));
  return costOf(relative, 0) + 4 < costOf(explicit, 0) ? relative : explicit;
}

/** Undefined when they are too long to print. */
function conditionsText(context: Context, { conditions }: Equilibrium, longest = LONGEST_SHOWN / 3): Text {
  const chains = conditions.map((condition) => inequality(context, condition));
  const long = chains.flatMap(({ sides }) => sides).reduce((cost, side) => cost + costOf(side, 0), 0) > longest;
  return long ? undefined : series(chains, context.language);
}

function rootBlocks(
  context: Context,
  point: Equilibrium,
  root: NonNullable<Equilibrium['root']>,
  solved: readonly string[],
): Blocks {
  const { derivation, language, write } = context;
  const say = EQUILIBRIA[language];
  const label = LABELS.point(point.name);
  const x = sym(root.symbol);
  const coefficients = root.equation.variables.some(isKernel) ? null : root.equation.coefficients(root.symbol);
  const signed = isSigned(derivation.compact, point.balance, root.symbol);
  const limits = point.conditions.length > 0 && conditionsText(context, point, SHORT_POINT / 2);
  const conditions = point.conditions.length > 0 && (limits ? say.meeting(limits) : say.inRegion(tex`\Omega`));
  const closing = paragraph(
    spaced([
      say.eachRoot(
        signed ? relate(x, '>', num(0)) : x,
        ref(label),
        conditions,
        say.kind[point.kind],
        symbolic(context, point),
        solved.length > 0 &&
          series(
            solved.map((one) => ref(one)),
            language,
          ),
      ),
      point.free.length > 0 && say.family(series(symbols(point.free), language)),
    ]),
  );
  if (isOnlyEndemic(derivation, point)) {
    const value = inOwnSymbols(derivation.model, root.equation);
    context.printed.equation = { place: ref(label), unknown: x, symbol: root.symbol, value };
  }
  const whole = opened(write.short(root.equation));
  if (!coefficients || costOf(whole, 0) <= SHORT_POINT / 2) {
    return [paragraph(say.leftWith), equation(relate(whole, '=', num(0)), label), closing];
  }
  const sign = Fraction.of(derivation.compact.signs.of(coefficients.at(-1)!)?.sign ?? 1);
  const nextName = write.namer.family(['c', 'q', 'p', 'C', 'A', 'B']);
  const rows = coefficients
    .map((c, degree) => ({ value: c.mul(sign), degree }))
    .filter(({ value }) => !value.isZero())
    .reverse()
    .map(({ value, degree }) => ({ name: sym(nextName()), expr: opened(write.shortest(value)), degree }));
  const shown = rows.filter(({ expr }) => costOf(expr, 0) <= LONGEST_SHOWN);
  return [
    paragraph(say.leftWith),
    equation(relate(sum(rows.map(({ name, degree }) => product([name, power(x, degree)]))), '=', num(0)), label),
    shown.length > 0 && [paragraph(say.where), definitionRows(shown.map(({ name, expr }) => [name, expr]))],
    shown.length < rows.length && paragraph(say.tooLong),
    closing,
  ];
}
