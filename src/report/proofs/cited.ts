// A certificate whose quantities the appendix has printed already is told by citing them, as a thesis would.
import { Fraction } from '../../algebra/fraction.js';
import { starred } from '../../model/meaning.js';
import type { Property } from '../../model/model.js';
import type { Argument } from '../../proof/check.js';
import { another } from '../../proof/statements/scene.js';
import { series, tex, text, type Text } from '../build.js';
import { phrases } from '../language.js';
import { changesAt } from './changes.js';
import { areEqualIn, printedAs, type Printed, type Shown } from './printed.js';
import type { Prose } from './prose.js';
import { shownBy } from './quantities.js';
import type { Telling } from './telling.js';

const PHRASES = phrases(
  {
    take: (point: Text, place: Text, hypotheses: Text) =>
      text`Every right-hand side vanishes at the point ${point} of ${place}, which lies in the region with every coordinate positive${hypotheses && text` when ${hypotheses}`}.`,
    only: (point: Text, place: Text) =>
      text`With every state positive, the equilibrium equations have no solution but the point ${point} of ${place}.`,
    notPositive: (hypotheses: Text) =>
      text`That point cannot lie in the region with every coordinate positive${hypotheses && text` when ${hypotheses}`}.`,
    polynomial: (point: Text, place: Text, hypotheses: Text) =>
      text`The characteristic polynomial at ${point} is ${place}. The coordinates of ${point} are positive${hypotheses && text` and ${hypotheses}`}, so`,
    linear: 'each linear factor has a negative root',
    signs: (signs: Text) => text`the formulas there show term by term that ${signs}`,
    criterion: (isQuartic: boolean) =>
      `By the Routh–Hurwitz criterion${isQuartic ? ', in the form of Liénard and Chipart,' : ''} all eigenvalues have negative real part.`,
  },
  {
    take: (point, place, hypotheses) =>
      text`Semua ruas kanan bernilai nol di titik ${point} pada ${place}, yang terletak di daerah solusi dengan semua koordinat positif${hypotheses && text` apabila ${hypotheses}`}.`,
    only: (point, place) =>
      text`Bila semua variabel positif, persamaan kesetimbangan tidak mempunyai penyelesaian selain titik ${point} pada ${place}.`,
    notPositive: (hypotheses) =>
      text`Titik itu tidak mungkin terletak di daerah solusi dengan semua koordinat positif${hypotheses && text` apabila ${hypotheses}`}.`,
    polynomial: (point, place, hypotheses) =>
      text`Polinomial karakteristik di ${point} adalah ${place}. Koordinat ${point} positif${hypotheses && text` dan ${hypotheses}`}, sehingga`,
    linear: 'akar setiap faktor linearnya negatif',
    signs: (signs) => text`dari suku-suku pada rumus di sana tampak bahwa ${signs}`,
    criterion: (isQuartic) =>
      `Menurut kriteria Routh–Hurwitz${isQuartic ? ' dalam bentuk Liénard–Chipart' : ''}, semua nilai eigennya mempunyai bagian real negatif.`,
  },
);

type Point = NonNullable<Printed['point']>;

/** Undefined unless the certificate's own point, or its own coefficients, are the printed ones. */
export function citedProse(property: Property, argument: Argument, telling: Telling): Prose | undefined {
  const { language, preceding, scene } = telling;
  if (scene.claim.at?.kind !== 'endemic' || scene.claim.iff) return undefined;
  const { point, polynomial } = preceding?.printed ?? {};
  const say = PHRASES[language];
  const hypotheses = scene.claim.hypotheses.length > 0 && series(scene.claim.hypotheses, language);
  if (property === 'locally-stable') return polynomial && stabilityProse(argument, polynomial, hypotheses, telling);
  if (!point) return undefined;
  if (property === 'exists' && takes(argument, point)) return [say.take(point.name, point.place, hypotheses)];
  if (property === 'unique' && solvesTo(argument, point, [starred, another]))
    return [say.only(point.name, point.place)];
  if (property === 'absent' && solvesTo(argument, point, [starred]))
    return [say.only(point.name, point.place), say.notPositive(hypotheses)];
  return undefined;
}

function takes(argument: Argument, point: Point): boolean {
  const { step, premises, context, goal } = changesAt(argument).next;
  if (step.rule === 'lemma') return takes(premises[1], point);
  if (step.rule !== 'point' || goal.kind !== 'exists') return false;
  return [...point.values].every(([state, value]) => {
    const term = step.terms[goal.variables.indexOf(another(state))];
    return term && areEqualIn(context, term, value);
  });
}

/** The certificate eliminates every coordinate, and so arrives at the point. */
function solvesTo(argument: Argument, point: Point, namings: readonly ((state: string) => string)[]): boolean {
  const { context } = changesAt(argument).next;
  return [...point.values].every(([state, value]) =>
    namings.every(
      (named) => context.eliminated.has(named(state)) && areEqualIn(context, Fraction.variable(named(state)), value),
    ),
  );
}

/** The signs that end a certificate, each where it was accepted. Undefined if it takes cases or other rules. */
export function signsShown(argument: Argument, passing: readonly string[]): Shown[] | undefined {
  const { next } = changesAt(argument);
  const { step, premises, context } = next;
  if (context.facts.contradictory) return undefined;
  if (step.rule === 'signs') return shownBy(next).map((one) => ({ ...one, context }));
  const goal = step.rule === 'sum' && context.open(next.goal);
  if (goal && goal.kind === 'sign') return [{ ...goal, context }];
  const each = passing.includes(step.rule) ? premises.map((one) => signsShown(one, passing)) : [undefined];
  return each.every((one) => one !== undefined) ? each.flat() : undefined;
}

function stabilityProse(
  argument: Argument,
  { point, place, quantities }: NonNullable<Printed['polynomial']>,
  hypotheses: Text,
  { language }: Telling,
): Prose | undefined {
  const say = PHRASES[language];
  const criterion = (signsShown(argument, ['each', 'routh-hurwitz']) ?? []).flatMap((one) =>
    one.role && 'degree' in one.role ? [{ degree: one.role.degree, printed: printedAs(one, quantities) }] : [],
  );
  if (!criterion.length || !criterion.every(({ printed }) => printed)) return undefined;
  const has = (degree: number): boolean => criterion.some((one) => one.degree === degree);
  const signs = criterion.flatMap(({ printed }) => (printed?.name ? [tex`${printed.name} > 0`] : []));
  const findings = [has(1) && say.linear, signs.length > 0 && say.signs(series(signs, language))];
  return [
    [say.polynomial(point, place, hypotheses), ' ', series(findings.filter(Boolean), language), '.'],
    signs.length > 0 && say.criterion(has(4)),
  ];
}
