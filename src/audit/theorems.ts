import { equilibriaOf, isInterior } from '../analysis/equilibria.js';
import type { Section } from '../analysis/sections.js';
import type { Claim, Location, Model, Property, Statement } from '../model/model.js';
import { num, relate, sym } from '../notation/build.js';
import type { Chain, Relation } from '../notation/expr.js';
import { boundsOf } from './bounds.js';
import { formulaOf, inequalityOf, thresholdOf } from './conditions.js';
import { inOwnSymbols } from './derived-points.js';
import { decide } from './decide.js';
import type { Theorem, Topic } from './findings.js';
import { repairOf } from './repair.js';

/** Beyond this many states, nothing is tried at an endemic point: its formulas cannot be written out. */
const MOST_STATES = 12;
const MOST_OTHER_POINTS = 4;

interface Conjecture {
  readonly topic: Topic;
  readonly statement: Statement;
  readonly hypotheses?: readonly Chain[];
  readonly at?: Location;
  /** A stronger hypothesis to fall back on, unless this one is proved. */
  readonly otherwise?: Conjecture;
}

/** A bound is a guess of ours, not a theorem that anyone expects, so a wrong one is of no interest. */
const isGuess = (topic: Topic): boolean => topic === 'total' || topic === 'bounded';
const is = (...properties: Property[]): Statement => ({ kind: 'is', properties });
const [DFE, ENDEMIC] = [{ kind: 'dfe' }, { kind: 'endemic' }] as const;

/** The theorems that a thesis would state, each proved, or refuted and if possible repaired, or left open. */
export function theoremsOf(
  model: Model,
  sections: readonly Section[],
  seconds: number,
  onProgress?: (text: string) => void,
): Theorem[] {
  const conjectures = [
    ...(sections.includes('theorems') ? [...regionConjectures(model), ...localConjectures(model)] : []),
    ...(sections.includes('global') ? globalConjectures(model) : []),
  ];
  const settle = (conjecture: Conjecture, id: string): Theorem => {
    const { topic, statement, hypotheses = [], at, otherwise } = conjecture;
    const claim: Claim = { id, statement, hypotheses, at, from: [] };
    if (at && at.kind !== 'dfe' && model.states.length > MOST_STATES)
      return { topic, claim, parts: [], verdict: 'undecided', stop: { kind: 'size' } };
    const decided = decide(model, claim, { seconds, depth: topic === 'total' ? 'glance' : 'usual' });
    if (otherwise && decided.verdict !== 'proved') return settle(otherwise, id);
    const isFalse = decided.verdict === 'refuted' && !isGuess(topic);
    return { ...decided, topic, repair: isFalse ? repairOf(model, decided, seconds) : undefined };
  };
  const theorems = conjectures.map((conjecture) => {
    const alike = conjectures.filter(({ topic }) => topic === conjecture.topic);
    const id = alike.length > 1 ? `${conjecture.topic}-${alike.indexOf(conjecture) + 1}` : conjecture.topic;
    onProgress?.(`theorem ${id}`);
    return settle(conjecture, id);
  });
  return theorems.filter(({ topic, verdict }) => verdict === 'proved' || !(isGuess(topic) || verdict === 'vacuous'));
}

function regionConjectures(model: Model): Conjecture[] {
  const signed = model.states.filter((state) => model.domains.get(state) !== 'real');
  if (!signed.length) return [];
  const set = [...signed.map((state) => relate(sym(state), '>=', num(0))), ...model.region];
  const bounds = boundsOf(model);
  const conditions = bounds.flatMap((bound) => bound.conditions);
  const totals = bounds.map(({ gronwall, fedBy, conditions }): Conjecture => ({
    topic: 'total',
    statement: { kind: 'holds', chain: gronwall },
    hypotheses: [...conditions, ...fedBy],
  }));
  const bounded: Conjecture = {
    topic: 'bounded',
    statement: { kind: 'invariant', set: bounds.map(({ limit }) => limit) },
    hypotheses: conditions,
  };
  return [{ topic: 'region', statement: { kind: 'invariant', set } }, ...totals, ...(bounds.length ? [bounded] : [])];
}

function whenThreshold(model: Model): ((relation: Relation) => Chain[]) | undefined {
  const threshold = thresholdOf(model);
  return threshold && ((relation) => [relate(threshold, relation, num(1))]);
}

/** Whether some parameters give a point with every state positive, as far as the list of equilibria can tell. */
function hasInteriorPoint(model: Model): boolean {
  const { points, complete } = equilibriaOf(model);
  return !complete || points.some(isInterior);
}

function localConjectures(model: Model): Conjecture[] {
  const when = whenThreshold(model);
  const others = otherPoints(model, when ? ['boundary'] : ['origin', 'dfe', 'boundary']);
  if (!when) return [...others, ...(hasInteriorPoint(model) ? interiorConjectures(model) : [])];
  const endemic: Conjecture[] = [
    { topic: 'endemic-exists', statement: is('exists', 'unique'), hypotheses: when('>'), at: ENDEMIC },
    { topic: 'endemic-absent', statement: is('absent'), hypotheses: when('<='), at: ENDEMIC },
    { topic: 'endemic-stable', statement: is('locally-stable'), hypotheses: when('>'), at: ENDEMIC },
  ];
  return [
    { topic: 'dfe-stable', statement: is('locally-stable'), hypotheses: when('<'), at: DFE },
    { topic: 'dfe-unstable', statement: is('unstable'), hypotheses: when('>'), at: DFE },
    ...others,
    ...(hasInteriorPoint(model) ? endemic : []),
  ];
}

/** With no R0, existence is conjectured under the conditions that the closed form needs. */
function interiorConjectures(model: Model): Conjecture[] {
  const points = equilibriaOf(model).points.filter(isInterior);
  const conditions = points.length === 1 && !points[0].root && !points[0].free.length ? points[0].conditions : [];
  const hypotheses = conditions.map(({ value, strict }) =>
    inequalityOf(model, inOwnSymbols(model, value).numerator(), strict),
  );
  const signed = model.states.every((state) => model.domains.get(state) !== 'real');
  if (!signed) return otherPoints(model, ['interior']);
  return [
    { topic: 'endemic-exists', statement: is('exists', 'unique'), hypotheses, at: ENDEMIC },
    { topic: 'endemic-stable', statement: is('locally-stable'), at: ENDEMIC },
  ];
}

/** An equilibrium on the boundary is named by its zeros; with states of either sign, by all its coordinates. */
function otherPoints(model: Model, kinds: readonly string[]): Conjecture[] {
  const signed = model.states.every((state) => model.domains.get(state) !== 'real');
  const points = equilibriaOf(model).points.filter(
    ({ kind, root, free, unsolved }) => kinds.includes(kind) && !free.length && !unsolved && (signed || !root),
  );
  const places = points.map(({ values }): Location => {
    const named = [...values].filter(([, value]) => !signed || value.isZero());
    const coordinates = new Map(named.map(([state, value]) => [state, formulaOf(model, inOwnSymbols(model, value))]));
    return { kind: coordinates.size === model.states.length ? 'full' : 'partial', coordinates };
  });
  return places.slice(0, MOST_OTHER_POINTS).map((at) => {
    const unstable: Conjecture = { topic: 'point-stable', statement: is('locally-stable'), at };
    return { topic: 'point-stable', statement: is('unstable'), at, otherwise: unstable };
  });
}

function globalConjectures(model: Model): Conjecture[] {
  const when = whenThreshold(model);
  const statement = is('globally-stable');
  const endemic: Conjecture[] =
    hasInteriorPoint(model) && model.states.every((state) => model.domains.get(state) !== 'real')
      ? [{ topic: 'endemic-global', statement, hypotheses: when?.('>'), at: ENDEMIC }]
      : [];
  if (!when) return endemic;
  const below: Conjecture = { topic: 'dfe-global', statement, hypotheses: when('<'), at: DFE };
  return [{ ...below, hypotheses: when('<='), otherwise: below }, ...endemic];
}
