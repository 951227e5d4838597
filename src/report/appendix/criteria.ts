// The Routh-Hurwitz conditions on the factors of a characteristic polynomial.
import { Fraction } from '../../algebra/fraction.js';
import { substitute } from '../../algebra/functions.js';
import { hurwitzMatrix, hurwitzMinors } from '../../algebra/hurwitz.js';
import { attempt } from '../../algebra/limits.js';
import { mapMatrix, type CharacteristicFactor } from '../../algebra/matrix.js';
import { valuesOf, whereDefined, type Definition } from '../../analysis/formulas.js';
import type { Linearisation } from '../../analysis/linearisation.js';
import { routhTable } from '../../analysis/routh.js';
import { matrix, num, relate } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { commas, equation, equations, paragraph, ref, series, tex, type Blocks, type Text } from '../build.js';
import type { Maths } from '../document.js';
import { cheapest, costOf, hidesSign, opened } from './arrange.js';
import { LONGEST_SHOWN, spaced, type Context } from './context.js';
import { LINEARISATION } from './linearisation-phrases.js';
import { routhBlocks } from './routh.js';
import { visibleSign } from './visible.js';

export interface NamedFactor extends CharacteristicFactor {
  /** From degree 2: the coefficients after the first, by name. Numbers get no name. */
  readonly named: readonly Definition[];
  /** The coefficients with those names. */
  readonly symbols: readonly Fraction[];
}

const HIGHEST_TABULATED = 4;
const HIGHEST_SHOWN = 8;
const WORK = 20_000;

export function withNames({ write }: Context, factor: CharacteristicFactor): NamedFactor {
  const { coefficients } = factor;
  const isPlain = (f: Fraction): boolean => f.constantValue() !== null || f.equals(Fraction.variable(f.variables[0]));
  if (coefficients.length < 3 || coefficients.every(isPlain)) return { ...factor, named: [], symbols: coefficients };
  const nextName = write.namer.family(['a', 'b', 'c', 'A', 'B', 'C', 'e', 'l', 'p', 'P']);
  const all = coefficients.slice(1).map((value) => ({ name: nextName(), value }));
  return {
    ...factor,
    named: all.filter(({ value }) => !value.constantValue()),
    symbols: [Fraction.ONE, ...all.map(({ name, value }) => (value.constantValue() ? value : Fraction.variable(name)))],
  };
}

export function quadraticsText({ language, write }: Context, factors: readonly NamedFactor[]): Text {
  const quadratics = factors.filter(({ symbols }) => symbols.length === 3);
  const conditions = quadratics
    .flatMap(({ symbols }) => symbols.slice(1))
    .filter((c) => c.constantValue()?.sign() !== 1)
    .map((c) => relate(write.plain(c), '>', num(0)));
  return conditions.length > 0 && LINEARISATION[language].quadratic(series(conditions, language), quadratics.length);
}

/** The Hurwitz determinant of the last order but one, if it is short enough to print. */
export function decisiveMinor(context: Context, factor: NamedFactor, linear: Linearisation): Expr | undefined {
  const degree = factor.symbols.length - 1;
  if (degree < 3 || degree > HIGHEST_TABULATED || factor.named.length === 0) return undefined;
  const { write } = context;
  const { root, free, unsolved } = linear.equilibrium;
  const minor = attempt(WORK, () => substitute(hurwitzMinors(factor.symbols)[degree - 2], valuesOf(factor.named)));
  if (!minor || minor.size > LONGEST_SHOWN / 2) return undefined;
  const fits = (form: Expr): boolean => costOf(form, 0) <= LONGEST_SHOWN / (hidesSign(form) ? 8 : 3);
  const isEvident = (form: Expr): boolean =>
    costOf(form, 0) <= LONGEST_SHOWN / 3 && visibleSign(context, form, entriesOf(context, linear)) === 1;
  const written = opened(write.short(minor));
  if (isEvident(written)) return written;
  // A coefficient in R0 - 1 cancels against the others only when they too are in the parameters.
  const inParameters = (): Fraction =>
    substitute(substitute(minor, valuesOf(linear.entries)), valuesOf(linear.coordinates));
  const explicit = !root && !unsolved && free.length === 0 && attempt(WORK, () => whereDefined(inParameters));
  const others =
    explicit && explicit.size <= LONGEST_SHOWN / 4 ? [write.short(explicit), ...write.inRadius(explicit)] : [];
  const evident = others.map(opened).filter(isEvident);
  return evident.length > 0 ? cheapest(evident, 0) : fits(written) ? written : undefined;
}

export const entriesOf = ({ write }: Context, { entries }: Linearisation): Map<string, Expr> =>
  new Map(entries.map(({ name, value }) => [name, write.short(value)]));

export const delta = (k: number): Maths => tex`\Delta_{${num(k)}}`;

/** `told` holds the shapes of polynomial whose criterion and Routh table have been printed. */
export function criterionBlocks(
  context: Context,
  factor: NamedFactor,
  decisive: Expr | undefined,
  point: Maths,
  told: Set<string>,
): Blocks {
  const { language, write } = context;
  const say = LINEARISATION[language];
  const { symbols } = factor;
  const degree = symbols.length - 1;
  if (degree < 3 || degree > HIGHEST_SHOWN) return [];
  const criterion = told.size === 0 ? say.criterion : say.criterionAgain;
  const shape = symbols.map((c) => c.constantValue() ?? '').join();
  const isNew = !told.has(shape);
  told.add(shape);
  const whole = tex`\mathbf{H} = ${matrix(mapMatrix(hurwitzMatrix(symbols), (f) => write.plain(f)))}`;
  if (degree > HIGHEST_TABULATED) return [paragraph(say.hurwitzMatrix(degree)), equation(whole), paragraph(criterion)];

  const minors = hurwitzMinors(symbols);
  const rows = minors.map((minor, k) =>
    k === degree - 1 && !symbols[degree].constantValue()
      ? tex`${delta(degree)} = ${write.plain(symbols[degree])}${delta(k)}`
      : tex`${delta(k + 1)} = ${write.plain(minor)}`,
  );
  const label = `routh-${told.size}`;
  return [
    paragraph(say.hurwitz(degree)),
    equations(
      degree === 3 ? [commas([whole, ...rows])] : [commas([whole, ...rows.slice(0, 2)]), commas(rows.slice(2))],
    ),
    decisive && [paragraph(say.writtenOut), equation(tex`${delta(degree - 1)} = ${decisive}`)],
    paragraph(spaced([criterion, isNew && say.routh(ref(label))])),
    isNew && routhBlocks(context, routhTable(symbols), point, label),
  ];
}
