// Which condition the substitutions of a proof have made impossible.
import { Fraction } from '../../algebra/fraction.js';
import { attempt } from '../../algebra/limits.js';
import { thresholdOf } from '../../audit/conditions.js';
import { exactValue } from '../../audit/corrections/sample.js';
import { difference, isOne, isZero } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Context } from '../../proof/logic/context.js';
import { Facts, valueOf } from '../../proof/logic/facts.js';
import { SIGNS_OF, ZERO, type Signs } from '../../proof/logic/signs.js';
import { tentatively } from '../../search/inspect.js';
import { tex, text, type Formula, type Text } from '../build.js';
import { phrases } from '../language.js';
import type { Changes } from './changes.js';
import { isShort, signed, type Telling } from './telling.js';

const PHRASES = phrases(
  {
    against: (found: Text, needed: Text) => text`It follows that ${found}, which contradicts ${needed}.`,
    requires: (found: Text, needed: Text) =>
      text`The other conditions then require ${found}, which contradicts ${needed}.`,
    impossible: (needed: Text) => text`What remains is ${needed}, which is impossible.`,
    noSolution: 'All terms of the remaining equation then have the same sign, so it has no solution.',
    contradiction: 'By the signs of their terms, the conditions then cannot all hold.',
  },
  {
    against: (found, needed) => text`Maka ${found}, yang bertentangan dengan ${needed}.`,
    requires: (found, needed) =>
      text`Syarat-syarat lainnya lalu mensyaratkan ${found}, yang bertentangan dengan ${needed}.`,
    impossible: (needed) => text`Yang tersisa adalah ${needed}, dan ini tidak mungkin.`,
    noSolution: 'Semua suku pada persamaan yang tersisa lalu bertanda sama, sehingga tidak ada penyelesaian.',
    contradiction: 'Menurut tanda suku-sukunya, syarat-syarat itu tidak mungkin berlaku sekaligus.',
  },
);

const WORK = 300_000;

interface Condition {
  readonly value: Fraction;
  readonly signs: Signs;
  /** How the reader knows the quantity, and the condition on it. */
  readonly wording?: readonly [quantity: Formula, condition: Formula];
}

/** The claim's own hypotheses, which the reader knows best. */
function hypothesesOf({ model, scene, preceding }: Telling): Condition[] {
  const gauge = preceding?.gauge;
  return scene.claim.hypotheses.flatMap(({ sides, relations }) =>
    relations.flatMap((relation, k): Condition[] => {
      const [left, right] = [sides[k], sides[k + 1]];
      // A root in R0 hides the sign that the appendix's rational threshold shows.
      const isGauged = gauge && gauge.shown.kind !== 'symbol' && left === thresholdOf(model) && isOne(right);
      const minuend = isGauged ? gauge.shown : left;
      const gap: Expr = isZero(right) ? left : difference(minuend, right);
      const value = attempt(WORK, () => (isGauged ? gauge.value.sub(Fraction.ONE) : exactValue(scene, gap)));
      if (!value || relation === '~') return [];
      return [{ value, signs: SIGNS_OF[relation], wording: [gap, { sides: [left, right], relations: [relation] }] }];
    }),
  );
}

function factsOf({ facts }: Context, { formula }: Telling): Condition[] {
  return [
    ...[...facts.variables].map(([name, signs]): Condition => {
      const symbol = formula(Fraction.variable(name));
      return { value: Fraction.variable(name), signs, wording: [symbol, signed(symbol, signs)] };
    }),
    ...facts.list.map((fact) => ({ value: valueOf(fact), signs: fact.signs })),
  ];
}

export function tellContradiction({ before, next }: Changes, telling: Telling): Text {
  const say = PHRASES[telling.language];
  const { context } = next;
  const evident = Object.assign(new Facts(), {
    variables: new Map([...context.facts.variables, ...(before?.facts.variables ?? [])]),
  });
  const hypotheses = hypothesesOf(telling);
  for (const { value, signs, wording } of [...hypotheses, ...(before ? factsOf(before, telling) : [])]) {
    const after = attempt(WORK, () => tentatively(() => context.rewrite(value)));
    const actual = after && attempt(WORK, () => evident.signs(after));
    if (!after || !actual || actual & signs) continue;
    const shown = isShort(after, 8) && telling.formula(after);
    if (wording) {
      const [quantity, condition] = wording;
      const isRestated = shown && !after.equals(value) && !after.isZero();
      return say.against(signed(isRestated ? tex`${quantity} = ${shown}` : quantity, actual), condition);
    }
    if (shown) return say.impossible(signed(shown, signs));
    if (signs === ZERO) return say.noSolution;
  }
  // A hypothesis that comes in last may go against what the earlier steps have established.
  for (const { value, signs, wording } of hypotheses) {
    const actual = attempt(WORK, () => tentatively(() => before?.signs(value)));
    if (wording && actual && !(actual & signs)) return say.requires(signed(wording[0], actual), wording[1]);
  }
  return say.contradiction;
}
