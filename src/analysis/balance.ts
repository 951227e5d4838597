import { Fraction } from '../algebra/fraction.js';
import { substitute, symbolsIn } from '../algebra/functions.js';
import { attempt } from '../algebra/limits.js';
import { infectionOf } from '../model/infection.js';
import type { Model } from '../model/model.js';
import { systemOf, type Plane } from '../model/system.js';
import { Unsupported } from '../model/unsupported.js';
import { isZero } from '../notation/build.js';
import { solveSystem, type Solved, type SolveOptions } from '../search/solve-system.js';
import { namedForces } from './forces.js';
import { flowsOf, involves, whereDefined, type Coordinates, type Definition } from './formulas.js';
import { once } from './memo.js';
import { Namer } from './namer.js';

/** The equations of an equilibrium. Equation k belongs to unknown k; any further ones are the region's equalities. */
export interface Balance {
  readonly unknowns: readonly string[];
  readonly equations: readonly Fraction[];
  /** The states that the region's equalities remove. */
  readonly eliminated: Coordinates;
  /** Forces of infection, which are then the last unknowns. */
  readonly forces: readonly Definition[];
}

const WORK_TO_NAME = 20_000_000;

/** Null when an equality of the region cannot be solved for a state. */
export const planeOf = once((model: Model): Plane | null => {
  try {
    return systemOf(model).plane;
  } catch (error) {
    if (error instanceof Unsupported) return null;
    throw error;
  }
});

export const balanceOf = once((model: Model): Balance => {
  const system = systemOf(model);
  const plane = planeOf(model);
  if (plane) return { unknowns: plane.states, equations: plane.field, eliminated: plane.eliminated, forces: [] };
  const equalities = model.region.flatMap(({ sides, relations }) =>
    relations.flatMap((relation, k) =>
      relation === '=' ? [system.scalar(sides[k]).sub(system.scalar(sides[k + 1]))] : [],
    ),
  );
  return { unknowns: model.states, equations: [...system.field, ...equalities], eliminated: new Map(), forces: [] };
});

/** The ways to state the equations, the most promising first. Naming the forces of infection makes the rest linear. */
export const balancesOf = once((model: Model): Balance[] => {
  const plain = balanceOf(model);
  const named = planeOf(model)?.eliminated.size === 0 ? attempt(WORK_TO_NAME, () => namedForces(model)) : undefined;
  if (!named) return [plain];
  const { forces, equations, classes } = named;
  const balance = {
    unknowns: [...model.states, ...forces.map(({ name }) => name)],
    equations,
    eliminated: new Map(),
    forces,
  };
  const isQuotient = involves(Fraction.of(forces[0].value.denominator()), model.states);
  return forces.length === 1 && classes > 1 && isQuotient ? [balance, plain] : [plain, balance];
});

export function preferencesOf(model: Model, { forces }: Balance): SolveOptions {
  const names = forces.map(({ name }) => name);
  return { keep: names.length > 0 ? names : (branchingState(model) ?? mainInfected(model)), forces: names };
}

/** Where new infections enter one state and then part ways, the others are simplest as multiples of that one. */
function branchingState(model: Model): string[] | undefined {
  const { infected = [], newInfections = [] } = infectionOf(model) ?? {};
  const entries = infected.filter((_, k) => !isZero(newInfections[k]));
  const fed = infected.filter((state) => systemOf(model).field[model.states.indexOf(state)].has(entries[0]));
  return entries.length === 1 && fed.length > 2 ? entries : undefined;
}

/** With the states of `zeros` at zero. Null where the equations then have no value. */
export function onFace(balance: Balance, zeros: readonly string[]): Fraction[] | null {
  const values = new Map(zeros.map((state) => [state, Fraction.ZERO]));
  const pinned = (f: Fraction, k: number): Fraction =>
    values.has(balance.unknowns[k]) ? Fraction.variable(balance.unknowns[k]) : substitute(f, values);
  return whereDefined(() => balance.equations.map(pinned));
}

/** Solves for the equilibria; with `zeros`, for those on that invariant face. */
export function solveBalance(model: Model, zeros: readonly string[] = []): { balance: Balance; solved: Solved } {
  let first: { balance: Balance; solved: Solved } | undefined;
  for (const balance of balancesOf(model)) {
    const options = { ...preferencesOf(model, balance), splitLate: true, reserved: new Namer(model).names };
    const solved = solveSystem(onFace(balance, zeros) ?? [Fraction.ONE], balance.unknowns, options);
    if (solved.complete) return { balance, solved };
    first ??= { balance, solved };
  }
  return first!;
}

/** The infected state that the most new-infection terms are proportional to. A thesis solves for it last. */
export function mainInfected(model: Model): string[] {
  const infected = infectionOf(model)?.infected ?? [];
  const flows = infected.flatMap((state) => flowsOf(model)[model.states.indexOf(state)]);
  const contacts = flows.filter((flow) => symbolsIn(flow).filter((x) => model.states.includes(x)).length > 1);
  const weight = (state: string): number =>
    contacts.filter((flow) => flow.factors.some(({ poly, exponent }) => exponent > 0 && poly.has(state))).length +
    (contacts.some((flow) => flow.denominator().variables.join() === state) ? 1 : 0) +
    (/^i/i.test(state) ? 0.5 : 0);
  return infected.toSorted((a, b) => weight(b) - weight(a)).slice(0, 1);
}
