import { Fraction } from '../../algebra/fraction.js';
import { reduceRadicals } from '../../algebra/functions.js';
import { attempt } from '../../algebra/limits.js';
import type { Poly } from '../../algebra/poly.js';
import type { Derivation } from '../../analysis/derive.js';
import { whereDefined, type Definition } from '../../analysis/formulas.js';
import { Namer } from '../../analysis/namer.js';
import { diseaseFree, Meaning, starred } from '../../model/meaning.js';
import { difference, negation, num, sum } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { fromFraction } from '../../notation/from-fraction.js';
import { abbreviationsOf, asTyped, parametricValue, typedOrder, type Abbreviations } from './abbreviations.js';
import {
  arrange,
  cheapest,
  costOf,
  hidesSign,
  inserted,
  mainParts,
  opened,
  positivesFirst,
  type Style,
} from './arrange.js';
import { radiusForm, type RadiusForm } from './thresholds.js';

const WORK = 400_000;
const LONGEST = 600;
const MOST_SYMBOLS = 30;
const LONG_FORMULA = 20;
/** A factor that recurs gets a name when it has this many symbols. */
const LONG_FACTOR = 7;
const MOST_FACTORS = 3;
const LARGEST_SHOWN = 6;

const whole = (k: number): string => `threshold@r${k}`;
const excess = (k: number): string => `threshold@u${k}`;
const deficit = (k: number): string => `threshold@d${k}`;

/** Writes exact results as short formulas. Each is read back and checked equal to the result that it stands for. */
export class Shortener {
  readonly namer: Namer;
  readonly radius: RadiusForm;
  /** The names that formulas may use, the file's own included, with what they stand for. */
  readonly names: readonly (readonly [string, Expr])[];
  private readonly abbreviations: Abbreviations;
  private readonly style: Style;
  private readonly shown: ReadonlyMap<string, Expr>;
  private readonly meaning: Meaning;
  private readonly written = new Map<string, Expr | undefined>();

  constructor(derivation: Derivation) {
    const { compact, names, reproduction } = derivation;
    const { model } = compact;
    this.namer = new Namer(model, names);
    this.abbreviations = abbreviationsOf(compact, this.namer);
    this.radius = radiusForm(derivation, this.namer);
    const { sums, brackets, introduced } = this.abbreviations;
    const { thresholds, parts, name } = this.radius;
    this.shown = new Map([
      ...[...sums, ...brackets].flatMap((known) => (known.shown ? [[known.name, known.shown] as const] : [])),
      ...thresholds.flatMap(({ shown }, k) => [
        [whole(k), shown] as const,
        [excess(k), difference(shown, num(1))] as const,
        [deficit(k), sum([num(1), opened(negation(shown))])] as const,
      ]),
    ]);

    this.style = this.styleWith(derivation, []);
    const factors = this.recurringFactors(derivation);
    const original = derivation.model;
    this.names = [
      ...[...new Set([...introduced, ...sums.filter(({ shown }) => !shown)])].map(
        (known) =>
          [
            known.name,
            original.definitions.get(known.name) ?? asTyped(original, known.value) ?? this.plain(known.value),
          ] as const,
      ),
      ...factors.map(
        (known) => [known.name, original.definitions.get(known.name) ?? this.arranged(known.value)] as const,
      ),
    ];
    this.style = this.styleWith(derivation, factors);

    const asThreshold = thresholds.find(({ shown }) => shown.kind === 'symbol' && shown.name === name);
    const radius = asThreshold?.value ?? (reproduction.exists && reproduction.radius);
    const defined: Definition[] = [...introduced, ...factors, ...parts, ...(radius ? [{ name, value: radius }] : [])];
    const definitions = new Map([
      ...model.definitions,
      ...defined.map((d) => [d.name, fromFraction(d.value)] as const),
    ]);
    this.meaning = new Meaning({ ...model, definitions });
  }

  private styleWith({ compact, totals: populations }: Derivation, factors: readonly Definition[]): Style {
    const { model } = compact;
    const { totals, brackets, decays } = this.abbreviations;
    const sums = [...compact.sums, ...this.abbreviations.sums];
    const { thresholds } = this.radius;
    const nameOf = ({ name }: Definition): string => name;
    const parameters = [
      ...typedOrder(model),
      ...[...decays, ...sums, ...factors].map(nameOf),
      ...thresholds.map((_, k) => whole(k)),
    ];
    const gaps = thresholds.flatMap((_, k) => [excess(k), deficit(k)]);
    const known = new Set(parameters);
    const signed = model.states.filter((state) => model.domains.get(state) !== 'real');
    const signs = compact.signs.with([...signed.map(starred), ...signed.map(diseaseFree)], 'positive');
    return {
      order: [
        ...known,
        ...gaps,
        ...brackets.map(nameOf),
        ...[...populations, ...totals].map(({ name }) => name),
        ...model.states,
      ],
      sums,
      totals,
      wholes: [...factors, ...brackets],
      opposites: new Map(thresholds.map((_, k) => [excess(k), deficit(k)])),
      signs: signs.knowing(totals),
      isParameter: (symbol) => known.has(symbol),
    };
  }

  /** Long positive factors that the equilibria and the next-generation matrix share, such as the determinant of V. */
  private recurringFactors({ model, compact, equilibria, reproduction }: Derivation): Definition[] {
    const formulas = [
      ...(reproduction.exists
        ? [
            reproduction.radius ?? Fraction.ONE,
            ...(reproduction.inverse.length <= LARGEST_SHOWN ? reproduction.inverse.flat() : []),
          ]
        : []),
      ...equilibria.points.flatMap(({ values }) => [...values.values()]),
    ].filter((f) => f.size <= LONGEST);
    const polys = formulas.flatMap((f) => attempt(WORK, () => f.factored().factors.map(({ poly }) => poly)) ?? []);
    const isLong = (p: Poly): boolean =>
      p.size > 2 &&
      p.variables.every(this.style.isParameter) &&
      polys.filter((other) => other.equals(p)).length > 1 &&
      compact.signs.of(Fraction.of(p)) !== undefined &&
      (attempt(WORK, () => costOf(this.arranged(Fraction.of(p)), 0)) ?? 0) >= LONG_FACTOR;
    const nextName = this.namer.family(['D', 'K', 'M', 'G']);
    return polys
      .filter((p, k) => polys.findIndex((other) => other.equals(p)) === k && isLong(p))
      .slice(0, MOST_FACTORS)
      .map((p) => {
        const value = Fraction.of(p).mul(Fraction.of(compact.signs.of(Fraction.of(p))!.sign));
        const own = [...model.definitions.keys()].find((name) => parametricValue(model, name)?.equals(value));
        return { name: own ?? nextName(), value };
      });
  }

  /** With no rewriting. */
  plain(f: Fraction): Expr {
    return fromFraction(f, this.style.order);
  }

  /** With named sums. */
  short(f: Fraction): Expr {
    return this.checked('short', f, () => this.arranged(this.withDecays(f))) ?? this.plain(f);
  }

  /** Also in terms of R0, where that is shorter or shows a sign. */
  shortest(f: Fraction): Expr {
    const given = this.withDecays(f);
    const rewrite = (): Expr => {
      const parts = mainParts(given, this.style).map((part) => opened(this.inThresholds(part)));
      const together =
        parts.length > 1 && f.size > LONG_FORMULA ? arrange(given, this.style) : this.inThresholds(given);
      return inserted(parts.length > 1 ? cheapest([together, positivesFirst(sum(parts))], 1) : together, this.shown);
    };
    return (this.radius.thresholds.length > 0 && this.checked('shortest', f, rewrite)) || this.short(f);
  }

  /** With R0 in place of one parameter, whatever the length. */
  inRadius(f: Fraction): Expr[] {
    const forms = attempt(WORK, () =>
      this.radius.thresholds.flatMap((_, k) => this.withThreshold(this.withDecays(f), k)),
    );
    return (forms ?? []).flatMap((form, k) => this.checked(`radius ${k}`, f, () => this.arranged(form)) ?? []);
  }

  private inThresholds(f: Fraction): Expr {
    const plain = arrange(f, this.style);
    if (f.size > LONG_FORMULA && !hidesSign(plain)) return plain;
    // A visible sign is worth a longer formula, but not one of twice the length.
    const worth = hidesSign(plain) && !this.style.signs.of(f) ? 4 + 0.6 * costOf(plain, 0) : 0;
    const cost = (expr: Expr): number => costOf(expr, 0) + (hidesSign(expr) ? Math.max(worth, 2.5) : 0);
    return this.radius.thresholds
      .flatMap((_, k) => this.withThreshold(f, k))
      .map((form) => arrange(form, this.style))
      .reduce((a, b) => (cost(b) + (a === plain && hidesSign(b) ? 0.2 * cost(a) : 0.5) < cost(a) ? b : a), plain);
  }

  /** A sum, either term by term or as one fraction. */
  terms(parts: readonly Fraction[]): Expr {
    const separate = positivesFirst(sum(parts.map((part) => opened(this.short(part)))));
    return parts.length > 1 && parts.length <= LARGEST_SHOWN
      ? cheapest([separate, opened(this.short(Fraction.sum(parts)))], 0)
      : separate;
  }

  /** With the sums that the appendix has named spelled out again. */
  spelled(expr: Expr): Expr {
    return this.names.reduceRight((result, name) => inserted(result, new Map([name])), expr);
  }

  /** What a printed formula stands for. */
  valueOf(expr: Expr): Fraction {
    return this.meaning.scalar(expr);
  }

  /** The sign of a printed symbol or short formula, where the model's assumptions make it evident and never zero. */
  signOf(expr: Expr): 1 | -1 | undefined {
    const evident = attempt(WORK, () => this.style.signs.of(this.valueOf(expr)));
    return evident?.strict ? evident.sign : undefined;
  }

  private arranged(f: Fraction): Expr {
    return inserted(arrange(f, this.style), this.shown);
  }

  /** Undefined when there is nothing to shorten, the work runs out, or the formula does not read back as `f`. */
  private checked(kind: string, f: Fraction, rewrite: () => Expr): Expr | undefined {
    const isWide = f.factors.some(({ poly }) => poly.variables.length > MOST_SYMBOLS);
    if (f.size > LONGEST || isWide || f.constantValue()) return undefined;
    const key = `${kind} ${f.toString()}`;
    const readBack = (): Expr | undefined => {
      const expr = rewrite();
      const [read, exact] = [expr, this.plain(f)].map((formula) => this.meaning.scalar(formula));
      return reduceRadicals(read.sub(exact)).isZero() ? expr : undefined;
    };
    if (!this.written.has(key)) this.written.set(key, attempt(WORK, readBack));
    return this.written.get(key);
  }

  private withDecays(f: Fraction): Fraction {
    const decays = this.abbreviations.decays.map(
      ({ name, value }) => [value.variables[0], Fraction.variable(name).inv()] as const,
    );
    return f.replace(new Map(decays));
  }

  /** The factor that changes sign at the threshold, as R0 - 1; or the threshold in place of one of its parameters. */
  private withThreshold(f: Fraction, k: number): Fraction[] {
    const value = this.withDecays(this.radius.thresholds[k].value);
    const gap = value.sub(Fraction.ONE).factored();
    const turning = gap.factors.filter(({ poly, exponent }) => exponent === 1 && poly.signCounts().negative > 0);
    const power = f.factored().factors.find(({ poly }) => turning.some((factor) => factor.poly.equals(poly)))?.exponent;
    const byFactor = power ? [f.mul(Fraction.variable(excess(k)).div(gap).pow(power))] : [];

    // Laying out a form is costly, and one that neither shrinks nor loses its minus signs will not be chosen.
    const isPromising = (form: Fraction): boolean =>
      form.size <= f.size + 2 || (form.size <= 4 * f.size + 8 && minusShare(form) < 0.5 * minusShare(f));
    const isPivot = (x: string): boolean => f.has(x) && value.coefficients(x)?.length === 2;
    const proportional = (x: string): number => Number(!value.div(Fraction.variable(x)).has(x));
    const pivots = this.style.order.filter(isPivot).sort((a, b) => proportional(b) - proportional(a));
    const byParameter = pivots.slice(0, f.size > LONG_FORMULA ? 1 : 2).flatMap((x) => {
      const [rest, slope] = value.coefficients(x)!;
      return [Fraction.variable(whole(k)), Fraction.variable(excess(k)).add(Fraction.ONE)].flatMap((target) => {
        const form = whereDefined(() => f.replace(new Map([[x, target.sub(rest).div(slope)]])));
        return form && isPromising(form) ? [tidied(form, k)] : [];
      });
    });
    return [...byFactor, ...byParameter];
  }
}

/** The share of the terms whose sign is the less common one in their factor. */
function minusShare(f: Fraction): number {
  return f.factors.reduce((count, { poly }) => count + Math.min(...Object.values(poly.signCounts())), 0) / f.size;
}

/** `R0 - 1` and `1 + (R0 - 1)`, as factors, become one symbol each. */
function tidied(f: Fraction, k: number): Fraction {
  const [r, u] = [whole(k), excess(k)].map((name) => Fraction.variable(name));
  const factored = f.factored();
  const factors = factored.factors.map(({ poly, exponent }) => {
    const factor = Fraction.of(poly);
    return (factor.equals(r.sub(Fraction.ONE)) ? u : factor.equals(u.add(Fraction.ONE)) ? r : factor).pow(exponent);
  });
  return Fraction.product([Fraction.of(factored.coefficient), ...factors]);
}
