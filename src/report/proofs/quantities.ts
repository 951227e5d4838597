// The end of a proof: quantities whose sign can be read off their terms.
import type { Fraction } from '../../algebra/fraction.js';
import { at, num, power, product, sum, sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Argument } from '../../proof/check.js';
import type { Proposition, Role, SignProposition } from '../../proof/logic/proposition.js';
import { NEGATIVE, NONNEGATIVE, NONZERO, POSITIVE, ZERO, opposite } from '../../proof/logic/signs.js';
import { series, tex, text, type Formula, type Text } from '../build.js';
import type { Maths } from '../document.js';
import { phrases } from '../language.js';
import { ending, type Prose } from './prose.js';
import { eigenvalueLetter, isShort, namerOf, signed, type Telling } from './telling.js';

const PHRASES = phrases(
  {
    eigenvalues: (matrix: Text, many: boolean) =>
      text`${matrix ? text`The matrix ${matrix}` : 'It'} has the eigenvalue${many && 's'}`,
    factor: (matrix: Text, factor: Text) =>
      text`${matrix ? text`The characteristic polynomial of ${matrix}` : 'Its characteristic polynomial'} has the factor ${factor}`,
    with: ', with',
    hurwitz: text`Here ${tex`\Delta_k`} is the Hurwitz determinant of order ${tex`k`}.`,
    minors: 'The leading principal minors are',
    coordinates: 'The coordinates are',
    then: 'We have',
    positive: 'The factors of each coordinate then show that it has the sign required.',
    vanish: 'Every right-hand side vanishes there.',
    identity: 'The two sides are then the same fraction.',
    evident: 'The conclusion can then be read off the signs of the terms.',
    oneSign: (names: Text, counts: Text, many: boolean, signs: Text) =>
      text`The numerator${many && 's'} of ${names} ${many ? 'have' : 'has'} ${counts} terms, all of one sign, so ${signs}.`,
    factors: (signs: Text) => text`The signs of the factors give ${signs}.`,
    nameless: (count: number, terms: number) =>
      text`The remaining ${count > 1 ? text`${count} conditions follow` : 'condition follows'} from the signs of ${terms} terms.`,
  },
  {
    eigenvalues: (matrix) => text`${matrix ? text`Matriks ${matrix}` : 'Blok itu'} mempunyai nilai eigen`,
    factor: (matrix, factor) => text`Polinomial karakteristik ${matrix || 'blok itu'} mempunyai faktor ${factor}`,
    with: ', dengan',
    hurwitz: text`Di sini ${tex`\Delta_k`} adalah determinan Hurwitz berorde ${tex`k`}.`,
    minors: 'Minor-minor utamanya adalah',
    coordinates: 'Koordinatnya adalah',
    then: 'Diperoleh',
    positive: 'Faktor-faktor setiap koordinat lalu menunjukkan bahwa tandanya seperti yang disyaratkan.',
    vanish: 'Semua ruas kanan bernilai nol di titik itu.',
    identity: 'Kedua ruas lalu menjadi pecahan yang sama.',
    evident: 'Kesimpulannya lalu terbaca dari tanda suku-sukunya.',
    oneSign: (names, counts, many, signs) =>
      text`Pembilang ${names} ${many && 'berturut-turut '}mempunyai ${counts} suku yang semuanya bertanda sama, sehingga ${signs}.`,
    factors: (signs) => text`Dari tanda faktor-faktornya diperoleh ${signs}.`,
    nameless: (count, terms) =>
      text`${count > 1 ? count : 'Satu'} syarat lainnya berlaku menurut tanda ${terms} sukunya.`,
  },
);

/** What the goal of a step is about. */
export interface Subject {
  /** The matrix whose eigenvalues are in question. Absent for a block that has just been named in words. */
  readonly matrix?: Maths;
  /** The quantity whose sign is claimed. */
  readonly quantity?: Formula;
  /** No formula is to be shown. */
  readonly brief?: boolean;
  /** Takes the new variables of the proof out of a quantity again. */
  readonly restore?: (f: Fraction) => Fraction;
}

/** The signs that a `signs` step reads off. */
export function shownBy({ context, goal }: Argument): SignProposition[] {
  const collect = (one: Proposition): SignProposition[] => {
    const opened = context.open(one);
    if (opened.kind === 'all') return opened.parts.flatMap(collect);
    if (opened.kind === 'any') {
      // As in the checker, the later alternatives are never formed: they may be far too large.
      const shown = opened.parts.find((part) => context.shows(part));
      return shown ? collect(shown) : [];
    }
    return opened.kind === 'sign' ? [opened] : [];
  };
  return collect(goal);
}

const coefficientOf = (telling: Telling, index: number): Expr =>
  sym(`${namerOf(telling).family(['a', 'c', 'b', 'q', 'p', 'C', 'P', 'h'])().split('_')[0]}_${index}`);

export function nameOf(role: Role | undefined, telling: Telling): Formula | undefined {
  if (!role) return undefined;
  if ('state' in role) return role.name === 'coordinate' ? at(role.state, 'endemic') : undefined;
  if (role.name === 'coefficient') return coefficientOf(telling, role.index);
  if (role.name === 'minor') return tex`\mathcal{M}_{${role.index}}`;
  return role.name === 'hurwitz' ? tex`\Delta_{${role.index}}` : tex`\mathcal{D}_{${role.index}}`;
}

export function factorOf(degree: number, telling: Telling): Expr {
  const variable = sym(eigenvalueLetter(telling));
  const lower = Array.from({ length: degree }, (_, k) =>
    product([coefficientOf(telling, k + 1), power(variable, degree - k - 1)]),
  );
  return sum([power(variable, degree), ...lower]);
}

/** The second Hurwitz determinant is short enough to spell out. */
function definitionOf({ role }: SignProposition, telling: Telling): Formula | undefined {
  if (role?.name !== 'hurwitz' || role.index !== 2) return nameOf(role, telling);
  const [first, second, third] = [1, 2, 3].map((index) => coefficientOf(telling, index));
  return tex`${first} ${second} - ${third}`;
}

const degreeOf = ({ role }: SignProposition): number =>
  role && 'degree' in role && role.name !== 'minor' ? role.degree : 0;

/** The quantities of each factor of degree two or more. Their coefficients come in order. */
function byFactor(quantities: readonly SignProposition[]): SignProposition[][] {
  const groups: SignProposition[][] = [];
  for (const one of quantities.filter((quantity) => degreeOf(quantity) > 1)) {
    const group = groups.at(-1);
    const repeats = group?.some(({ role }) => JSON.stringify(role) === JSON.stringify(one.role));
    if (group && !repeats && degreeOf(group[0]) === degreeOf(one)) group.push(one);
    else groups.push([one]);
  }
  return groups;
}

/** Numerator factors that are evidently of one sign, and all their terms together. */
export function termCount(value: Fraction): number | undefined {
  const sums = value.factors.filter(({ poly, exponent }) => exponent > 0 && poly.size > 1).map(({ poly }) => poly);
  const isOneSigned = sums.every((poly) => Object.values(poly.signCounts()).includes(0));
  return isOneSigned ? value.numerator().size : undefined;
}

function tellGroup(
  opening: Text,
  closed: Text,
  group: readonly SignProposition[],
  telling: Telling,
  subject: Subject,
): Prose {
  const { language, inTotals } = telling;
  const say = PHRASES[language];
  const name = (one: SignProposition): Formula | undefined =>
    one.role ? definitionOf(one, telling) : group.length === 1 ? subject.quantity : undefined;
  const short = subject.brief ? [] : group.filter(({ value }) => isShort(value));
  const rows = short.map((one) => {
    const [label, value] = [name(one), inTotals(one.value)];
    if (label && one.value.isZero()) return tex`${label} = 0`;
    return signed(label ? tex`${label} = ${value}` : value, one.signs);
  });
  const long = group
    .filter((one) => !short.includes(one))
    .map((one) => ({ ...one, label: name(one), terms: termCount(one.value) }));
  const counted = long.filter(({ label, terms }) => label && terms && terms > 1);
  const factored = long.filter((one) => one.label && !counted.includes(one));
  const nameless = long.filter(({ label }) => !label);
  const signs = (list: typeof long): Text =>
    series(
      list.map(({ label, signs }) => signed(label as Formula, signs)),
      language,
    );
  return [
    ...(rows.length ? ending(opening, rows, language) : [closed]),
    counted.length > 0 &&
      say.oneSign(
        series(
          counted.map(({ label }) => label),
          language,
        ),
        series(
          counted.map(({ terms }) => terms),
          language,
        ),
        counted.length > 1,
        signs(counted),
      ),
    factored.length > 0 && say.factors(signs(factored)),
    nameless.length > 0 &&
      say.nameless(
        nameless.length,
        nameless.reduce((total, { value }) => total + value.numerator().size, 0),
      ),
  ];
}

function tellEigenvalues(linear: readonly SignProposition[], telling: Telling, subject: Subject): Prose {
  const say = PHRASES[telling.language];
  const letter = sym(eigenvalueLetter(telling));
  const shown = linear.filter(({ value }) => isShort(value));
  const rows = shown.map(({ value, signs }, k) =>
    signed(
      tex`${letter}${shown.length > 1 ? tex`_{${num(k + 1)}}` : tex``} = ${telling.formula(value.neg())}`,
      opposite(signs),
    ),
  );
  const long = linear.filter((one) => !shown.includes(one));
  return [
    ...(rows.length ? ending(say.eigenvalues(subject.matrix, rows.length > 1), rows, telling.language) : []),
    ...long.flatMap((one) =>
      tellGroup(false, [say.factor(subject.matrix, factorOf(1, telling)), '.'], [one], telling, subject),
    ),
  ];
}

/** `leaves` end in the rule of signs, in one context. */
export function tellSigns(leaves: readonly Argument[], telling: Telling, subject: Subject): Prose {
  const say = PHRASES[telling.language];
  const quantities = leaves
    .flatMap(shownBy)
    .map((one) => ({ ...one, value: subject.restore?.(one.value) ?? one.value }));
  const withRole = (name: Role['name']): SignProposition[] => quantities.filter(({ role }) => role?.name === name);
  const [minors, coordinates] = [withRole('minor'), withRole('coordinate')];
  // Conditions of smoothness, and the entries of an M-matrix, are evident and would bury the rest.
  const isRoutine = ({ value, signs }: SignProposition): boolean =>
    quantities.length > 1 &&
    (signs === NONZERO || Boolean(value.constantValue()) || (minors.length > 0 && signs === NONNEGATIVE));
  const plain = quantities.filter((one) => !one.role && !isRoutine(one));
  const inequalities = plain.filter(({ signs }) => signs & (POSITIVE | NEGATIVE));
  const told = [
    ...tellEigenvalues(
      quantities.filter((one) => degreeOf(one) === 1),
      telling,
      subject,
    ),
    ...byFactor(quantities).flatMap((group) => {
      const opening = say.factor(subject.matrix, factorOf(degreeOf(group[0]), telling));
      return tellGroup([opening, say.with], [opening, '.'], group, telling, subject);
    }),
    ...(quantities.some(({ role }) => role?.name === 'hurwitz' && role.index > 2) ? [say.hurwitz] : []),
    ...(minors.length ? tellGroup(say.minors, false, minors, telling, subject) : []),
    ...(coordinates.length
      ? subject.brief
        ? [say.positive]
        : tellGroup(say.coordinates, false, coordinates, telling, subject)
      : []),
    ...(withRole('equation').length ? [say.vanish] : []),
    ...(inequalities.length ? tellGroup(say.then, false, inequalities, telling, subject) : []),
  ];
  if (told.length) return told;
  return [subject.quantity && (quantities.every(({ signs }) => signs === ZERO) ? say.identity : say.evident)];
}
