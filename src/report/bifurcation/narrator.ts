// The evidence on the direction of a bifurcation, in words.
import type { Fraction } from '../../algebra/fraction.js';
import { determinant } from '../../algebra/matrix.js';
import type { Point } from '../../algebra/point.js';
import { coefficientName } from '../../analysis/bifurcation.js';
import { oppositeOf } from '../../audit/bifurcation.js';
import type { PartResult } from '../../audit/findings.js';
import { bifurcationParameter, Centre, minorOf, strainsOf } from '../../model/centre-manifold.js';
import { sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Argument } from '../../proof/check.js';
import { NONZERO, POSITIVE } from '../../proof/logic/signs.js';
import { series, tex, type Blocks, type Text } from '../build.js';
import { argumentProse } from '../proofs/argument.js';
import { changesAt, tellChanges } from '../proofs/changes.js';
import { signsShown } from '../proofs/cited.js';
import { printedAs, type Shown } from '../proofs/printed.js';
import { toBlocks, type Prose } from '../proofs/prose.js';
import { radiusSymbol } from '../proofs/statement.js';
import { isShort, signed, type Telling } from '../proofs/telling.js';
import { assigned, valueAt } from '../proofs/values.js';
import { BIFURCATION_PHRASES } from './phrases.js';

export function tellDirection({ part, checked }: PartResult, telling: Telling): Blocks | undefined {
  const { statement } = telling.scene.claim;
  if (part.label.kind !== 'direction' || statement.kind !== 'bifurcation' || !checked) return undefined;
  const { evidence } = checked;
  const say = BIFURCATION_PHRASES[telling.language];
  const threshold = tex`${telling.preceding ? sym(telling.preceding.radius) : radiusSymbol(telling.model)} = 1`;
  if (evidence.verdict === 'vacuous') return undefined;
  if (evidence.verdict === 'proved')
    return toBlocks([
      say.start(threshold),
      ...proofProse(checked.arguments[0], telling),
      say.hence(statement.direction),
    ]);
  const values = series(coefficientsAt(evidence.witness, telling, statement.parameter), telling.language);
  return toBlocks([say.instead(threshold, values, oppositeOf(statement.direction))]);
}

/** The goal is a list of conditions whose last is the sign of a. Only that one is told in full. */
function proofProse(argument: Argument, telling: Telling): Prose {
  const say = BIFURCATION_PHRASES[telling.language];
  const [a, b] = ['a', 'b'].map((letter) => sym(coefficientName(telling.model, letter)));
  const changes = changesAt(argument);
  const { next } = changes;
  if (next.step.rule === 'either')
    return [...tellChanges(changes, telling, false), ...proofProse(next.premises[0], telling)];
  const last = lastCondition(next);
  const cited = last && citedSigns(next, last, [a, b], telling);
  if (cited) return [say.simple, cited];
  const goal = last?.context.open(last.goal);
  // The new variables are worth printing only if a is printed in them.
  const brief = goal?.kind !== 'sign' || !isShort(goal.value);
  const decisive =
    last && goal?.kind === 'sign' ? argumentProse(last, telling, { quantity: a, brief }) : [say.border(a)];
  return [...tellChanges(changes, telling, brief), say.simple, say.also(tex`${b} \ne 0`), ...decisive];
}

/** The signs of a and b as the appendix's own formulas show them, if both are those of the certificate. */
function citedSigns(all: Argument, last: Argument, [a, b]: readonly Expr[], { language, preceding }: Telling): Text {
  const centre = preceding?.printed.centre;
  const [shown, other] = (centre && signsShown(last, [])) ?? [];
  if (!centre || !shown || other || !printedAs(shown, centre.a)) return undefined;
  const conditions = (all.premises.length ? all.premises : [all]).flatMap((one) => signsShown(one, ['each']) ?? []);
  const isPrintedB = (one: Shown): boolean =>
    one.signs === NONZERO && printedAs({ ...one, signs: POSITIVE }, centre.b) !== undefined;
  if (!conditions.some(isPrintedB)) return undefined;
  const signs = [signed(a, shown.signs), signed(b, POSITIVE)];
  return BIFURCATION_PHRASES[language].read(centre.place, series(signs, language));
}

function lastCondition(argument: Argument): Argument | undefined {
  const { step, goal, premises } = argument;
  if (goal.kind !== 'all') return undefined;
  if (step.rule === 'signs') return { ...argument, goal: goal.parts[goal.parts.length - 1] };
  return step.rule === 'each' ? premises.at(-1) : undefined;
}

/** a and b at an exact point where one strain has a simple zero eigenvalue. */
function coefficientsAt(point: Point, { model, scene }: Telling, parameter?: string): Text[] {
  const { plane } = scene.system;
  const value = (f: Fraction): Fraction => point.value(scene.at(f, scene.diseaseFreePoint()));
  const jacobian = plane.jacobian.map((row) => row.map((entry) => value(entry)));
  const strain = strainsOf(model).find(({ pivot }) =>
    point.sign(determinant(minorOf(jacobian, plane.states.indexOf(pivot)))),
  );
  if (!strain) return [];
  const centre = new Centre(model, strain, value);
  const coefficients = { a: centre.a(), b: centre.b(parameter ?? bifurcationParameter(model, strain)!) };
  return Object.entries(coefficients).flatMap(([letter, f]) => {
    const number = valueAt(point, f, scene.claim.scenario !== undefined);
    return number ? [assigned(sym(coefficientName(model, letter)), number)] : [];
  });
}
