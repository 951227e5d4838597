import { attempt, unmetered } from '../algebra/limits.js';
import type { Context } from '../proof/logic/context.js';
import type { Proposition } from '../proof/logic/proposition.js';
import type { Step } from '../proof/step.js';
import { equationsOf, tentatively } from './inspect.js';
import { Notes } from './notes.js';
import { substitutions } from './substitutions.js';

/** Beyond this many infected states, the polynomial conditions on R0 are too long to write out. */
const MOST_INFECTED = 12;

const SMALL_ORDER = 6;
const WORK_TO_FORM = 1_000_000;

const tooLarge = new WeakMap<Proposition, boolean>();

/** The minors of a large dense matrix cannot be written out. As a hypothesis they are left unused. */
export function isTooLarge(context: Context, hypothesis: Proposition): boolean {
  if (hypothesis.kind !== 'deferred' || (hypothesis.order ?? 0) <= SMALL_ORDER) return false;
  if (!tooLarge.has(hypothesis)) {
    const formed = unmetered(() => attempt(WORK_TO_FORM, () => tentatively(() => hypothesis.form(context.rewrite))));
    tooLarge.set(hypothesis, !formed);
  }
  return tooLarge.get(hypothesis) as boolean;
}

const steps = new Notes<Step[]>();

/**
 * The hypothesis to unfold next, if it is time for one. Plain conditions come at once. Cases and R0 wait until the
 * equations are solved, which makes them fewer and shorter.
 */
export const unfolding = (context: Context): Step[] => steps.of(context, () => readySteps(context));

function readySteps(context: Context): Step[] {
  const isAsked =
    context.pending.some(({ kind }) => kind === 'any' || kind === 'radius') && equationsOf(context).length > 0;
  const [solvable] = isAsked ? substitutions(context, 'coordinates', ({ step }) => step.rule === 'solve') : [];
  // R0 is written out with the inverse of V, which is no smaller than the minors of V.
  const isStuck = context.pending.some((one) => isTooLarge(context, one));
  const isReady = (hypothesis: Proposition): boolean =>
    (hypothesis.kind === 'deferred' && !isTooLarge(context, hypothesis)) ||
    (!solvable &&
      (hypothesis.kind === 'any' ||
        (hypothesis.kind === 'radius' && hypothesis.F.length <= MOST_INFECTED && !isStuck)));
  const ready = context.pending.flatMap((hypothesis, index) =>
    isReady(hypothesis) ? [{ rule: 'unfold', index } as const] : [],
  );
  return ready.slice(0, 2);
}
