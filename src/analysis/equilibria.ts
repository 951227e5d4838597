import { Fraction } from '../algebra/fraction.js';
import { applyFunction, reduceRadicals, substitute } from '../algebra/functions.js';
import { attempt } from '../algebra/limits.js';
import { infectionOf, invariantFaces } from '../model/infection.js';
import type { Model } from '../model/model.js';
import { systemOf } from '../model/system.js';
import type { Poly } from '../algebra/poly.js';
import { solveSystem, type Solution, type SolveStep } from '../search/solve-system.js';
import { balanceOf, solveBalance, type Balance } from './balance.js';
import { compactOf, type Compact } from './compact.js';
import { valuesOf, whereDefined, type Coordinates } from './formulas.js';
import { once } from './memo.js';
import { inequalitiesOf, signsOf, simplifyConditions, type Inequality, type Signs } from './signs.js';

const KINDS = ['origin', 'dfe', 'boundary', 'endemic', 'interior'] as const;
/** `interior` takes the place of `endemic` in a model with no infected states. */
export type EquilibriumKind = (typeof KINDS)[number];

export interface Equilibrium {
  /** The kind, with a number when there are several of it. */
  readonly name: string;
  readonly kind: EquilibriumKind;
  /** Every state, in the parameters, the root's symbol and the free states. */
  readonly values: Coordinates;
  readonly root?: Solution['root'];
  /** The states that range over a continuum. */
  readonly free: readonly string[];
  /** No closed form was found: each coordinate that is not zero stands for itself, and the point may not exist. */
  readonly unsolved: boolean;
  /** When it lies in the region, with its nonzero coordinates positive. */
  readonly conditions: readonly Inequality[];
  /** The equations that the steps start from. */
  readonly balance: Balance;
  readonly steps: readonly SolveStep[];
}

export interface Equilibria {
  readonly balance: Balance;
  readonly points: readonly Equilibrium[];
  /** For generic values of the parameters there is no other equilibrium in the region. */
  readonly complete: boolean;
  /** What the special values are: see `Solved.exceptions`. */
  readonly exceptions: readonly (readonly Poly[])[];
}

type Unnamed = Omit<Equilibrium, 'name' | 'kind'>;

const WORK = 1_000_000;
/** Beyond this, the formulas of an endemic point run to megabytes, and only the invariant faces are solved. */
export const MOST_SOLVED_STATES = 20;

/** All the equilibria. Formulas may use the names of `compactOf(model).sums`. */
export const equilibriaOf = once((given: Model): Equilibria => {
  const compact = compactOf(given);
  const { model } = compact;
  const tooLarge = { balance: balanceOf(model), solved: undefined };
  const { balance, solved } = model.states.length > MOST_SOLVED_STATES ? tooLarge : solveBalance(model);
  const whole = solved?.solutions.flatMap((solution) => locate(compact, balance, solution) ?? []) ?? [];
  if (!solved?.complete) {
    const found = withFaces(compact, whole);
    const hasInterior = found.some((point) => zerosOf(point.values).length === 0);
    const points = named(model, hasInterior ? found : [...found, unsolvedPoint(model, balance)]);
    return { balance, points, complete: false, exceptions: [] };
  }
  // The names of the sums were solved with as if they were free, which misses what happens when they cancel.
  const sums = valuesOf(compact.sums);
  const cancels = (p: Poly): boolean => attempt(WORK / 10, () => Fraction.of(p).replace(sums).isZero()) ?? false;
  const complete = !(sums.size > 0 && solved.provisos.some(cancels));
  return { balance, points: named(model, whole), complete, exceptions: solved.exceptions };
});

/** Where the whole system is too hard, the equilibria that lack one infection, or all, may still be found. */
function withFaces(compact: Compact, whole: readonly Unnamed[]): readonly Unnamed[] {
  const onFaces = invariantFaces(compact.model).map((zeros) => {
    const { balance, solved } = solveBalance(compact.model, zeros);
    const face: SolveStep = { kind: 'face', zeros };
    return solved.solutions.flatMap((one) => locate(compact, balance, { ...one, steps: [face, ...one.steps] }) ?? []);
  });
  const pattern = ({ values }: Unnamed): string => zerosOf(values).join();
  return [...onFaces, whole].reduce((found, more) => [
    ...found,
    ...more.filter((point) => !found.some((known) => pattern(known) === pattern(point))),
  ]);
}

/** The equilibria whose infected states are zero; with `picked`, only those that the file's `dfe` allows. */
export function diseaseFreeSolutions(compact: Compact, picked: boolean): { points: Unnamed[]; complete: boolean } {
  const { model } = compact;
  const balance = balanceOf(model);
  const solved = solveSystem(diseaseFreeEquations(model, picked), balance.unknowns);
  const points = solved.solutions.flatMap((solution) => locate(compact, balance, solution) ?? []);
  return { points, complete: solved.complete };
}

export function diseaseFreeEquations(model: Model, picked: boolean): Fraction[] {
  const { equations, eliminated } = balanceOf(model);
  const infected = infectionOf(model)?.infected ?? [];
  const zeros = new Map(infected.map((state) => [state, Fraction.ZERO]));
  const pins = [
    ...zeros,
    ...(picked ? [...model.dfe].map(([x, expr]) => [x, systemOf(model).scalar(expr)] as const) : []),
  ];
  return [
    ...equations.map((f) => whereDefined(() => signsOf(model).resolved(substitute(f, zeros))) ?? Fraction.ONE),
    ...pins.map(([state, value]) => substitute(Fraction.variable(state).sub(value), eliminated)),
  ];
}

export const isInterior = ({ kind }: Equilibrium): boolean => kind === 'endemic' || kind === 'interior';

export function zerosOf(values: Coordinates): string[] {
  return [...values].filter(([, value]) => value.isZero()).map(([state]) => state);
}

function isDiseaseFree(model: Model, values: Coordinates): boolean {
  return infectionOf(model)?.infected.every((state) => values.get(state)!.isZero()) ?? false;
}

/** Whether an unknown is never negative in the region. */
export function isSigned({ model, signs }: Compact, { forces }: Balance, unknown: string): boolean {
  const force = forces.find(({ name }) => name === unknown);
  return force ? signs.of(force.value)?.sign === 1 : (model.domains.get(unknown) ?? 'real') !== 'real';
}

/** A solution with every state and its conditions; null when it is never in the region. */
function locate(compact: Compact, balance: Balance, solution: Solution): Unnamed | null {
  const { model, signs: known } = compact;
  const { free, steps } = solution;
  const coordinate = (state: string): Fraction =>
    solution.values.get(state) ?? substitute(balance.eliminated.get(state)!, solution.values);
  const tidy = (f: Fraction): Fraction => known.resolved(attempt(WORK / 50, () => f.factored()) ?? f);
  let values: Coordinates | null = whereDefined(
    () => new Map(model.states.map((state) => [state, tidy(coordinate(state))])),
  );
  if (!values) return null;
  const root = solution.root;
  const signed = (x: string): boolean => isSigned(compact, balance, x);
  const signs = known.with([...free, ...(root ? [root.symbol] : [])].filter(signed), 'positive');
  if (root && signs.of(root.equation)?.strict) return null;

  const explicit = root && signed(root.symbol) && isDiseaseFree(model, values) && positiveRoot(root, signs);
  const fixed = new Map(explicit ? [[root!.symbol, explicit]] : []);
  const required = requirements(model, values, solution.conditions);
  const simplified = attempt(WORK, () => simplifyConditions(required, signs));
  if (simplified === null) return null;
  const conditions = (simplified ?? required).map((c) => ({ ...c, value: substitute(c.value, fixed) }));
  if (explicit) {
    values = new Map([...values].map(([state, f]) => [state, reduceRadicals(substitute(f, fixed))]));
    const last: SolveStep = { kind: 'root', unknown: root!.symbol, equation: root!.equation, value: explicit };
    return { values, free, unsolved: false, conditions, balance, steps: [...steps, last] };
  }
  return { values, root, free, unsolved: false, conditions, balance, steps };
}

function requirements(model: Model, values: Coordinates, pieces: readonly Fraction[]): Inequality[] {
  const signs = [...values]
    .filter(([state, value]) =>
      value.isZero() ? model.domains.get(state) === 'positive' : model.domains.get(state) !== 'real',
    )
    .map(([, value]) => ({ value, strict: true }));
  const limits = inequalitiesOf(model, model.region).map(({ value, strict }) => ({
    value: whereDefined(() => substitute(value, values)) ?? Fraction.of(-1),
    strict,
  }));
  return [...signs, ...limits, ...pieces.map((value) => ({ value, strict: false }))];
}

/** The formula for a quadratic's positive root, when the other root is evidently negative. */
function positiveRoot({ symbol, equation }: NonNullable<Solution['root']>, signs: Signs): Fraction | undefined {
  const coefficients = equation.coefficients(symbol);
  if (coefficients?.length !== 3 || equation.variables.some((name) => name.includes('('))) return undefined;
  const lead = signs.of(coefficients[2]);
  if (!lead?.strict) return undefined;
  const [c, b, a] = coefficients.map((coefficient) => coefficient.mul(Fraction.of(lead.sign)));
  if (!signs.isPositive(c.neg())) return undefined;
  const discriminant = b.pow(2).sub(a.mul(c).mul(Fraction.of(4)));
  return applyFunction('sqrt', [discriminant])
    .sub(b)
    .div(a.mul(Fraction.of(2)));
}

function unsolvedPoint(model: Model, balance: Balance): Unnamed {
  const values = new Map(model.states.map((state) => [state, Fraction.variable(state)]));
  return { values, free: [], unsolved: true, conditions: [], balance, steps: [] };
}

function named(model: Model, points: readonly Unnamed[]): Equilibrium[] {
  const isOrigin = ({ values }: Unnamed): boolean => zerosOf(values).length === model.states.length;
  const originCounts = !points.some((point) => isDiseaseFree(model, point.values) && !isOrigin(point));
  const kindOf = (point: Unnamed): EquilibriumKind => {
    if (isDiseaseFree(model, point.values) && (originCounts || !isOrigin(point))) return 'dfe';
    if (isOrigin(point)) return 'origin';
    if (zerosOf(point.values).length > 0) return 'boundary';
    return infectionOf(model) ? 'endemic' : 'interior';
  };
  const support = ({ values }: Unnamed): string => [...values.values()].map((f) => (f.isZero() ? 'z' : 'a')).join('');
  return KINDS.flatMap((kind) =>
    points
      .filter((point) => kindOf(point) === kind)
      .sort((a, b) => zerosOf(b.values).length - zerosOf(a.values).length || support(a).localeCompare(support(b), 'en'))
      .map((point, k, same) => ({ ...point, kind, name: same.length > 1 ? `${kind}-${k + 1}` : kind })),
  );
}
