import { Fraction } from '../algebra/fraction.js';
import { Poly } from '../algebra/poly.js';
import { reproductionOf } from '../analysis/reproduction.js';
import type { Model } from '../model/model.js';
import { systemOf } from '../model/system.js';
import { num, relate, sym } from '../notation/build.js';
import type { Chain, Expr } from '../notation/expr.js';
import { fromFraction } from '../notation/from-fraction.js';
import { toPlain } from '../notation/print-plain.js';
import { Unsupported } from '../model/unsupported.js';
import { tentatively } from '../search/inspect.js';
import { laidOut } from './corrections/layout.js';
import { decide } from './decide.js';
import { inOwnSymbols } from './derived-points.js';

const FEW_TERMS = 3;

const orderOf = ({ parameters, states }: Model): string[] => [...parameters, ...states];

export const formulaOf = (model: Model, f: Fraction): Expr => fromFraction(f, orderOf(model));

/** The value of each abbreviation that is a plain scalar. */
export function abbreviationsOf(model: Model): [name: string, value: Fraction][] {
  return [...model.definitions.keys()].flatMap((name) => {
    try {
      return tentatively((): [string, Fraction][] => [[name, systemOf(model).scalar(sym(name))]]) ?? [];
    } catch (error) {
      if (error instanceof Unsupported) return [];
      throw error;
    }
  });
}

/** `poly > 0` as an author would put it: through an abbreviation, or with the negative terms on the other side. */
export function inequalityOf(model: Model, poly: Poly, strict = true): Chain {
  const [above, below] = strict ? (['>', '<'] as const) : (['>=', '<='] as const);
  for (const [name, value] of abbreviationsOf(model)) {
    const ratio = value.size <= 4 * poly.size + 4 ? value.div(Fraction.of(poly)).constantValue() : null;
    if (ratio && !ratio.isZero()) return relate(sym(name), ratio.sign() > 0 ? above : below, num(0));
  }
  const [gains, losses] = [1n, -1n].map((unit) => {
    const terms = poly.terms().filter(({ coefficient }) => coefficient * unit > 0n);
    const side = Fraction.of(Poly.fromTerms(poly.variables, terms).scale(unit));
    return terms.length > FEW_TERMS ? laidOut(side, [], orderOf(model)) : formulaOf(model, side.factored());
  });
  const flip = gains.kind === 'number' && toPlain(losses) !== toPlain(gains);
  return flip ? relate(losses, below, gains) : relate(gains, above, losses);
}

const thresholds = new WeakMap<Model, Expr | undefined>();

/** What theorems compare with 1: R0, or the file's own R0 once it is proved to be a threshold, or the radius's formula. */
export function thresholdOf(model: Model): Expr | undefined {
  if (!thresholds.has(model)) thresholds.set(model, findThreshold(model));
  return thresholds.get(model);
}

function findThreshold(model: Model): Expr | undefined {
  const reproduction = reproductionOf(model);
  if (!reproduction.exists && reproduction.reason !== 'too-large') return undefined;
  if (model.radiusName) return sym(model.radiusName);
  const own = [...model.definitions.keys()].find((name) => /^R_?0$/.test(name));
  const claim = own && ({ id: own, statement: { kind: 'r0', formula: sym(own) }, hypotheses: [], from: [] } as const);
  if (claim && decide(model, claim, { depth: 'glance' }).verdict === 'proved') return sym(own);
  const closed = reproduction.exists && !reproduction.conditions.length && reproduction.radius;
  return closed ? formulaOf(model, inOwnSymbols(model, closed)) : undefined;
}
