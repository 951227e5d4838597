import { Fraction } from '../../algebra/fraction.js';
import { num, product, sum } from '../../notation/build.js';
import { casesOf } from '../../proof/rules/algebraic.js';
import type { Argument } from '../../proof/check.js';
import type { Proposition, SignProposition } from '../../proof/logic/proposition.js';
import { ANY, NEGATIVE, NONNEGATIVE, ZERO } from '../../proof/logic/signs.js';
import type { Step } from '../../proof/step.js';
import { blockList, emphasis, series, tex, type Formula, type Text } from '../build.js';
import type { Block } from '../document.js';
import { changesAt, tellChanges, withoutIdle, withoutSlacks } from './changes.js';
import { tellContradiction } from './contradiction.js';
import { isEquationOf } from './printed.js';
import { displayed, ending, fitsInline, set, toBlocks, type Prose } from './prose.js';
import { factorOf, nameOf, shownBy, tellSigns, type Subject } from './quantities.js';
import { RULE_PHRASES } from './rule-phrases.js';
import { radiusSymbol } from './statement.js';
import { isShort, signed, type Telling } from './telling.js';

/** Beyond these, cases are counted rather than told. */
const MOST = { depth: 2, cases: 6, stepsInFull: 40 };

const stepsIn = ({ premises }: Argument): number => premises.reduce((total, one) => total + stepsIn(one), 1);
const casesIn = ({ premises }: Argument): number =>
  premises.reduce((total, one) => total + casesIn(one), premises.length ? 0 : 1);

/** Equal for two proofs that take the same steps. */
export const stepsOf = ({ step, premises }: Argument): string =>
  `${Object.values(step).join()}(${premises.map(stepsOf).join()})`;

/** The quantities whose signs end a proof, if nothing else happens on the way to them. */
function finalQuantities(argument: Argument): SignProposition[] | undefined {
  const { step, premises, context } = argument;
  if (context.facts.contradictory) return undefined;
  if (step.rule === 'signs') return shownBy(argument);
  if (!['each', 'either', 'blocks', 'routh-hurwitz', 'm-matrix', 'next-generation'].includes(step.rule))
    return undefined;
  const each = premises.map(finalQuantities);
  return each.every((one) => one !== undefined) ? each.flat() : undefined;
}

/** A checked proof in words. */
export function tellArgument(argument: Argument, telling: Telling, subject: Partial<Subject> = {}): Block[] {
  return toBlocks(argumentProse(argument, telling, subject));
}

export function argumentProse(argument: Argument, telling: Telling, subject: Partial<Subject> = {}): Prose {
  return new Narration(telling, { matrix: tex`J`, ...subject }, 0).tell(argument);
}

class Narration {
  private readonly say;

  constructor(
    private readonly telling: Telling,
    private readonly subject: Subject,
    private readonly depth: number,
  ) {
    this.say = RULE_PHRASES[telling.language];
  }

  tell(argument: Argument): Prose {
    const changes = changesAt(argument);
    const { next } = changes;
    const isEmpty = next.context.facts.contradictory;
    const final = finalQuantities(next);
    const plain = final && withoutSlacks(changes, final);
    const needed = plain?.changes ?? (final ? withoutIdle(changes, final) : changes);
    const inner = plain ? this.about({ restore: plain.restore }) : this;
    return [
      ...tellChanges(needed, this.telling, this.subject.brief ?? false),
      ...(isEmpty ? [tellContradiction(changes, this.telling)] : inner.step(next, next.step)),
    ];
  }

  private step(argument: Argument, step: Step): Prose {
    const { say, telling } = this;
    const [first, second] = argument.premises;
    const shown = (f: Fraction): Formula => telling.formula(argument.context.rewrite(f));
    const short = (...values: Fraction[]): boolean =>
      !this.subject.brief && values.every((f) => isShort(argument.context.rewrite(f)));
    switch (step.rule) {
      case 'signs':
        return tellSigns([argument], telling, this.subject);
      case 'either':
        return this.tell(first);
      case 'each':
        return this.conjunction(argument);
      case 'split':
        return this.cases(argument, (k) =>
          short(step.value) ? signed(shown(step.value), casesOf(argument.context, step)[k]) : k + 1,
        );
      case 'unfold':
        return this.cases(argument, (k) => this.alternative(argument, step.index, k) ?? k + 1);
      case 'contradiction':
        return [say.suppose(this.goalOf(argument, true) ?? say.opposite), ...this.tell(first)];
      case 'lemma': {
        const lemma = short(step.value) && step.signs !== ZERO && signed(shown(step.value), step.signs);
        return [say.lemma(lemma), ...this.tell(second)];
      }
      case 'sum':
        return this.sum(argument, step);
      case 'am-gm': {
        const total = step.weights.reduce((a, b) => a + b);
        const left = sum(step.terms.map((term, k) => product([num(step.weights[k]), telling.formula(term)])));
        const inequality =
          short(...step.terms, step.mean) && tex`${left} \ge ${product([num(total), telling.formula(step.mean)])}`;
        return [say.means(inequality), ...this.tell(first)];
      }
      case 'monotone':
        return [
          say.increasing(step.name, short(step.left, step.right) && [shown(step.left), shown(step.right)]),
          ...this.tell(first),
        ];
      case 'square': {
        const [root, other] = [step.left, step.right].map((f) => short(f) && shown(f));
        const side = (k: number): Text => (other ? signed(other, k ? NEGATIVE : NONNEGATIVE) : k + 1);
        return [say.square(root, other), ...(second ? this.cases(argument, side) : this.tell(first))];
      }
      case 'tangent':
        return [
          say.tangent(tex`\ln x \le x - 1`, short(step.value) && tex`x = ${shown(step.value)}`),
          ...this.tell(first),
        ];
      case 'intermediate-value': {
        const root = shown(Fraction.variable(step.name));
        const range = tex`${shown(step.lower)} < ${root} < ${step.upper ? shown(step.upper) : tex`\infty`}`;
        const printed = telling.preceding?.printed.equation;
        if (printed && isEquationOf(printed, step))
          return [say.intermediateIn(printed.place, tex`${root} = ${printed.unknown}`, range), ...this.tell(second)];
        const equation = short(step.value) ? [say.namely, displayed([tex`${shown(step.value)} = 0`])] : [];
        return [say.intermediate(root, range), ...equation, ...this.tell(second)];
      }
      case 'point':
        return this.point(argument, step.terms);
      case 'evaluate':
        return [step.value ? say.atRoots(short(step.value) && shown(step.value)) : say.numbers];
      case 'bounds':
        return [say.intervals(shown(Fraction.variable(step.variable)), step.terms.length + 1)];
      default:
        return argument.goal.kind === 'spectrum' ? this.spectral(argument, argument.goal) : this.counted(argument);
    }
  }

  private spectral(argument: Argument, { property, matrix }: Proposition & { kind: 'spectrum' }): Prose {
    const { say } = this;
    const { step, premises } = argument;
    const inner = this.isOfOpposite(matrix) ? this.about({ matrix: tex`-J` }) : this;
    const name = inner.subject.matrix ?? say.block;
    if (step.rule === 'blocks') return [say.blocks(name), ...inner.tell(premises[0])];
    if (step.rule === 'm-matrix') return [say.metzler(name), ...inner.tell(premises[0]), say.mMatrix];
    if (step.rule === 'next-generation') {
      const radius = tex`${radiusSymbol(this.telling.model)} ${premises.length ? tex`<` : tex`>`} 1`;
      const rest = premises.filter(({ goal }) => goal.kind === 'spectrum' && goal.matrix.length > 0);
      return [
        say.nextGeneration(radius, premises.length > 0),
        rest.length > 0 && say.otherBlock,
        ...rest.flatMap((one) => this.about({ matrix: undefined }).tell(one)),
      ];
    }
    const { goal } = premises[0];
    const parts = goal.kind === 'all' || goal.kind === 'any' ? goal.parts : [goal];
    const isLinear = parts.every(
      (part) => part.kind === 'sign' && part.role && 'degree' in part.role && part.role.degree === 1,
    );
    return [...inner.tell(premises[0]), !isLinear && say.criterion[property]];
  }

  /** A saddle or a node is shown through the Jacobian and its negative. */
  private isOfOpposite(matrix: readonly (readonly Fraction[])[]): boolean {
    const { scene } = this.telling;
    const { statement } = scene.claim;
    if (statement.kind !== 'is' || !statement.properties.some((word) => ['saddle', 'node', 'focus'].includes(word)))
      return false;
    const jacobian = scene.matrixAt(scene.system.plane.jacobian);
    return (
      jacobian.length === matrix.length &&
      jacobian.every((row, i) => row.every((entry, j) => entry.neg().equals(matrix[i][j])))
    );
  }

  private conjunction(argument: Argument): Prose {
    const evident = argument.premises.filter(({ step }) => step.rule === 'signs');
    const others = argument.premises.filter((one) => !evident.includes(one));
    const inner = this.about({ quantity: undefined });
    const opening = evident.length ? tellSigns(evident, this.telling, inner.subject) : [];
    if (others.length <= 1) return [...opening, ...others.flatMap((one) => inner.tell(one))];
    const [first, ...rest] = others;
    const goals = others.map((one) => this.goalOf(one));
    if (goals.every(Boolean) && rest.every((one) => stepsOf(one) === stepsOf(first)))
      return [...opening, ...inner.tell(first), this.say.likewise(series(goals.slice(1), this.telling.language))];
    const heading = (k: number): Text => this.say.toShow(goals[k] ?? this.say.condition(k + 1));
    return [...opening, ...inner.branches({ ...argument, premises: others }, heading)];
  }

  /** What sets one alternative of a hypothesis apart, such as a <= b for min(a, b), if that is short. */
  private alternative({ context }: Argument, index: number, k: number): Text {
    const hypothesis = context.pending[index];
    const part = hypothesis.kind === 'any' ? hypothesis.parts[k] : undefined;
    const inequalities = (part?.kind === 'all' ? part.parts : part ? [part] : []).flatMap((one) =>
      one.kind === 'sign' && one.signs !== ZERO ? [one] : [],
    );
    if (!inequalities.length || !inequalities.every(({ value }) => isShort(value, 4))) return undefined;
    return series(
      inequalities.map(({ value, signs }) => signed(this.telling.inTotals(value), signs)),
      this.telling.language,
    );
  }

  private cases(argument: Argument, name: (index: number) => Text): Prose {
    return this.branches(argument, (k) => this.say.case(name(k)));
  }

  private branches(argument: Argument, heading: (index: number) => Text): Prose {
    const { premises } = argument;
    if (this.depth >= MOST.depth || premises.length > MOST.cases) return this.counted(argument);
    const brief = this.subject.brief || stepsIn(argument) > MOST.stepsInFull;
    // A list of cases that are each only counted says no more than the count.
    if (brief && premises.every((one) => casesIn(one) > MOST.cases)) return this.counted(argument);
    const inner = new Narration(this.telling, { ...this.subject, brief }, this.depth + (brief ? MOST.depth : 1));
    return [set(blockList(premises.map((one, k) => toBlocks([emphasis(heading(k)), ...inner.tell(one)]))))];
  }

  private counted(argument: Argument): Prose {
    return [this.say.counted(casesIn(argument), stepsIn(argument))];
  }

  /** The goal, or its opposite, if it is a sign that can be written in a few symbols. */
  private goalOf({ context, goal, premises, step }: Argument, opposite = false): Text {
    // Forming a determinant before the proof's substitutions would cost more than the proof did.
    if (goal.kind !== 'sign' && (goal.kind !== 'deferred' || (premises.length > 0 && step.rule !== 'contradiction')))
      return undefined;
    const opened = context.open(goal);
    if (opened.kind !== 'sign') return undefined;
    const { role, value, signs } = opened;
    const name =
      nameOf(role, this.telling) ??
      this.subject.quantity ??
      (isShort(value, 6) ? this.telling.formula(value) : undefined);
    const inequality = name && signed(name, opposite ? ANY & ~signs : signs);
    const isOfFactor = inequality && !opposite && role && 'degree' in role && role.name !== 'minor';
    return isOfFactor ? this.say.ofFactor(inequality, factorOf(role.degree, this.telling)) : inequality;
  }

  private sum(argument: Argument, { multiplier, terms }: Step & { rule: 'sum' }): Prose {
    const { context, goal } = argument;
    const opened = context.open(goal);
    if (opened.kind !== 'sign') return this.counted(argument);
    const { formula } = this.telling;
    const summands = terms.map(context.rewrite);
    const rest = opened.value.mul(context.rewrite(multiplier)).sub(Fraction.sum(summands));
    const { quantity } = this.subject;
    const name = nameOf(opened.role, this.telling) ?? (quantity && fitsInline(quantity) ? quantity : undefined);
    const all = [...summands, rest].filter((one) => !one.isZero());
    if (this.subject.brief || all.length > MOST.cases || !isShort(multiplier) || !all.every((one) => isShort(one)))
      return [this.say.longSum(name, terms.length, rest.isZero() ? 0 : rest.numerator().size)];
    const scale = !multiplier.equals(Fraction.ONE) && formula(context.rewrite(multiplier));
    if (all.length === 1 && name && !scale)
      return ending(this.say.hence, [signed(name, opened.signs)], this.telling.language);
    const right = sum(all.map((one) => formula(one)));
    return [this.say.shortSum(name, scale), displayed([signed(right, opened.signs)])];
  }

  private point(argument: Argument, terms: readonly Fraction[]): Prose {
    const { goal, premises, context } = argument;
    const values = terms.map(context.rewrite);
    const isShownLater =
      premises[0].step.rule === 'signs' || this.subject.brief || !values.every((value) => isShort(value));
    if (isShownLater || goal.kind !== 'exists') return [this.say.candidate, ...this.tell(premises[0])];
    const names = goal.variables.map((name) =>
      this.telling.formula(Fraction.variable(name.replace('@other', '@star'))),
    );
    const coordinates = values.map((value, k) => tex`${names[k]} = ${this.telling.formula(value)}`);
    return [this.say.take, displayed(coordinates), ...this.about({ brief: true }).tell(premises[0])];
  }

  private about(subject: Partial<Subject>): Narration {
    return new Narration(this.telling, { ...this.subject, ...subject }, this.depth);
  }
}
