import { Fraction } from '../../algebra/fraction.js';
import { substitute, symbolsIn } from '../../algebra/functions.js';
import { isHeld } from '../../algebra/held.js';
import { isLinear, type Definition } from '../../analysis/formulas.js';
import { once } from '../../analysis/memo.js';
import { Namer } from '../../analysis/namer.js';
import { abbreviated } from '../../audit/corrections/abbreviate.js';
import { laidOut } from '../../audit/corrections/layout.js';
import { abbreviationsOf } from '../../audit/conditions.js';
import { starred, renaming } from '../../model/meaning.js';
import type { Model } from '../../model/model.js';
import { sym } from '../../notation/build.js';
import { mapChildren, type Expr } from '../../notation/expr.js';
import { fromFraction } from '../../notation/from-fraction.js';
import type { Scene } from '../../proof/statements/scene.js';
import { NEGATIVE, NONNEGATIVE, NONPOSITIVE, POSITIVE, ZERO, type Signs } from '../../proof/logic/signs.js';
import { tex, type Formula } from '../build.js';
import type { Maths } from '../document.js';
import type { Language } from '../language.js';
import type { Printed } from './printed.js';

/** The notation that an appendix has set up before a proof. */
export interface Preceding {
  /** These are taken. */
  readonly names: readonly string[];
  readonly eigenvalue: string;
  readonly radius: string;
  /** Names for sums of states, beside the file's own. */
  readonly totals: readonly Definition[];
  /** A rational function that is above 1 exactly when R0 is, and how it is written. */
  readonly gauge?: { readonly shown: Expr; readonly value: Fraction };
  readonly printed: Printed;
}

/** What it takes to word the evidence on one claim. */
export interface Telling {
  readonly model: Model;
  readonly scene: Scene;
  readonly language: Language;
  readonly preceding?: Preceding;
  /** A quantity of the proof in the file's symbols. The coordinates of a second point get a tilde. */
  formula(f: Fraction): Expr;
  /** The same, with the file's names for sums of states where they shorten it. */
  inTotals(f: Fraction): Expr;
}

/** Longer quantities are described, not printed. */
const MOST_TERMS = 14;
/** Factoring shows a sign best, but it is only worth trying on this many terms. */
const MOST_TO_FACTOR = 120;

/** Collecting like terms is only worth trying on this many. */
const MOST_TO_COLLECT = 24;

/** The abbreviations that add up states. */
const totalsOf = once((model: Model): Definition[] => {
  const isTotal = (f: Fraction): boolean =>
    f.variables.length > 1 && f.variables.every((x) => model.states.includes(x)) && isLinear(f, model.states);
  return abbreviationsOf(model).flatMap(([name, value]) => (isTotal(value) ? [{ name, value }] : []));
});

export function tellingOf(scene: Scene, language: Language, preceding?: Preceding): Telling {
  const { model } = scene;
  const atEndemic = renaming(model.states, starred);
  const totals = [...totalsOf(model), ...(preceding?.totals ?? [])].flatMap(({ name, value }) => [
    { name, value },
    { name: starred(name), value: value.replace(atEndemic) },
  ]);
  const order = [...model.parameters, ...model.states, ...model.definitions.keys(), ...totals.map(({ name }) => name)];
  const formula = (f: Fraction): Expr => {
    const others = symbolsIn(f).filter((name) => name.endsWith('@other'));
    const marked = others.map((name) => [name, Fraction.variable(name.replace('@other', '_tilde'))] as const);
    const plain = others.length ? substitute(f, new Map(marked)) : f;
    if (termsIn(plain) > 2 && termsIn(plain) <= MOST_TO_COLLECT) return laidOut(plain, [], order, hasMinus(plain));
    return fromFraction(plain.size <= MOST_TO_FACTOR ? plain.factored() : plain, order);
  };
  return { model, scene, language, preceding, formula, inTotals: (f) => formula(abbreviated(f, totals)) };
}

/** A formula as the file has it, but with the appendix's name for each sum of states. */
export function withTotalNames(expr: Expr, totals: readonly Definition[] = []): Expr {
  const members = expr.kind === 'sum' ? expr.terms.map((term) => (term.kind === 'symbol' ? term.name : '')) : [];
  const total = totals.find(
    ({ value: { variables } }) => variables.length === members.length && variables.every((x) => members.includes(x)),
  );
  return total ? sym(total.name) : totals.length ? mapChildren(expr, (child) => withTotalNames(child, totals)) : expr;
}

const hasMinus = (f: Fraction): boolean => f.factors.some(({ poly }) => poly.signCounts().negative > 0);

const termsIn = (f: Fraction): number =>
  f.factors.reduce(
    (total, { poly }) => total + (poly.size > 1 ? poly.size * (1 + poly.variables.filter(isHeld).length) : 0),
    0,
  );

export const isShort = (f: Fraction, most = MOST_TERMS): boolean =>
  termsIn(f) <= most || (f.size <= MOST_TO_FACTOR && termsIn(f.factored()) <= most);

const RELATIONS = new Map<Signs, Maths>([
  [POSITIVE, tex`>`],
  [NEGATIVE, tex`<`],
  [ZERO, tex`=`],
  [NONNEGATIVE, tex`\ge`],
  [NONPOSITIVE, tex`\le`],
]);

/** `quantity > 0`, or whichever relation the signs allow. */
export const signed = (quantity: Formula, signs: Signs): Maths =>
  tex`${quantity} ${RELATIONS.get(signs) ?? tex`\ne`} 0`;

/** For the names that last as long as one proof. */
export const namerOf = ({ model, preceding }: Pick<Telling, 'model' | 'preceding'>): Namer =>
  new Namer(model, preceding?.names);

export const eigenvalueLetter = (telling: Pick<Telling, 'model' | 'preceding'>): string =>
  telling.preceding?.eigenvalue ?? namerOf(telling).one(['lambda', 'z', 's', 'zeta']);
