import { Fraction } from '../algebra/fraction.js';
import { kernelOf, kernelsIn, substitute } from '../algebra/functions.js';
import { attempt } from '../algebra/limits.js';
import type { Poly } from '../algebra/poly.js';
import type { Domain, Model } from '../model/model.js';
import { systemOf } from '../model/system.js';
import { Unsupported } from '../model/unsupported.js';
import type { Chain } from '../notation/expr.js';
import { involves, valuesOf, whereDefined, type Definition } from './formulas.js';
import { once } from './memo.js';

/** `value > 0`, or `value >= 0` when it is not strict. */
export interface Inequality {
  readonly value: Fraction;
  readonly strict: boolean;
}

export interface EvidentSign {
  readonly sign: 1 | -1;
  /** False when the formula may also be zero. */
  readonly strict: boolean;
}

const WORK = 30_000;

/**
 * Signs that can be read off the coefficients, once each hypothesis has been solved for a parameter with a positive
 * slack. It tidies conditions and picks wordings; verdicts never rest on it.
 */
export class Signs {
  constructor(
    private readonly domains: ReadonlyMap<string, Domain>,
    private readonly slacks: readonly ReadonlyMap<string, Fraction>[] = [],
  ) {}

  with(symbols: readonly string[], domain: Domain): Signs {
    return new Signs(new Map([...this.domains, ...symbols.map((name) => [name, domain] as const)]), this.slacks);
  }

  /** Looks through names to what they stand for. */
  knowing(definitions: readonly Definition[]): Signs {
    const named = this.with(
      definitions.map(({ name }) => name),
      'positive',
    );
    return new Signs(named.domains, [valuesOf(definitions), ...this.slacks]);
  }

  /** A hypothesis that cannot be solved for a parameter is left unused. */
  assuming({ value, strict }: Inequality): Signs {
    const gap = this.slackened(value);
    const below = gap && this.visible(Fraction.of(gap.denominator()));
    if (!gap || !below) return this;
    const p = below.sign > 0 ? gap.numerator() : gap.numerator().neg();
    for (const x of p.variables.filter((name) => this.domains.get(name) === 'positive' && p.degree(name) === 1)) {
      const [rest, slope] = p.coefficients(x).map((part) => Fraction.of(part));
      const [a, b] = [this.visible(rest), this.visible(slope)];
      if (!a?.strict || !b?.strict || a.sign === b.sign || involves(rest, [x]) || involves(slope, [x])) continue;
      const slack = `slack@${this.slacks.length}`;
      const bound = rest
        .neg()
        .div(slope)
        .mul(Fraction.ONE.add(Fraction.variable(slack)).pow(b.sign));
      const domains = new Map([...this.domains, [slack, strict ? 'positive' : 'nonnegative'] as const]);
      return new Signs(domains, [...this.slacks, new Map([[x, bound]])]);
    }
    return this;
  }

  of(f: Fraction): EvidentSign | undefined {
    const direct = this.visible(f);
    if (direct) return direct;
    const slackened = this.slackened(f) ?? Fraction.ZERO;
    // The exponential of a positive quantity is 1 plus a positive quantity, for which its own symbol may stand.
    const growths = slackened.variables.filter(
      (name) => kernelOf(name)?.name === 'exp' && this.isPositive(kernelOf(name)!.args[0]),
    );
    const shifts = new Map(growths.map((name) => [name, Fraction.variable(name).add(Fraction.ONE)]));
    return this.visible(attempt(WORK, () => slackened.replace(shifts)) ?? slackened);
  }

  isPositive(f: Fraction): boolean {
    const evident = this.of(f);
    return evident?.sign === 1 && evident.strict;
  }

  /** Each `max` and `min` whose choice is evident is replaced by it. */
  resolved(f: Fraction): Fraction {
    return kernelsIn(f).reduce((result, name) => {
      const { name: kind, args } = kernelOf(name)!;
      const lead = kind === 'max' || kind === 'min' ? this.of(args[0].sub(args[1])) : undefined;
      return lead ? substitute(result, new Map([[name, args[lead.sign > 0 === (kind === 'max') ? 0 : 1]]])) : result;
    }, f);
  }

  /** Whether it is evident that these are never zero together. */
  excludes(members: readonly Fraction[]): boolean {
    const isNonzero = (f: Fraction | null | undefined): boolean => Boolean(f && this.of(f)?.strict);
    const givenZero = (f: Fraction, other: Fraction): boolean =>
      f.variables.some((x) => {
        const [rest, slope, higher] = f.coefficients(x) ?? [];
        if (higher || !isNonzero(slope) || involves(rest, [x]) || involves(slope, [x])) return false;
        return isNonzero(
          attempt(WORK, () => whereDefined(() => substitute(other, new Map([[x, rest.neg().div(slope)]])))),
        );
      });
    return members.some(isNonzero) || members.some((f) => members.some((other) => other !== f && givenZero(f, other)));
  }

  private slackened(f: Fraction): Fraction | undefined {
    const all = (): Fraction => this.slacks.reduce((result, slack) => substitute(result, slack), f);
    return attempt(WORK, () => whereDefined(all)) ?? undefined;
  }

  private visible(f: Fraction): EvidentSign | undefined {
    if (f.isZero()) return undefined;
    let [sign, strict] = [f.coefficient.sign() as number, true];
    for (const { poly, exponent } of f.factors) {
      const own = this.ofPoly(poly);
      if (!own && exponent % 2 !== 0) return undefined;
      if (own) sign *= own.sign ** exponent;
      strict &&= exponent < 0 || Boolean(own?.strict);
    }
    return { sign: sign > 0 ? 1 : -1, strict };
  }

  private ofPoly(p: Poly): EvidentSign | undefined {
    const { positive, negative } = p.signCounts();
    if (positive && negative) return undefined;
    const domains = p.variables.map((name) => this.domainOf(name));
    const terms = p.terms().map(({ exponents }) => exponents);
    if (terms.some((term) => term.some((power, k) => power % 2 === 1 && domains[k] === 'real'))) return undefined;
    const strict = terms.some((term) => term.every((power, k) => power === 0 || domains[k] === 'positive'));
    return { sign: positive ? 1 : -1, strict };
  }

  private domainOf(name: string): Domain {
    const kernel = kernelOf(name);
    if (!kernel) return this.domains.get(name) ?? 'real';
    if (kernel.name === 'exp') return 'positive';
    const positive = kernel.args.every((arg) => this.visible(arg)?.sign === 1 && this.visible(arg)?.strict);
    const isUnsigned = kernel.name === 'sqrt' || (kernel.name === 'held' && this.visible(kernel.args[0])?.sign === 1);
    if (isUnsigned) return positive ? 'positive' : 'nonnegative';
    return positive && kernel.name !== 'ln' ? 'positive' : 'real';
  }
}

/** The inequalities among some chains. Equalities, and links that have no exact form, are left out. */
export function inequalitiesOf(model: Model, chains: readonly Chain[]): Inequality[] {
  const system = systemOf(model);
  return chains.flatMap(({ sides, relations }) =>
    relations.flatMap((relation, k) => {
      if (relation === '=' || relation === '~') return [];
      try {
        const gap = system.scalar(sides[k]).sub(system.scalar(sides[k + 1]));
        return [{ value: relation.startsWith('>') ? gap : gap.neg(), strict: !relation.endsWith('=') }];
      } catch (error) {
        if (error instanceof Unsupported) return [];
        throw error;
      }
    }),
  );
}

export const signsOf = once((model: Model): Signs =>
  inequalitiesOf(model, model.assumptions).reduce((signs, given) => signs.assuming(given), new Signs(model.domains)),
);

/** An equivalent list with evident factors and implied members removed; null when the conditions evidently fail. */
export function simplifyConditions(given: readonly Inequality[], signs: Signs): Inequality[] | null {
  let kept = distinct(given.map((condition) => withoutEvidentFactors(condition, signs)));
  // The longest go first, since the short ones are the ones to keep.
  for (let round = 0; round < 2 && kept.length <= 12; round++) {
    for (const condition of kept.toSorted((a, b) => b.value.size - a.value.size)) {
      const others = kept.filter((other) => other !== condition).sort((a, b) => a.value.size - b.value.size);
      const views = [...others.map((other) => signs.assuming(other)), others.reduce((s, c) => s.assuming(c), signs)];
      const simpler = views.reduce(withoutEvidentFactors, withoutKnownFactors(condition, others));
      kept = distinct(kept.map((other) => (other === condition ? simpler : other)));
    }
  }
  const fails = ({ value, strict }: Inequality): boolean => {
    const evident = signs.of(value);
    return value.isZero() ? strict : evident?.sign === -1 && (evident.strict || strict);
  };
  return kept.some(fails) ? null : kept;
}

function withoutEvidentFactors({ value, strict }: Inequality, signs: Signs): Inequality {
  if (value.isZero()) return { value, strict };
  const factors = (attempt(WORK, () => value.factored()) ?? value).factors.map(({ poly, exponent }) => {
    const factor = Fraction.of(poly);
    const evident = signs.of(factor.pow(exponent));
    if (evident?.strict || (evident?.sign === 1 && !strict)) return Fraction.of(evident.sign);
    return factor.pow(exponent % 2 === 0 ? 2 : strict || exponent > 0 ? 1 : -1);
  });
  return { value: Fraction.product([Fraction.of(value.coefficient.sign()), ...factors]), strict };
}

function withoutKnownFactors(condition: Inequality, known: readonly Inequality[]): Inequality {
  const value = known.reduce((rest, other) => {
    const quotient = other.strict && !other.value.isZero() ? rest.div(other.value) : rest;
    return quotient.factors.length < rest.factors.length ? quotient : rest;
  }, condition.value);
  return { ...condition, value };
}

/** Drops repeats, and conditions that are plainly true. */
function distinct(conditions: readonly Inequality[]): Inequality[] {
  const open = conditions.filter(({ value, strict }) => (value.constantValue()?.sign() ?? -1) < (strict ? 1 : 0));
  return open.filter(
    (a, i) => !open.some((b, j) => a.value.equals(b.value) && (a.strict === b.strict ? j < i : b.strict)),
  );
}
