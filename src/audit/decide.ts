import { Undefined } from '../algebra/functions.js';
import { attempt, LimitExceeded, withLimit } from '../algebra/limits.js';
import type { Point } from '../algebra/point.js';
import { DivisionByZero } from '../algebra/rational.js';
import type { Claim, Model } from '../model/model.js';
import { Unsupported } from '../model/unsupported.js';
import type { Part } from '../proof/statements/part.js';
import type { Proposition } from '../proof/logic/proposition.js';
import type { Reading } from '../proof/statements/scene.js';
import { statementOf, type ClaimStatement } from '../proof/statements/statement.js';
import type { Proof } from '../proof/step.js';
import { checkEvidence, decisionOf, type Checked, type Evidence } from '../proof/verdict.js';
import { Inquiry } from '../search/evidence.js';
import { tentatively } from '../search/inspect.js';
import { forgetNotes } from '../search/notes.js';
import { approachOutcome } from './approach.js';
import { attractionOutcome } from './attraction.js';
import { holdsOffBoundary } from './boundary.js';
import { derivedPoints } from './derived-points.js';
import type { Decided, Outcome, PartResult, Stop } from './findings.js';
import { readingOf } from './origin.js';
import { witnessOf } from './witness.js';

/**
 * `glance` is for the many candidates of a repair, `usual` for theorems that nobody asked for, `full` for a claim.
 * Each round is a search for a counterexample and then one for a proof.
 */
export type Depth = 'glance' | 'usual' | 'full';

interface Round {
  readonly effort: number;
  /** The work for a counterexample, and that for a proof. */
  readonly hunt: number;
  readonly work: number;
  readonly detours: number;
  /** Failing that, try to prove the part's stronger form. */
  readonly stronger?: boolean;
}

const ROUNDS: Record<Depth, readonly Round[]> = {
  glance: [{ effort: 0, hunt: 1_000_000, work: 1_500_000, detours: 1 }],
  usual: [
    { effort: 0, hunt: 1_000_000, work: 6_000_000, detours: 1 },
    { effort: 2, hunt: 3_000_000, work: 4_000_000, detours: 2, stronger: true },
  ],
  full: [
    { effort: 0, hunt: 2_000_000, work: 8_000_000, detours: 1, stronger: true },
    { effort: 3, hunt: 10_000_000, work: 30_000_000, detours: 2 },
    { effort: 8, hunt: 20_000_000, work: 40_000_000, detours: 3 },
  ],
};

/** Enough for the proofs that need no second thoughts, which are most of them. */
const LITTLE_WORK = 400_000;
const WORK_TO_WEIGH = 5_000_000;

export const DEFAULT_SECONDS = 10;

export interface DecideOptions {
  readonly seconds?: number;
  readonly depth?: Depth;
  readonly reading?: Reading;
}

/** A verdict on one claim. The search proposes; every `proved`, `refuted` and `vacuous` is the checker's. */
export function decide(model: Model, claim: Claim, options: DecideOptions = {}): Decided {
  const { seconds = DEFAULT_SECONDS, depth = 'full', reading = readingOf(model) } = options;
  // A longer time limit buys a longer last round. A shorter one only cuts the same search off sooner.
  const scale = Math.max(1, seconds / DEFAULT_SECONDS);
  let hearing: Hearing | undefined;
  let stop: Stop | undefined;
  try {
    withLimit({ seconds }, () => {
      hearing = new Hearing(statementOf(model, claim, reading));
      for (const [k, round] of ROUNDS[depth].entries()) {
        hearing.hold(k < 2 ? round : { ...round, hunt: round.hunt * scale, work: round.work * scale });
        // The last round of a full hearing may run into the time limit, so the evidence is weighed before it.
        if (k === 1) hearing.weighTheRest();
      }
    });
  } catch (error) {
    stop = stopFor(error, seconds);
  }
  forgetNotes();
  if (!hearing) return { claim, parts: [], verdict: 'undecided', stop };
  const { statement } = hearing;
  const parts = hearing.results(stop ?? { kind: 'search' });
  const refuted = parts.find(({ verdict }) => verdict === 'refuted');
  return { claim, statement, parts, ...overall(parts), witness: refuted && witnessOf(statement.scene, refuted) };
}

function overall(parts: readonly PartResult[]): Outcome {
  const decision = decisionOf(parts.map(({ checked }) => checked));
  if (decision) return { verdict: decision };
  const open =
    parts.find(({ verdict }) => verdict === 'undecided') ?? parts.find(({ verdict }) => verdict === 'supported');
  if (!open) return { verdict: 'undecided', stop: { kind: 'search' } };
  // Only the boundary is left of a claim if that is so of each part.
  const wider = open.stop?.kind === 'boundary' ? parts.find(({ stop }) => stop && stop.kind !== 'boundary') : undefined;
  return { verdict: open.verdict, stop: (wider ?? open).stop, support: open.support };
}

function stopFor(error: unknown, seconds: number): Stop {
  if (error instanceof Unsupported) return { kind: 'unsupported', form: error.form };
  if (error instanceof DivisionByZero || error instanceof Undefined)
    return { kind: 'unsupported', form: 'undefined-formula' };
  // The search is not trusted, so its faults cost one verdict and not the whole audit.
  if (!(error instanceof LimitExceeded)) return { kind: 'fault', message: String(error) };
  if (error.limit === 'work') throw error;
  return error.limit === 'time' ? { kind: 'time', seconds } : { kind: 'size' };
}

const proved = (proof: Proof | undefined, instance: Point): Evidence | undefined =>
  proof && { verdict: 'proved', proof, instance };

/** The search for evidence on all the parts of one claim. */
class Hearing {
  private readonly checked = new Map<Part, Checked>();
  private readonly weighed = new Map<Part, Outcome>();
  private readonly instances = new Map<readonly Proposition[], Point>();

  constructor(readonly statement: ClaimStatement) {}

  hold(round: Round): void {
    // Once the claim is refuted, its other parts are of little interest.
    if (this.isRefuted()) return;
    const { scene } = this.statement;
    const grounds = new Map<readonly Proposition[], Evidence | Point | undefined>();
    const standing: { part: Part; inquiry: Inquiry; instance: Point }[] = [];
    for (const part of this.open()) {
      const inquiry = new Inquiry(scene, part, () => derivedPoints(scene));
      if (!grounds.has(part.premises)) grounds.set(part.premises, this.examinePremises(inquiry, part, round));
      const ground = grounds.get(part.premises);
      if (!ground || 'verdict' in ground) this.submit(part, ground);
      else {
        const quick = round.effort ? undefined : inquiry.quickProof(LITTLE_WORK);
        if (!this.submit(part, proved(quick, ground) ?? inquiry.counterexample(round.effort, round.hunt)))
          standing.push({ part, inquiry, instance: ground });
      }
    }
    for (const { part, inquiry, instance } of standing) {
      const work = this.isRefuted() ? LITTLE_WORK : round.work;
      if (this.submit(part, proved(inquiry.proof(work, round.detours), instance)) || !round.stronger) continue;
      const proof = this.isRefuted() ? undefined : inquiry.strongerProof(work);
      this.submit(part, proof && { verdict: 'proved', proof, instance, stronger: true });
    }
  }

  /** What sampling or simulation says of the parts that are still open. */
  weighTheRest(): void {
    for (const part of this.isRefuted() ? [] : this.open()) {
      const outcome = this.weigh(part);
      this.weighed.set(part, outcome);
      if (outcome.stop?.kind === 'search' && holdsOffBoundary(this.statement, part))
        this.weighed.set(part, { ...outcome, stop: { kind: 'boundary' } });
    }
  }

  private weigh(part: Part): Outcome {
    const { scene } = this.statement;
    const property = part.label.kind === 'property' ? part.label.property : undefined;
    if (!this.instances.has(part.premises)) return { verdict: 'undecided', stop: { kind: 'no-instance' } };
    if (property === 'approached') return approachOutcome(scene);
    if (property === 'globally-stable') return attractionOutcome(scene, part);
    const count = attempt(WORK_TO_WEIGH, () => tentatively(() => new Inquiry(scene, part).support()));
    const stop = { kind: 'search' } as const;
    return count
      ? { verdict: 'supported', support: { kind: 'instances', count }, stop }
      : { verdict: 'undecided', stop };
  }

  results(stop: Stop): PartResult[] {
    return this.statement.parts.map((part) => {
      const checked = this.checked.get(part);
      if (checked) return { part, verdict: checked.evidence.verdict, checked };
      const weighed = this.weighed.get(part) ?? { verdict: 'undecided', stop };
      return { part, ...weighed, stop: weighed.stop?.kind === 'search' ? stop : weighed.stop };
    });
  }

  /** An instance of the premises, or else the evidence that they have none. */
  private examinePremises(inquiry: Inquiry, { premises }: Part, { effort, work }: Round): Evidence | Point | undefined {
    const instance = this.instances.get(premises) ?? attempt(work, () => inquiry.instance(0));
    const proof = instance ? undefined : inquiry.vacuity(work);
    if (proof) return { verdict: 'vacuous', proof };
    const found = instance ?? attempt(work, () => inquiry.instance(effort + 1));
    if (found) this.instances.set(premises, found);
    return found;
  }

  private submit(part: Part, evidence?: Evidence): boolean {
    if (evidence) this.checked.set(part, checkEvidence(this.statement, part, evidence));
    return evidence !== undefined;
  }

  private open(): Part[] {
    return this.statement.parts.filter((part) => !this.checked.has(part));
  }

  private isRefuted(): boolean {
    return [...this.checked.values()].some(({ evidence }) => evidence.verdict === 'refuted');
  }
}
