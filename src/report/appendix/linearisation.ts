import { Fraction } from '../../algebra/fraction.js';
import { differentiate } from '../../algebra/functions.js';
import { mapMatrix } from '../../algebra/matrix.js';
import { clearestForm, transverseEigenvalues } from '../../analysis/clearest.js';
import { flowsOf, involves } from '../../analysis/formulas.js';
import { isUninfected, type Linearisation } from '../../analysis/linearisation.js';
import { matrix, power, product, sum, sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { blocks, equation, paragraph, ref, section, series, tex, tuple, type Blocks, type Text } from '../build.js';
import type { Block, Maths } from '../document.js';
import type { Quantity } from '../proofs/printed.js';
import { costOf, opened } from './arrange.js';
import {
  definitionRows,
  eigenvalueName,
  isOnlyEndemic,
  LABELS,
  LONGEST_SHOWN,
  matrixName,
  pointName,
  spaced,
  symbols,
  type Context,
} from './context.js';
import {
  criterionBlocks,
  decisiveMinor,
  delta,
  entriesOf,
  quadraticsText,
  withNames,
  type NamedFactor,
} from './criteria.js';
import { LINEARISATION } from './linearisation-phrases.js';
import { quantityOf } from './visible.js';

const LARGEST_SHOWN = 10;
/** Competing species have an equilibrium for every set of survivors. */
const MOST_BOUNDARY_POINTS = 8;

export function linearisationBlocks(context: Context): Block[] {
  const { derivation, language } = context;
  const say = LINEARISATION[language];
  const { states } = derivation.model;
  if (states.length > LARGEST_SHOWN) return [paragraph(say.tooLarge)];
  const told = new Set<string>();
  const omitted = derivation.linearisations
    .filter(({ equilibrium }) => equilibrium.kind === 'boundary')
    .slice(MOST_BOUNDARY_POINTS);
  const shown = derivation.linearisations.filter((formal) => !omitted.includes(formal));
  const points = shown.map((formal) => {
    const linear = withEntryNames(context, clearestForm(derivation, formal));
    return section(say.title(pointName(derivation, linear.equilibrium)), pointBlocks(context, linear, told));
  });
  return blocks([
    paragraph(say.general(ref(LABELS.system), tuple(symbols(states)))),
    equation(tex`${matrixName(context, 'J')} = ${generalJacobian(context)}`, LABELS.jacobian),
    omitted.length > 0 && paragraph(say.tooMany(MOST_BOUNDARY_POINTS)),
    points,
  ]);
}

function withEntryNames({ write }: Context, linear: Linearisation): Linearisation {
  const nextName = write.namer.family(['h', 'g', 'w', 'y', 'z', 'H', 'G']);
  const entries = linear.entries.map(({ value }) => ({ name: nextName(), value }));
  const names = new Map(linear.entries.map(({ name }, k) => [name, Fraction.variable(entries[k].name)]));
  const rename = (f: Fraction): Fraction => f.replace(names);
  return {
    ...linear,
    entries,
    matrix: linear.matrix && mapMatrix(linear.matrix, rename),
    factors:
      linear.factors && linear.factors.map((factor) => ({ ...factor, coefficients: factor.coefficients.map(rename) })),
  };
}

/** Each entry term by term, as one would differentiate by hand. */
function generalJacobian({ derivation, write }: Context): Expr {
  const { model } = derivation.compact;
  const entry = (flows: readonly Fraction[], state: string): Expr => {
    const slopes = flows.map((flow) => differentiate(flow, state));
    const varying = slopes.filter((slope) => involves(slope, model.states));
    const constant = Fraction.sum(slopes.filter((slope) => !varying.includes(slope)));
    return write.terms([...varying, constant].filter((slope) => !slope.isZero()));
  };
  return matrix(flowsOf(model).map((flows) => model.states.map((state) => entry(flows, state))));
}

function pointBlocks(context: Context, linear: Linearisation, told: Set<string>): Blocks {
  const { derivation, language, write } = context;
  const say = LINEARISATION[language];
  const { equilibrium, entries } = linear;
  const name = pointName(derivation, equilibrium);
  if (!linear.matrix) return paragraph(say.noDerivative);
  const show = (f: Fraction): Expr => opened(isUninfected(equilibrium) ? write.short(f) : write.shortest(f));
  const substituting = linear.coordinates.length > 0 && !equilibrium.unsolved ? say.at : say.plainAt;
  const shown = [
    entries.length > 0 && [
      paragraph(say.entries),
      definitionRows(entries.map((entry) => [sym(entry.name), write.short(entry.value)])),
    ],
    paragraph(substituting(name, ref(LABELS.jacobian))),
    equation(
      tex`${matrixName(context, 'J')}(${name}) = ${matrix(mapMatrix(linear.matrix, show))}`,
      `jacobian-${equilibrium.name}`,
    ),
  ];
  if (!linear.factors) return [shown, paragraph(say.notExpanded)];
  const factors = linear.factors.map((factor) => withNames(context, factor));
  const minors = factors.map((factor) => decisiveMinor(context, factor, linear));
  if (isOnlyEndemic(derivation, equilibrium)) {
    const quantities = factors.flatMap((factor, k) => criterionQuantities(context, linear, factor, minors[k]));
    context.printed.polynomial = { point: name, place: ref(LABELS.polynomial(equilibrium.name)), quantities };
  }
  return [
    shown,
    polynomialBlocks(context, linear, factors, name),
    factors.map((factor, k) => criterionBlocks(context, factor, minors[k], name, told)),
  ];
}

/** The coefficients of a factor and its decisive minor, as far as they are printed. */
function criterionQuantities(
  context: Context,
  linear: Linearisation,
  { coefficients, symbols: names }: NamedFactor,
  minor: Expr | undefined,
): Quantity[] {
  const { write } = context;
  const [entries, degree] = [entriesOf(context, linear), coefficients.length - 1];
  const printed = coefficients.slice(1).flatMap((value, k) => {
    const form = opened(write.shortest(value));
    const name = degree > 1 && !value.constantValue() ? write.plain(names[k + 1]) : undefined;
    return costOf(form, 0) <= LONGEST_SHOWN ? [quantityOf(context, form, entries, name)] : [];
  });
  return minor ? [...printed, quantityOf(context, minor, entries, delta(degree - 1))] : printed;
}

function polynomialBlocks(
  context: Context,
  linear: Linearisation,
  factors: readonly NamedFactor[],
  name: Maths,
): Blocks {
  const { derivation, language, write } = context;
  const say = LINEARISATION[language];
  const x = sym(eigenvalueName(context));
  const show = (f: Fraction): Expr => opened(write.shortest(f));
  const polynomial = ({ symbols: coefficients, multiplicity }: NamedFactor): Expr =>
    power(sum(coefficients.map((c, k) => product([show(c), power(x, coefficients.length - 1 - k)]))), multiplicity);
  const rows = factors.flatMap(({ named }) => named).map((c) => [sym(c.name), show(c.value)] as const);
  const shown = rows.filter(([, expr]) => costOf(expr, 0) <= LONGEST_SHOWN);
  const omitted = rows.filter((row) => !shown.includes(row)).map(([symbol]) => symbol);
  const split = factors.filter(({ coefficients }) => coefficients.length === 2);
  const values = split.map(({ coefficients, multiplicity }): Text => {
    const value = show(coefficients[1].neg());
    return multiplicity > 1 ? say.repeated(value, multiplicity) : value;
  });
  const remarks = [
    omitted.length > 0 && say.tooLong(series(omitted, language), omitted.length),
    split.length > 0 && say.eigenvalues(series(values, language), split.length, split.length === factors.length),
    ...transverseEigenvalues(derivation.compact, linear).map((value) => say.transverse(show(value))),
    quadraticsText(context, factors),
  ].filter(Boolean);
  return [
    paragraph(say.polynomial),
    equation(
      tex`\det(${x}\mathbf{I} - ${matrixName(context, 'J')}(${name})) = ${product(factors.map(polynomial))}`,
      LABELS.polynomial(linear.equilibrium.name),
    ),
    shown.length > 0 && [paragraph(say.where), definitionRows(shown)],
    remarks.length > 0 && paragraph(spaced(remarks)),
  ];
}
