// A proof that two equilibria coincide, told up to the equation that forces it.
import { Fraction } from '../../algebra/fraction.js';
import { attempt } from '../../algebra/limits.js';
import { sym } from '../../notation/build.js';
import type { Argument } from '../../proof/check.js';
import { NEGATIVE, POSITIVE } from '../../proof/logic/signs.js';
import { another } from '../../proof/statements/scene.js';
import { tentatively } from '../../search/inspect.js';
import { tex, text, type Text } from '../build.js';
import { phrases } from '../language.js';
import { argumentProse } from './argument.js';
import { changesAt, tellChanges } from './changes.js';
import { ending, type Prose } from './prose.js';
import { termCount } from './quantities.js';
import { isShort, namerOf, signed, type Telling } from './telling.js';

const PHRASES = phrases(
  {
    two: 'Take two such equilibria, and mark the second with a tilde.',
    becomes: (state: Text, equation: Text) => text`The equation of ${state} at the second point becomes ${equation},`,
    where: 'where',
    terms: (name: Text, count: number, sign: Text) =>
      text`where the numerator of ${name} has ${count} terms, all of one sign, so ${sign}.`,
    factors: (sign: Text) => text`where the signs of the factors give ${sign}.`,
    hence: (equality: Text) => text`Hence ${equality}, and the other coordinates then agree as well.`,
    outright: `Once the factors that cannot vanish are divided out, the equations fix one coordinate after another. So there is at most one such equilibrium.`,
    same: 'The two points then coincide.',
  },
  {
    two: 'Ambil dua titik kesetimbangan seperti itu, dan tandai yang kedua dengan tilde.',
    becomes: (state, equation) => text`Persamaan ${state} di titik kedua menjadi ${equation},`,
    where: 'dengan',
    terms: (name, count, sign) =>
      text`dengan pembilang ${name} terdiri atas ${count} suku yang semuanya bertanda sama, sehingga ${sign}.`,
    factors: (sign) => text`dengan ${sign} menurut tanda faktor-faktornya.`,
    hence: (equality) => text`Jadi ${equality}, dan koordinat lainnya pun sama.`,
    outright: `Setelah faktor yang tidak mungkin nol dihilangkan, persamaan-persamaannya menentukan koordinat demi koordinat. Jadi titik kesetimbangan seperti itu paling banyak satu.`,
    same: 'Kedua titik itu lalu berimpit.',
  },
);

const WORK = 2_000_000;
/** More substitutions than this are named without their formulas. */
const MOST_SPELLED = 6;

export function uniquenessProse(argument: Argument, telling: Telling): Prose {
  const say = PHRASES[telling.language];
  if (solvesOutright(argument, telling)) return [say.outright];
  const forced = attempt(WORK, () => tentatively(() => forcedProse(argument, telling)));
  return [say.two, ...(forced ?? [...argumentProse(argument, telling, { brief: true }), say.same])];
}

/** The certificate eliminates the coordinates of both points, and no equation for a parameter is needed. */
function solvesOutright(argument: Argument, { scene }: Telling): boolean {
  const { substitutions, next } = changesAt(argument);
  const solved = substitutions.flatMap(({ variable, slack }) => (slack ? [] : [variable]));
  const coordinates = scene.unknowns.flatMap((name) => [name, another(name.split('@')[0])]);
  return (
    next.step.rule === 'signs' &&
    !next.context.facts.contradictory &&
    coordinates.every((name) => solved.includes(name)) &&
    solved.every((name) => name.includes('@'))
  );
}

/** Undefined unless substitutions alone leave an equation that is a gap between the points times a known sign. */
function forcedProse(argument: Argument, telling: Telling): Prose | undefined {
  const { scene, language, formula, inTotals } = telling;
  const say = PHRASES[language];
  const gapOf = (state: string): Fraction => Fraction.variable(another(state)).sub(scene.point.get(state)!);
  const closed = ({ step, premises }: Argument): string | undefined => {
    const state = step.rule === 'solve' ? step.variable.split('@')[0] : '';
    return scene.point.has(state) && premises[0].context.rewrite(gapOf(state)).isZero() ? state : undefined;
  };
  const changes = changesAt(argument, (one) => closed(one) !== undefined);
  const state = closed(changes.next);
  if (!state || changesAt(changes.next).next.step.rule !== 'signs') return undefined;
  const { context } = changes.next;
  const gap = context.rewrite(gapOf(state));
  if (gap.isZero()) return undefined;
  const solved = changes.substitutions.filter(({ variable, slack }) => !slack && !variable.endsWith('@0'));
  for (const [k, rate] of scene.system.field.entries()) {
    const rest = context.rewrite(scene.at(rate, scene.anotherPoint())).div(gap);
    const signs = context.signs(rest);
    if (signs !== POSITIVE && signs !== NEGATIVE) continue;
    const factor = signs === POSITIVE ? rest : rest.neg();
    const name = sym(namerOf(telling).one(['P', 'Q', 'G', 'W', 'Phi']));
    const [second, first] = [Fraction.variable(another(state)), scene.point.get(state)!].map(formula);
    const equation = say.becomes(sym(scene.model.states[k]), tex`(${second} - ${first}) ${name} = 0`);
    const [count, positive] = [termCount(factor), signed(name, POSITIVE)];
    return [
      ...tellChanges(changes, telling, solved.length > MOST_SPELLED),
      ...(isShort(factor)
        ? ending([equation, ' ', say.where], [signed(tex`${name} = ${inTotals(factor)}`, POSITIVE)], language)
        : [equation, count ? say.terms(name, count, positive) : say.factors(positive)]),
      say.hence(tex`${second} = ${first}`),
    ];
  }
  return undefined;
}
