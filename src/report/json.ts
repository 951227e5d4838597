import type { Fraction } from '../algebra/fraction.js';
import type { Matrix } from '../algebra/matrix.js';
import type { CrossCheck } from '../analysis/cross-check.js';
import type { Derivation } from '../analysis/derive.js';
import type { ScenarioNote, ScenarioResult } from '../analysis/scenarios.js';
import type { Findings } from '../audit/findings.js';
import type { Model } from '../model/model.js';
import { sum, sym } from '../notation/build.js';
import { heldNote } from '../notation/input-limits.js';
import { chainToPlain, toPlain } from '../notation/print-plain.js';
import type { Complex } from '../numeric/eigenvalues.js';
import type { Opinion } from '../numeric/second-opinion.js';
import { claimJson, theoremJson, type ClaimJson, type TheoremJson } from './json/claims.js';
import { baseExpansion, conditionText, equilibriumJson, type EquilibriumJson } from './json/equilibria.js';
import { bifurcationJson, sensitivityJson, type BifurcationJson, type SensitivityJson } from './json/threshold.js';

type StateJson = Record<string, number>;

export interface ScenarioJson {
  readonly name: string;
  readonly r0: number | null;
  readonly equilibria: {
    readonly state: StateJson;
    readonly stable: boolean | null;
    readonly eigenvalues: Complex[];
  }[];
  /** No isolated equilibrium in the region is missing. */
  readonly complete: boolean;
  /** One for each start that the file gives. `approaches` is an index into `equilibria`. */
  readonly runs: {
    readonly initial: StateJson;
    readonly time: number;
    readonly final: StateJson;
    readonly approaches: number | null;
  }[];
  readonly notes: string[];
}

export interface ReportJson {
  readonly format: 1;
  readonly title?: string;
  /** Present when the equations are too large to multiply out. */
  readonly limit?: string;
  readonly states: string[];
  readonly parameters: string[];
  readonly totals: { readonly name: string; readonly sum: string; readonly rate: string }[];
  readonly jacobian: string[][];
  readonly infected: string[] | null;
  readonly r0: string | null;
  /** Absent when the model has no R0. `conditions` says where it exists. */
  readonly nextGeneration?: { readonly F: string[][]; readonly V: string[][]; readonly conditions: string[] };
  readonly equilibria: EquilibriumJson[];
  /** For generic values of the parameters, the region holds no other equilibrium. */
  readonly equilibriaComplete: boolean;
  readonly scenarios: ScenarioJson[];
  readonly theorems: TheoremJson[];
  readonly bifurcation?: BifurcationJson;
  readonly sensitivity?: SensitivityJson;
  readonly claims: ClaimJson[];
  readonly crossCheck?: Pick<CrossCheck, 'digits' | 'results'> & { readonly claims: Record<string, string> };
  readonly secondOpinion?: readonly Opinion[];
}

/** Formulas are plain text that a derivation file accepts. */
export function toJson(findings: Findings): ReportJson {
  const { model, derivation, theorems, bifurcation, sensitivity, claims, crossCheck, secondOpinion } = findings;
  return {
    format: 1,
    ...(model.title !== undefined && { title: model.title }),
    ...derivationJson(derivation),
    theorems: theorems.map((theorem) => theoremJson(model, theorem)),
    ...(bifurcation && { bifurcation: bifurcationJson(derivation, bifurcation) }),
    ...(sensitivity && { sensitivity: sensitivityJson(derivation, sensitivity) }),
    claims: claims.map((result) => claimJson(model, result)),
    ...(crossCheck && { crossCheck: { ...crossCheck, claims: Object.fromEntries(crossCheck.claims) } }),
    ...(secondOpinion && { secondOpinion }),
  };
}

export function derivationJson(derivation: Derivation): Omit<ReportJson, 'format' | 'theorems' | 'claims'> {
  const { model, totals, jacobian, reproduction, equilibria, scenarios } = derivation;
  const base = baseExpansion(derivation);
  const text = (f: Fraction): string => toPlain(base.of(f).expr);
  const rows = (matrix: Matrix): string[][] => matrix.map((row) => row.map(text));
  return {
    ...(model.holdsBrackets && { limit: heldNote() }),
    states: [...model.states],
    parameters: [...model.parameters],
    totals: totals.map(({ name, states, rate }) => ({ name, sum: toPlain(sum(states.map(sym))), rate: text(rate) })),
    jacobian: rows(jacobian),
    infected: reproduction.infection && [...reproduction.infection.infected],
    r0: reproduction.exists && reproduction.radius ? text(reproduction.radius) : null,
    ...(reproduction.exists && {
      nextGeneration: {
        F: rows(reproduction.F),
        V: rows(reproduction.V),
        conditions: reproduction.conditions.map((condition) => conditionText(base, condition)),
      },
    }),
    equilibria: equilibria.points.map((point) => equilibriumJson(derivation, point)),
    equilibriaComplete: equilibria.complete,
    scenarios: scenarios.map((result) => scenarioJson(model, result)),
  };
}

function scenarioJson(model: Model, { scenario, r0, equilibria, runs, notes }: ScenarioResult): ScenarioJson {
  const named = (values: readonly number[], digits = 15): StateJson =>
    Object.fromEntries(model.states.map((state, k) => [state, rounded(values[k], digits)]));
  return {
    name: scenario.name,
    r0: r0 === null ? null : rounded(r0, 13),
    equilibria: equilibria.map(({ state, stable, eigenvalues }) => ({
      state: named(state),
      stable,
      eigenvalues: eigenvalues.map(({ re, im }) => ({ re: rounded(re, 10), im: rounded(im, 10) })),
    })),
    complete: notes.every(({ kind }) => kind !== 'incomplete'),
    runs: runs
      .filter(({ given }) => given)
      .map(({ states, times, approaches }) => ({
        initial: named(states[0]),
        time: times.at(-1)!,
        final: named(states.at(-1)!, 6),
        approaches,
      })),
    notes: notes.map(noteText),
  };
}

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits)) + 0;
}

function noteText(note: ScenarioNote): string {
  switch (note.kind) {
    case 'zero':
    case 'negative':
      return `${note.parameter} is ${note.kind}`;
    case 'against-assumption':
      return `the values go against the assumption ${chainToPlain(note.assumption)}`;
    case 'start-outside':
      return `start ${note.run + 1} lies outside the region`;
    case 'run-cut-short':
      return `run ${note.run + 1} could not be continued to the end time`;
    case 'continuum':
      return 'the equations also have a continuum of equilibria, which is not listed';
    case 'incomplete':
      return 'the list of equilibria may be incomplete';
  }
}
