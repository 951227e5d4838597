import { Fraction } from '../algebra/fraction.js';
import { isKernel, substitute, symbolsIn } from '../algebra/functions.js';
import { attempt, workSpent } from '../algebra/limits.js';
import { mapMatrix, type Matrix } from '../algebra/matrix.js';
import { Point } from '../algebra/point.js';
import { compileFraction } from '../numeric/compile.js';
import { applyStep } from '../proof/check.js';
import type { Context } from '../proof/logic/context.js';
import { valueOf } from '../proof/logic/facts.js';
import { all, any, FALSE, TRUE, type Proposition } from '../proof/logic/proposition.js';
import { NEGATIVE, NONZERO, ZERO } from '../proof/logic/signs.js';
import { byCoefficients } from '../proof/logic/spectrum.js';
import type { Step } from '../proof/step.js';
import { distinct, equationsOf, symbolsOf, take, tentatively } from './inspect.js';
import { factsOf, marginOf, type Margin } from './margins.js';
import { realSolutions } from './real-solutions.js';
import { exactly, Sampler, simplified } from './sampler.js';
import { substitutions } from './substitutions.js';
import { unfolding } from './unfolding.js';

const WORK_A_STEP = 1_500_000;
/** In a large model one point will do: looking for a shorter one would leave no work for checking it. */
const WORK_TO_CHOOSE = 300_000;
const MOST_CHARTS = 24;
const FEW_INFECTED = 6;
const SCALES = [0.1, 10, 0.01, 100, 0.001, 1000, 1e-5, 1e5];

/**
 * The context's cases, each with as many facts as possible used up, so that any values of the free variables give a
 * point. `detour` picks the second-best substitution at that depth, for another description of the same set.
 */
export function* charts(context: Context, detour = -1, depth = 0): Generator<Context> {
  if (context.facts.contradictory) return;
  for (const step of depth > 400 ? [] : chartSteps(context, detour === -2, depth === detour)) {
    const cases = attempt(WORK_A_STEP, () => tentatively(() => applyStep({ context, goal: FALSE }, step)));
    if (!cases || cases.length === 0) continue;
    for (const next of cases) yield* charts(next.context, detour, depth + 1);
    return;
  }
  yield context;
}

/** With three or more infections, R0 against 1 is a long polynomial condition, and floats find its points sooner. */
const isBestSampled = (hypothesis: Proposition): boolean =>
  hypothesis.kind === 'radius' &&
  hypothesis.signs !== ZERO &&
  hypothesis.F.filter((row) => row.some((entry) => !entry.isZero())).length > 2;

function* chartSteps(context: Context, maySplit: boolean, isDetour: boolean): Generator<Step> {
  yield* unfolding(context).filter((step) => !('index' in step && isBestSampled(context.pending[step.index])));
  const moves = substitutions(
    context,
    'evaluable',
    ({ speculative, step }) => !speculative || (maySplit && step.rule === 'split'),
  );
  const first = isDetour ? [...take(moves, 4)] : undefined;
  for (const { step } of first ? first.slice(first.length > 1 ? 1 : 0) : take(moves, 3)) yield step;
}

/** A chart, as a way to turn numbers into exact points. */
export class Chart {
  readonly free: string[];
  readonly sampler: Sampler;
  private readonly unknowns: string[];
  private readonly equations: Fraction[];
  private readonly coordinates: Map<string, Fraction>;

  constructor(
    readonly context: Context,
    symbols: readonly string[],
  ) {
    this.coordinates = new Map(symbols.map((name) => [name, context.ground(Fraction.variable(name))]));
    const formulas = [...this.coordinates.values(), ...context.facts.list.map((fact) => context.ground(valueOf(fact)))];
    this.free = symbolsOf(formulas).sort();
    this.sampler = new Sampler(this.free.map((name) => context.facts.signsOfVariable(name)));
    const equations = equationsOf(context).map((fact) => context.ground(valueOf(fact)));
    this.equations = equations.filter((equation) => !this.seemsIdle(equation));
    // What is still tied by equations is solved for once the rest has values, states rather than parameters.
    const tied = symbolsOf(this.equations).sort((a, b) => Number(b.includes('@')) - Number(a.includes('@')));
    const chosen: string[] = [];
    for (const equation of this.equations)
      chosen.push(...tied.filter((x) => symbolsIn(equation).includes(x) && !chosen.includes(x)).slice(0, 1));
    this.unknowns = chosen;
  }

  /** An equation such as min(0, k) = 0 holds everywhere, and ties nothing. */
  private seemsIdle(equation: Fraction): boolean {
    if (!equation.variables.some(isKernel)) return false;
    const value = compileFraction(equation, this.free);
    return [0, 1, 2, 3].every((trial) => value(this.sampler.wide(trial)) === 0);
  }

  get isRational(): boolean {
    return this.equations.length === 0;
  }

  margin(target: Proposition): Margin {
    return marginOf(this.context, all([factsOf(this.context), target]), this.free);
  }

  pointsAt(numbers: readonly number[]): Point[] {
    const given = this.free.flatMap((name, k) =>
      this.unknowns.includes(name) ? [] : [[name, Fraction.of(exactly(numbers[k]))] as const],
    );
    const found = tentatively(() => {
      const values = new Map(given);
      const at = (solved: ReadonlyMap<string, Fraction>): Map<string, Fraction> => {
        const known = new Map([...values, ...solved]);
        return new Map([...this.coordinates].map(([name, f]) => [name, substitute(f, known)]));
      };
      if (this.isRational) return [new Point(at(new Map()))];
      const nonnegative = this.unknowns.filter((name) => !(this.context.facts.signsOfVariable(name) & NEGATIVE));
      const { points } = realSolutions(
        this.equations.map((f) => substitute(f, values)),
        this.unknowns,
        { nonnegative },
      );
      return points.flatMap((point) => tentatively(() => withOwnRoot(at(point.values), point)) ?? []);
    });
    return found ?? [];
  }
}

/** The root gets a name of its own, since the symbol that it was solved for may stand among the values too. */
function withOwnRoot(values: Map<string, Fraction>, { root }: Point): Point {
  if (!root) return new Point(values);
  const symbol = 'x@root';
  const rename = (f: Fraction): Fraction => substitute(f, new Map([[root.symbol, Fraction.variable(symbol)]]));
  return new Point(new Map([...values].map(([name, f]) => [name, rename(f)])), {
    ...root,
    symbol,
    equation: rename(root.equation),
  });
}

/** How long the point takes to write. */
const length = (point: Point): number =>
  [...point.values.values()].reduce(
    (total, f) => total + f.toString().length + (f.variables.some(isKernel) ? 5 : 0),
    0,
  );

/** Points with small numbers at which `target` seems to hold, shortest first. */
function smallPoints(chart: Chart, target: Proposition, trials: number, wanted: number): Point[] {
  const margin = chart.isRational ? chart.margin(target) : () => 1;
  const enough = workSpent() + WORK_TO_CHOOSE;
  const seen = new Set<string>();
  const points: Point[] = [];
  for (let trial = 0; trial < (chart.isRational ? trials : wanted) && seen.size < wanted; trial++) {
    const numbers = chart.sampler.small(trial);
    if (seen.has(String(numbers)) || !(margin(numbers) > 0)) continue;
    seen.add(String(numbers));
    points.push(...chart.pointsAt(numbers));
    if (points.length && workSpent() > enough) break;
  }
  return points.sort((a, b) => length(a) - length(b));
}

/** With many infected states R0 is far from 1 at any small numbers, so the contact rates are scaled together. */
function scaledPoints(chart: Chart, target: Proposition): Point[] {
  const { context, free, sampler } = chart;
  const radius = context.pending.find((hypothesis) => hypothesis.kind === 'radius');
  if (!radius || radius.F.length <= FEW_INFECTED || !chart.isRational) return [];
  const namesIn = (matrix: Matrix, part: (f: Fraction) => Fraction): Set<string> =>
    new Set(symbolsOf(matrix.flat().map((entry) => part(context.rewrite(entry)))));
  const gains = namesIn(radius.F, (f) => Fraction.of(f.numerator()));
  const others = new Set([...namesIn(radius.V, (f) => f), ...namesIn(radius.F, (f) => Fraction.of(f.denominator()))]);
  const [margin, start] = [chart.margin(target), sampler.small(0)];
  for (const scale of SCALES) {
    const numbers = start.map((x, k) => (gains.has(free[k]) && !others.has(free[k]) ? x * scale : x));
    if (margin(numbers) > 0) return chart.pointsAt(numbers);
  }
  return [];
}

/** Points found by climbing the margin from the best of many scattered starts. */
function* climbedPoints(chart: Chart, target: Proposition, effort: number): Generator<Point> {
  if (!chart.free.length) return;
  if (!chart.isRational) {
    for (let trial = 0; trial < 4 * effort; trial++)
      yield* chart.pointsAt(chart.sampler.wide(trial).map((x) => Number(x.toPrecision(1))));
    return;
  }
  const margin = chart.margin(target);
  for (let round = 0, found = 0; round < effort && found < 6; round++) {
    const starts = Array.from({ length: 40 }, (_, k) => chart.sampler.wide(k % (round + 1) ? k : round));
    const best = starts.map((x) => ({ x, height: margin(x) })).reduce((a, b) => (b.height > a.height ? b : a));
    const top = chart.sampler.climb(margin, best.x, 250);
    if (!top) continue;
    found++;
    yield* chart.pointsAt(simplified(margin, top));
  }
}

/** The same condition with eigenvalues traded for polynomial signs, whose margins lead to thin regions. */
function inSigns(context: Context, target: Proposition): Proposition {
  const opened = context.open(target);
  if (opened.kind === 'spectrum') return byCoefficients(opened.property, mapMatrix(opened.matrix, context.rewrite));
  if (opened.kind !== 'all' && opened.kind !== 'any') return opened;
  return (opened.kind === 'all' ? all : any)(opened.parts.map((part) => inSigns(context, part)));
}

/** The alternatives of a condition that are not evidently impossible, each to be searched alone. */
function alternatives(context: Context, target: Proposition): Proposition[] {
  const opened = context.open(target);
  if (opened.kind === 'any') return opened.parts.flatMap((part) => alternatives(context, part));
  if (opened.kind === 'sign') return context.facts.signs(opened.value, false) & opened.signs ? [opened] : [];
  if (opened.kind !== 'all') return [opened];
  const combine = (sofar: Proposition[], part: Proposition): Proposition[] => {
    const options = alternatives(context, part);
    return sofar.flatMap((one) => options.map((option) => all([one, option]))).slice(0, 16);
  };
  return opened.parts.reduce(combine, [TRUE]);
}

const isShort = (target: Proposition): boolean =>
  target.kind === 'sign' ? target.value.size < 80 : target.kind === 'all' && target.parts.every(isShort);

export interface Quest {
  readonly context: Context;
  /** Every symbol that the point must give a value. */
  readonly symbols: readonly string[];
  readonly target: Proposition;
}

function* chartsFor({ context, symbols }: Quest, detour?: number): Generator<Chart> {
  let count = 0;
  for (const one of charts(context, detour)) {
    const chart = tentatively(() => new Chart(one, symbols));
    if (chart) yield chart;
    if (++count === MOST_CHARTS) return;
  }
}

/** Candidates that cost little: small numbers, then a short climb. Each still has to be checked exactly. */
export function* quickPoints(quest: Quest, wanted = 6): Generator<Point> {
  for (const chart of chartsFor(quest)) {
    const small = tentatively(() => smallPoints(chart, quest.target, 40, wanted)) ?? [];
    const plain = small.length ? small : (tentatively(() => scaledPoints(chart, quest.target)) ?? []);
    if (plain.length || !chart.isRational) yield* plain;
    else yield* tentatively(() => [...climbedPoints(chart, quest.target, 1)]) ?? [];
  }
}

/** Candidates from thin regions, far corners and the boundaries of the conditions. */
export function* hardPoints(quest: Quest, effort: number): Generator<Point> {
  const climbs = (chart: Chart, target: Proposition, rounds: number): Point[] =>
    tentatively(() => [...climbedPoints(chart, target, rounds)]) ?? [];
  for (const detour of effort > 4 ? [-1, -2, 0, 1, 2] : [-1]) {
    for (const chart of chartsFor(quest, detour)) {
      yield* climbs(chart, quest.target, 2);
      const options = attempt(effort * WORK_A_STEP, () =>
        tentatively(() => alternatives(chart.context, inSigns(chart.context, quest.target))),
      );
      for (const option of options ?? []) {
        if (isShort(option)) {
          const narrowed = { ...quest, context: chart.context.assume([option]), target: TRUE };
          for (const inner of chartsFor(narrowed, -2))
            yield* [...(tentatively(() => smallPoints(inner, TRUE, 40, 6)) ?? []), ...climbs(inner, TRUE, 1)];
        }
        yield* climbs(chart, option, effort);
      }
      if (!options) yield* climbs(chart, quest.target, 4 * effort);
    }
  }
}

/** The share of `trials` scattered points of the context at which `target` seems to hold, as two counts. */
export function survey(quest: Quest, trials: number): { instances: number; failures: number } {
  const tally = { instances: 0, failures: 0 };
  for (const chart of chartsFor(quest)) {
    if (!chart.isRational) continue;
    const [inside, holds] = [chart.margin(TRUE), chart.margin(quest.target)];
    const points = distinct(Array.from({ length: trials }, (_, k) => String(chart.sampler.wide(k % 2))));
    for (const x of points.map((text) => text.split(',').map(Number)).filter((numbers) => inside(numbers) > 0)) {
      tally.instances++;
      if (!(holds(x) > 0)) tally.failures++;
    }
  }
  return tally;
}

/** Whether floats clearly show a point of the context at which `target` holds. It only ever ends a search early. */
export function seemsPossible(context: Context, target: Proposition, symbols: readonly string[]): boolean {
  if (context.pending.length || equationsOf(context).length) return false;
  // A function that was solved for, or solved with, has lost its tie to its argument.
  if ([...context.bindings].some(([name, value]) => isKernel(name) || value.variables.some(isKernel))) return false;
  const found = tentatively(() => {
    const chart = new Chart(context, symbols);
    const nonzero = context.facts.list.some(({ signs }) => signs === NONZERO);
    const margin = chart.margin(target);
    const generic = (x: number[]): boolean => !nonzero || !x.includes(0);
    return Array.from({ length: 42 }, (_, k) => chart.sampler.wide(k)).some((x) => generic(x) && margin(x) > 1e-6);
  });
  return found ?? false;
}
