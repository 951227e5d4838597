import { attempt } from '../algebra/limits.js';
import { differentiate, substitute, symbolsIn } from '../algebra/functions.js';
import type { Point } from '../algebra/point.js';
import type { Failure, Obligation, Part } from '../proof/statements/part.js';
import { all, any, FALSE, not, sign, TRUE, type Proposition } from '../proof/logic/proposition.js';
import type { Scene } from '../proof/statements/scene.js';
import { NONNEGATIVE, NONPOSITIVE, ZERO } from '../proof/logic/signs.js';
import type { Proof, Sequent } from '../proof/step.js';
import { contextOf, meets, sequentAt, sequentOf, type Evidence } from '../proof/verdict.js';
import { solutionsOf } from './existence.js';
import { extremumProof } from './extrema.js';
import { faceProof } from './faces.js';
import { globalProof } from './global.js';
import { conjunctsOf, distinct, formulasIn, symbolsOf, take, tentatively } from './inspect.js';
import { hardPoints, quickPoints, survey, type Quest } from './points.js';
import { prove, type ProverOptions } from './prover.js';

/** The work allowed for one exact check of a candidate, or one proof with numbers for the parameters. */
const WORK_A_CANDIDATE = 3_000_000;
const MOST_CANDIDATES = 40;

/** Every symbol that a point must give a value, to be judged by these conditions. */
function symbolsFor(scene: Scene, conditions: readonly Proposition[]): string[] {
  const isFree = (name: string): boolean =>
    scene.point.has(name) ? scene.mentions(name) && scene.unknowns.includes(name) : !scene.fixed.has(name);
  const declared = [...scene.model.domains.keys()].filter(isFree);
  return distinct([...declared, ...symbolsOf(conditions.flatMap(formulasIn))]);
}

/** Looks for the evidence on one part of a claim. `effort` 0 is a glance; a larger one searches longer. */
export class Inquiry {
  private readonly numeric: boolean;
  private readonly hypotheses: readonly Proposition[];

  constructor(
    private readonly scene: Scene,
    private readonly part: Part,
    private readonly equilibria?: ProverOptions['equilibria'],
  ) {
    this.numeric = scene.claim.scenario !== undefined;
    this.hypotheses = [...part.premises, ...(part.given ?? [])];
  }

  instance(effort: number): Point | undefined {
    const { premises } = this.part;
    return findPoint(this.quest(premises, contextOf(premises), TRUE), premises, effort);
  }

  vacuity(work: number): Proof | undefined {
    return prove({ context: contextOf(this.part.premises), goal: FALSE }, { work, numeric: this.numeric });
  }

  /** Most true identities need no search at all, and most theorems less than a search for a counterexample. */
  quickProof(work: number): Proof | undefined {
    const { context, goal } = sequentOf(this.part);
    if (goal.kind !== 'sign') return this.numeric ? undefined : (this.byClosedForm(work) ?? this.proof(work, 0));
    const shown = attempt(WORK_A_CANDIDATE, () => tentatively(() => context.shows(goal)));
    if (shown) return { step: { rule: 'signs' }, premises: [] };
    const { label } = this.part;
    return label.kind === 'face' && !this.numeric
      ? faceProof(this.part, label.limit, () => this.proof(work, 0))
      : undefined;
  }

  /** A count of equilibria is easiest to follow when the proof solves for them. */
  private byClosedForm(work: number): Proof | undefined {
    const { label } = this.part;
    if (label.kind !== 'property' || !['unique', 'absent'].includes(label.property)) return undefined;
    const [point, other] = this.scene.claim.at?.kind === 'endemic' ? (this.equilibria?.() ?? []) : [];
    if (!point || other || point.root || point.free.length) return undefined;
    return prove(sequentOf(this.part), { work, detours: 0, style: 'states' });
  }

  proof(work: number, detours: number): Proof | undefined {
    return proveEitherWay(sequentOf(this.part), { work, detours, numeric: this.numeric, equilibria: this.equilibria });
  }

  strongerProof(work: number): Proof | undefined {
    const { stronger: goal } = this.part;
    return goal && globalProof({ ...sequentOf(this.part), goal }, work);
  }

  counterexample(effort: number, work: number): Evidence | undefined {
    for (const [index, failure] of this.part.failures.entries()) {
      // A segment of equilibria is rare, and costly to look for.
      if (failure.reason === 'not-isolated' && effort === 0) continue;
      const found = attempt(failure.reason === 'not-isolated' ? 300_000 : work, () => this.refute(failure, effort));
      if (found) return { verdict: 'refuted', failure: index, ...found };
    }
    return undefined;
  }

  /** How many instances bear the part out, or 0 if some instance does not. */
  support(): number {
    const { premises, given = [], goal } = this.part;
    const { instances, failures } = survey(
      this.quest([...this.hypotheses, goal], sequentOf(this.part).context, goal),
      200,
    );
    if (instances > 0 && !this.part.counting) return failures ? 0 : instances;
    const points = [...take(quickPoints(this.quest(premises, contextOf(premises), TRUE), 12), 12)].filter((point) =>
      holds(point, premises),
    );
    const obligation = { hypotheses: [...premises, ...given], goal };
    return points.every((point) => this.proofAt(point, obligation)) ? points.length : 0;
  }

  private refute(failure: Failure, effort: number): { witness: Point; proofs: Proof[] } | undefined {
    const { when, provided = [] } = failure;
    const conditions = [...this.hypotheses, when];
    const hints = failure.provided ? this.hints(failure) : [];
    const touches = effort > 0 ? stationary(when) : [];
    let proofs: Proof[] = [];
    const accept = (point: Point): boolean => {
      proofs = [];
      return provided.every((obligation) => {
        const proof = this.proofAt(point, obligation);
        return proof && proofs.push(proof);
      });
    };
    for (const target of [...hints.map((hint) => all([when, hint])), when, ...touches]) {
      // A second point brings equations of its own, which are best solved together with the first point's.
      const joint =
        failure.reason === 'not-isolated' ||
        conjunctsOf(target).some((one) => one.kind === 'sign' && one.signs === ZERO && !one.value.isZero());
      const context = joint ? contextOf([...this.hypotheses, target]) : sequentOf(this.part).context;
      const quest = this.quest(conditions, context, joint ? TRUE : target);
      const witness = findPoint(
        quest,
        conditions,
        failure.reason === 'not-isolated' ? 0 : effort,
        accept,
        provided.length ? 1 + 4 * effort : MOST_CANDIDATES,
      );
      if (witness) return { witness, proofs };
    }
    return undefined;
  }

  /** Where a point that should exist is likely to be missing: where a closed form leaves the region, where a
   * polynomial has one sign at both ends, and below the threshold. */
  private hints({ provided = [], reason }: Failure): Proposition[] {
    if (reason === 'holds-anyway') return this.whereItHolds(provided);
    const { goal } = this.part;
    if (goal.kind !== 'exists') return [];
    const closed = solutionsOf(goal).filter(({ root, free }) => !root && !free.length);
    const inside = closed.map(({ values }) =>
      all(
        conjunctsOf(goal.body).flatMap((one) =>
          one.kind === 'sign' && one.signs !== ZERO
            ? (tentatively(() => [{ ...one, value: substitute(one.value, values) }]) ?? [])
            : [],
        ),
      ),
    );
    const below = this.part.premises.find((premise) => premise.kind === 'radius');
    const ends = solutionsOf(goal).flatMap(({ root }) => {
      const coefficients = root?.equation.coefficients(root.symbol);
      const product = coefficients?.[0].mul(coefficients[coefficients.length - 1]);
      return product && !symbolsIn(product).some((name) => goal.variables.includes(name))
        ? [sign(product, NONNEGATIVE)]
        : [];
    });
    return [
      ...(closed.length ? [not(any(inside))] : []),
      ...ends,
      ...(below ? [{ ...below, signs: NONPOSITIVE }] : []),
    ];
  }

  /** For a converse: goals in the parameters alone can be aimed at directly. */
  private whereItHolds(obligations: readonly Obligation[]): Proposition[] {
    const { domains, states } = this.scene.model;
    const isParameter = (name: string): boolean => domains.has(name) && !states.includes(name);
    const goals = obligations.map(({ goal }) => goal);
    const direct = goals.filter((goal) => goal.kind === 'sign' && symbolsIn(goal.value).every(isParameter));
    return direct.length ? [all(direct)] : [];
  }

  private proofAt(point: Point, obligation: Obligation): Proof | undefined {
    const sequent = tentatively(() => sequentAt(this.scene.model, point, obligation));
    return sequent && prove(sequent, { work: WORK_A_CANDIDATE, detours: 1, numeric: true });
  }

  private quest(conditions: readonly Proposition[], context: Quest['context'], target: Proposition): Quest {
    return { context, target, symbols: symbolsFor(this.scene, conditions) };
  }
}

/** A strict inequality may fail only where a sum of squares vanishes, which no sample meets. */
function stationary(when: Proposition): Proposition[] {
  if (when.kind !== 'sign' || !(when.signs & ZERO) || when.value.size > 60) return [];
  const slopes = symbolsIn(when.value).map((name) => differentiate(when.value, name));
  return [all([when.value, ...slopes].map((value) => sign(value, ZERO)))];
}

function proveEitherWay(sequent: Sequent, options: ProverOptions): Proof | undefined {
  const global = globalProof(sequent, options.work);
  if (global || conjunctsOf(sequent.goal).some(({ kind }) => kind === 'attracts')) return global;
  const direct = options.numeric ? undefined : extremumProof(sequent);
  if (direct) return direct;
  const twoPoints = [...sequent.context.symbols].some((name) => name.endsWith('@other'));
  if (!twoPoints || options.numeric) return prove(sequent, options);
  const share = (part: number): ProverOptions => ({ ...options, work: options.work * part });
  return prove(sequent, { ...share(0.7), style: 'second-point' }) ?? prove(sequent, share(0.3));
}

const holds = (point: Point, conditions: readonly Proposition[]): boolean =>
  attempt(WORK_A_CANDIDATE, () => tentatively(() => meets(point, conditions))) ?? false;

/** An exact point that meets the conditions, and that `accept` takes, out of at most `most` offered to it. */
export function findPoint(
  quest: Quest,
  conditions: readonly Proposition[],
  effort: number,
  accept: (point: Point) => boolean = () => true,
  most = MOST_CANDIDATES,
): Point | undefined {
  for (const candidates of effort > 0 ? [quickPoints(quest), hardPoints(quest, effort)] : [quickPoints(quest)]) {
    let offered = 0;
    for (const point of take(candidates, MOST_CANDIDATES * (1 + effort))) {
      if (!holds(point, conditions)) continue;
      if (accept(point)) return point;
      if (++offered >= most) break;
    }
  }
  return undefined;
}
