// The invariance of a set, face by face.
import { Fraction } from '../../algebra/fraction.js';
import { isKernel, substitute } from '../../algebra/functions.js';
import { exactValue } from '../../audit/corrections/sample.js';
import type { PartResult } from '../../audit/findings.js';
import { difference, num, rate } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Argument } from '../../proof/check.js';
import { sign } from '../../proof/logic/proposition.js';
import type { Part } from '../../proof/statements/part.js';
import { NONNEGATIVE, NONPOSITIVE } from '../../proof/logic/signs.js';
import { tentatively } from '../../search/inspect.js';
import { emphasis, tex, text, type Text } from '../build.js';
import type { Maths } from '../document.js';
import { phrases } from '../language.js';
import { argumentProse } from './argument.js';
import { changesAt, withoutSlacks } from './changes.js';
import { displayed, type Prose } from './prose.js';
import { isShort, signed, withTotalNames, type Telling } from './telling.js';

const PHRASES = phrases(
  {
    boundary: (isRest: boolean) =>
      text`On ${isRest ? 'the rest of the' : 'the'} boundary the field does not point outwards, since`,
    earlier: (theorem: Text) => text`Theorem ${theorem} covers the boundary of the region.`,
    face: (face: Text) => text`Where ${face}.`,
    throughout: 'Throughout the set,',
    vanishes: (face: Text) => text`The right side is zero where ${face}, so the field does not point outwards there.`,
    nagumo: 'The right-hand sides are locally Lipschitz, so the set is invariant by Nagumo’s theorem.',
  },
  {
    boundary: (isRest) => text`Pada batas${isRest ? ' selebihnya' : 'nya'} medan vektor tidak mengarah ke luar, sebab`,
    earlier: (theorem) => text`Batas daerah solusi telah ditinjau pada Teorema ${theorem}.`,
    face: (face) => text`Pada ${face}.`,
    throughout: 'Di seluruh himpunan itu berlaku',
    vanishes: (face) => text`Ruas kanannya nol pada ${face}, sehingga di sana medan vektor tidak mengarah ke luar.`,
    nagumo: 'Ruas kanan bersifat Lipschitz lokal, sehingga himpunan itu invarian menurut teorema Nagumo.',
  },
);

/** A face as the file writes it. On it `quantity` equals `bound`, which is an upper one if `isUpper`. */
interface Face {
  readonly quantity: Expr;
  readonly bound: Expr;
  readonly isUpper: boolean;
}

/** Faces that an earlier theorem has dealt with, and the reference to it. */
export interface KnownFaces {
  readonly limits: readonly Fraction[];
  readonly theorem: Text;
}

export const limitsOf = (parts: readonly PartResult[]): Fraction[] =>
  parts.flatMap(({ part: { label } }) => (label.kind === 'face' ? [label.limit] : []));

/** The face on which `limit`, which is positive inside the set, is zero. */
export function faceOf(limit: Fraction, { model, scene, formula }: Telling): Face {
  const { statement } = scene.claim;
  const moves = (f: Fraction): boolean => model.states.some((state) => f.has(state));
  for (const { sides } of [...(statement.kind === 'invariant' ? statement.set : []), ...model.region]) {
    for (const [k, right] of sides.slice(1).entries()) {
      const [a, b] = [sides[k], right].map((side) => exactValue(scene, side));
      if (!a || !b || !(a.sub(b).equals(limit) || b.sub(a).equals(limit))) continue;
      const isUpper = b.sub(a).equals(limit);
      if (!moves(b)) return { quantity: sides[k], bound: right, isUpper };
      if (!moves(a)) return { quantity: right, bound: sides[k], isUpper: !isUpper };
      const [larger, smaller] = isUpper ? [right, sides[k]] : [sides[k], right];
      return { quantity: difference(larger, smaller), bound: num(0), isUpper: false };
    }
  }
  return { quantity: formula(limit), bound: num(0), isUpper: false };
}

/** The step after the face's equation has been solved, before any new variable hides the parameters. */
const onFace = (argument: Argument): Argument =>
  argument.step.rule === 'solve' ? onFace(argument.premises[0]) : argument;

/** The inward rate once the face's equation is used. Undefined if only the proof's new variables show its sign. */
function rateOnFace(argument: Argument, sides: NonNullable<Part['sides']>): Fraction | undefined {
  const solved = onFace(argument);
  const changes = changesAt(solved);
  if (changes.substitutions.every(({ slack }) => slack)) return sides(solved.context.rewrite)[0];
  const [value] = sides(changes.next.context.rewrite);
  return withoutSlacks(changes, [sign(value, NONNEGATIVE)])?.restore(value);
}

/** The m of a proof that first shows the inward rate plus m times the distance to the face to be non-negative. */
function decayIn({ step, goal }: Argument, limit: Fraction): Fraction | undefined {
  const decay = step.rule === 'lemma' && goal.kind === 'sign' ? step.value.sub(goal.value).div(limit) : undefined;
  return decay?.size === 1 ? decay : undefined;
}

/** One line for each face whose rate has an evident sign; any other face gets its proof. */
export function invarianceProse(faces: readonly PartResult[], telling: Telling, known?: KnownFaces): Prose {
  const say = PHRASES[telling.language];
  const rows: Maths[] = [];
  const rest: Prose[] = [];
  const level: Fraction[] = [];
  for (const { part, checked } of faces) {
    const { label, sides } = part;
    const argument = checked?.arguments[0];
    if (label.kind !== 'face' || !argument || !sides || known?.limits.some((one) => one.equals(label.limit))) continue;
    // An equality is two faces, and a rate of zero settles both.
    if (level.some((one) => one.equals(label.limit.neg()))) continue;
    const { isUpper, ...written } = faceOf(label.limit, telling);
    const [quantity, bound] = [written.quantity, written.bound].map((x) =>
      withTotalNames(x, telling.preceding?.totals),
    );
    const face = tex`${quantity} = ${bound}`;
    const decay = isUpper && decayIn(argument, label.limit);
    if (decay) {
      const growth = tex`${rate(quantity)} \le ${telling.formula(decay)} \left(${difference(bound, quantity)}\right)`;
      rest.push([say.throughout, displayed([growth]), say.vanishes(face)]);
      continue;
    }
    const inward = rateOnFace(argument, sides);
    const subject = { quantity: isUpper ? tex`-${rate(quantity)}` : rate(quantity) };
    const inFull = (): Prose => [emphasis(say.face(face)), ...argumentProse(argument, telling, subject)];
    if (!inward) {
      rest.push(inFull());
      continue;
    }
    // The rule of signs needs no substitution to see that a term with a vanishing state is zero. A reader does.
    const [state] = label.limit.variables;
    const zeroed = label.limit.equals(Fraction.variable(state)) && new Map([[state, Fraction.ZERO]]);
    const isMultiple = !inward.div(label.limit).variables.some((x) => telling.model.states.includes(x) || isKernel(x));
    const value = isMultiple ? Fraction.ZERO : (zeroed && tentatively(() => substitute(inward, zeroed))) || inward;
    if (changesAt(argument).next.step.rule === 'signs' && isShort(value)) {
      const speed = tex`${rate(quantity)}\Big|_{${face}} = ${telling.inTotals(isUpper ? value.neg() : value)}`;
      if (value.isZero()) level.push(label.limit);
      rows.push(value.isZero() ? speed : signed(speed, isUpper ? NONPOSITIVE : NONNEGATIVE));
    } else rest.push(inFull());
  }
  return [
    known && say.earlier(known.theorem),
    ...(rows.length ? [say.boundary(known !== undefined), displayed(rows)] : []),
    ...rest.flat(),
    say.nagumo,
  ];
}
