// Retells the solver's steps as a tree of cases.
import { Fraction } from '../../algebra/fraction.js';
import { symbolsIn } from '../../algebra/functions.js';
import type { Poly } from '../../algebra/poly.js';
import type { Balance } from '../../analysis/balance.js';
import type { Equilibrium } from '../../analysis/equilibria.js';
import { involves } from '../../analysis/formulas.js';
import { isUninfected } from '../../analysis/linearisation.js';
import { equation as equal, num, product, relate, sym } from '../../notation/build.js';
import { nodesOf, type Chain, type Expr } from '../../notation/expr.js';
import type { SolveStep } from '../../search/solve-system.js';
import { blocks, emphasis, equation, note, paragraph, ref, series, tex, type Blocks, type Text } from '../build.js';
import type { Block } from '../document.js';
import { costOf, opened } from './arrange.js';
import { definitionRows, inequality, LABELS, LONGEST_SHOWN, spaced, symbols, type Context } from './context.js';
import { EQUILIBRIA } from './equilibria-phrases.js';
import { pointBlocks } from './point.js';

type Step<K extends SolveStep['kind']> = Extract<SolveStep, { kind: K }>;

/** The equilibria that share their first `depth` steps. */
interface Branch {
  readonly points: readonly Equilibrium[];
  readonly depth: number;
  /** The number of the case, such as [2, 1]. */
  readonly number: readonly number[];
  /** The labels of the formulas that have been substituted. */
  readonly solved: readonly string[];
}

/** In symbols: a factor that can head a case, and one that is printed in a product. */
const SHORT_FACTOR = 12;
const PRINTED_FACTOR = 60;
const MOST_EXCEPTIONS = 3;

export function equilibriumBlocks(context: Context): Block[] {
  const { derivation, language, write } = context;
  const { points, complete } = derivation.equilibria;
  const say = EQUILIBRIA[language];
  const { eliminated, unknowns } = derivation.equilibria.balance;
  const forces = [...new Set(points.flatMap(({ balance }) => balance.forces))];
  const usesRadius =
    write.radius.thresholds.some(({ value }) => !value.variables.some((name) => name.includes('@'))) &&
    derivation.reproduction.exists &&
    points.length > 1;
  const names = write.radius.thresholds.flatMap(({ shown }) => nodesOf(shown).filter(({ kind }) => kind === 'symbol'));
  const definitions = forces.map(({ name, value }) => tex`${sym(name)} = ${write.short(value)}`);
  return blocks([
    paragraph(
      spaced([
        say.start(ref(eliminated.size > 0 && unknowns.length > 0 ? LABELS.plane : LABELS.system)),
        forces.length > 0 && say.force(series(definitions, language), forces.length),
        usesRadius && say.usesRadius(series(names, language), ref('section-reproduction')),
      ]),
    ),
    tell(context, { points: points.filter(({ unsolved }) => !unsolved), depth: 0, number: [], solved: [] }),
    points.filter(({ unsolved }) => unsolved).map((point) => pointBlocks(context, point, [])),
    complete ? paragraph(completenessText(context)) : note(paragraph(say.incomplete)),
  ]);
}

/** The special values of the parameters that the list of equilibria may not cover. */
function exceptionsOf({ derivation: { compact, equilibria } }: Context): (readonly Poly[])[] {
  return equilibria.exceptions.filter((members) => !compact.signs.excludes(members.map((p) => Fraction.of(p))));
}

/** Names the special values of the parameters if they are few and short. */
function completenessText(context: Context): Text {
  const { equilibria } = context.derivation;
  const { language } = context;
  const say = EQUILIBRIA[language];
  const open = exceptionsOf(context);
  const distinct = [...new Map(open.map(([first]) => [first?.key, first])).values()];
  const isBrief = (p: Poly | undefined): boolean => p !== undefined && p.size <= SHORT_FACTOR;
  const equality = (p: Poly): Chain => equal(...inequality(context, { value: Fraction.of(p), strict: true }).sides);
  const cases = distinct.length <= MOST_EXCEPTIONS && distinct.every(isBrief) && distinct.map(equality);
  const special = cases ? cases.length > 0 && say.when(series(cases, language, 'or')) : say.atSpecialValues;
  return say.complete(equilibria.points.length > 0, special);
}

function tell(context: Context, branch: Branch): Blocks {
  const { points, depth, solved } = branch;
  const next = [...new Set(points.flatMap(({ steps }) => steps[depth] ?? []))];
  const following = (step: SolveStep): Equilibrium[] => points.filter(({ steps }) => steps[depth] === step);
  const splits = next.filter((step) => step.kind === 'split');
  const rank = ({ kind }: SolveStep): number => (kind === 'face' ? -1 : kind === 'vanish' ? 1 : 0);
  const others = next.filter((step) => step.kind !== 'split').sort((a, b) => rank(a) - rank(b));
  const tellOther = (step: SolveStep): Blocks => {
    const rest = { ...branch, points: following(step) };
    const run = runFrom(rest.points, depth);
    if (step.kind === 'solve') return tellSolved(context, rest, run as Step<'solve'>[]);
    const after = blocks(tell(context, { ...rest, depth: depth + run.length }));
    const told = blocks(tellStep(context, rest.points[0].balance, run));
    return told.length === 1 && told[0].kind === 'paragraph' ? joined(told[0].content, after) : [told, after];
  };
  const faces = others.filter(({ kind }) => kind === 'face');
  return [
    faces.map(tellOther),
    faces.length > 0 && faces.length < next.length && paragraph(EQUILIBRIA[context.language].inGeneral),
    points.filter(({ steps }) => steps.length === depth).map((point) => pointBlocks(context, point, solved)),
    splits.length > 0 && tellSplit(context, branch, splits),
    others.slice(faces.length).map(tellOther),
  ];
}

/** Consecutive steps of one kind that all these points share are told together. */
function runFrom(points: readonly Equilibrium[], depth: number): SolveStep[] {
  const steps = points[0].steps.slice(depth);
  if (steps[0].kind !== 'solve' && steps[0].kind !== 'eliminate') return [steps[0]];
  const end = steps.findIndex(
    (step, k) => step.kind !== steps[0].kind || points.some((point) => point.steps[depth + k] !== step),
  );
  return end < 0 ? steps : steps.slice(0, end);
}

function sourceText({ language }: Context, { unknowns, forces }: Balance, sources: readonly number[]): Text {
  const say = EQUILIBRIA[language];
  const names = [...new Set(sources.map((k) => unknowns[k]))];
  const defined = forces.map(({ name }) => name).filter((name) => names.includes(name));
  const states = names.filter((name) => name !== undefined && !defined.includes(name));
  const parts = [
    states.length > 0 && say.equationOf(series(symbols(states), language), states.length),
    defined.length > 0 && say.definitionOf(series(symbols(defined), language)),
    names.some((name) => name === undefined) && say.remaining,
  ];
  return series(parts.filter(Boolean), language);
}

function tellSplit(context: Context, branch: Branch, splits: readonly Step<'split'>[]): Blocks {
  const { derivation, language, write } = context;
  const { points, depth, number, solved } = branch;
  const say = EQUILIBRIA[language];
  const { factors, source } = splits[0];
  const { balance } = points.find(({ steps }) => steps[depth] === splits[0])!;
  const shown = factors.map((p) => write.short(Fraction.of(p)));
  // The equation of a root is printed further on.
  const room = (p: Poly): number =>
    points.some(({ root }) => root?.equation.numerator().equals(p)) ? SHORT_FACTOR : PRINTED_FACTOR;
  const written = shown.map((expr, k) =>
    costOf(expr, 0) <= room(factors[k]) ? expr : sym(write.namer.one(['Q', 'G', 'W'])),
  );
  const described = factors.flatMap((p, k) => {
    const unknowns = balance.unknowns.filter((x) => symbolsIn(Fraction.of(p)).includes(x));
    const degree = unknowns.length === 1 && !p.variables.some((name) => name.includes('(')) ? p.degree(unknowns[0]) : 0;
    return written[k] === shown[k] ? [] : [say.longFactor(written[k], series(symbols(unknowns), language), degree)];
  });
  const cases = factors.map((factor, k) => {
    const members = points.filter(({ steps }) => steps[depth]?.kind === 'split' && steps[depth].chosen === k);
    const label = [...number, k + 1];
    const what = costOf(written[k], 0) <= SHORT_FACTOR ? relate(written[k], '=', num(0)) : say.otherFactor(k + 1);
    const heading = [emphasis(say.caseOf(label.join('.'))), ' ', what, '.'];
    if (members.length === 0) {
      const isImpossible = derivation.compact.signs.of(Fraction.of(factor))?.strict;
      return paragraph(
        heading,
        ' ',
        isImpossible ? say.impossible : derivation.equilibria.complete ? say.nothingNew : say.nothingFound,
      );
    }
    // That a state which is zero equals zero needs no step of its own.
    const first = members[0].steps[depth + 1];
    const repeats = factor.size === 1 && first?.kind === 'solve' && first.unknown === factor.variables[0];
    const rest = { points: members, depth: depth + (repeats ? 2 : 1), number: label, solved };
    return joined(heading, blocks(tell(context, rest)));
  });
  return [
    paragraph(say.factors(sourceText(context, balance, [source]), solved.length > 0 && places(context, solved))),
    equation(relate(product(written), '=', num(0))),
    described.length > 0 && paragraph(say.where, ' ', series(described, language), '.'),
    cases,
  ];
}

function places({ language }: Context, labels: readonly string[]): Text {
  return series(
    labels.map((label) => ref(label)),
    language,
  );
}

/** The heading of a case runs into its first paragraph. */
function joined(heading: Text, [first, ...rest]: readonly Block[]): Blocks {
  return first?.kind === 'paragraph'
    ? [paragraph(heading, ' ', first.content), rest]
    : [paragraph(heading), first, rest];
}

function tellStep(context: Context, { unknowns }: Balance, run: readonly SolveStep[]): Blocks {
  const { language, write } = context;
  const say = EQUILIBRIA[language];
  const zero = (f: Fraction): Chain => relate(opened(write.short(f)), '=', num(0));
  const [step] = run;
  switch (step.kind) {
    case 'add': {
      const states = symbols(step.sources.map((k) => unknowns[k]).filter(Boolean));
      return [paragraph(say.added(series(states, language), states[0])), equation(zero(step.sum))];
    }
    case 'eliminate': {
      const eliminated = new Set((run as Step<'eliminate'>[]).map(({ unknown }) => unknown));
      return paragraph(say.eliminate(series(symbols([...eliminated]), language)));
    }
    case 'vanish':
      return paragraph(
        say.special(
          zero(
            Fraction.product(
              Fraction.of(step.coefficient)
                .factored()
                .factors.map(({ poly }) => Fraction.of(poly))
                .filter((f) => involves(f, unknowns)),
            ),
          ),
        ),
      );
    case 'name':
      return paragraph(say.name(tex`${sym(step.unknown)} = ${write.short(step.value)}`));
    case 'piece':
      return paragraph(say.piece(inequality(context, { value: step.condition, strict: false }, false)));
    case 'face':
      return paragraph(say.piece(equal(...symbols(step.zeros), num(0))));
    case 'root':
      return [
        paragraph(say.quadratic),
        equation(zero(step.equation)),
        paragraph(say.positiveRoot),
        equation(tex`${sym(step.unknown)} = ${write.short(step.value)}`),
      ];
    default:
      return [];
  }
}

/** Formulas in the other unknowns get a number. Values that end a case are left to the equilibrium's own display. */
function tellSolved(context: Context, branch: Branch, run: readonly Step<'solve'>[]): Blocks {
  const { language, write } = context;
  const say = EQUILIBRIA[language];
  const { points, depth } = branch;
  const [{ balance, name, steps: all, root }] = points;
  const face = all.find((step) => step.kind === 'face')?.zeros ?? [];
  const steps = run.filter(({ unknown }) => !face.includes(unknown));
  const ends = points.length === 1 && all.length === depth + run.length && !root;
  const mayLeave = ends && !isUninfected(points[0]);
  const relative = steps.findLastIndex(({ value }) => involves(value, balance.unknowns));
  const isLeft = (step: Step<'solve'>, k: number): boolean =>
    mayLeave && k > relative && steps.slice(relative + 1).some(({ value }) => value.size > 4) && !step.value.isZero();
  const left = steps.filter(isLeft);
  const rows = steps
    .filter((step) => !left.includes(step))
    .map((step) => ({ step, expr: opened(write.short(step.value)) }));
  const shown = rows.filter(({ expr }) => costOf(expr, 0) <= LONGEST_SHOWN / 2);
  const long = rows.filter((row) => !shown.includes(row)).map(({ step }) => step.unknown);
  const isNumbered =
    shown.some(({ step }) => involves(step.value, balance.unknowns)) ||
    (!ends && shown.some(({ step }) => !step.value.isZero()));
  const label = isNumbered ? `solved-${name}-${depth}` : undefined;
  const solved = label ? [...branch.solved, label] : branch.solved;
  const from = (list: readonly Step<'solve'>[]): Text =>
    sourceText(
      context,
      balance,
      list.map(({ source }) => source),
    );
  const sentences = [
    long.length > 0 && say.alsoLinear(series(symbols(long), language)),
    left.length > 0 &&
      say.finish(
        from(left),
        series(symbols(left.map(({ unknown }) => unknown)), language),
        solved.length > 0 && places(context, solved),
      ),
  ].filter(Boolean);
  const after = blocks(tell(context, { ...branch, depth: depth + run.length, solved }));
  const formulas = shown.map(({ step, expr }): [Expr, Expr] => [sym(step.unknown), expr]);
  return [
    shown.length > 0 && [paragraph(say.from(from(shown.map(({ step }) => step)))), definitionRows(formulas, label)],
    sentences.length > 0 ? joined(spaced(sentences), after) : after,
  ];
}
