import { Fraction } from '../../algebra/fraction.js';
import { symbolsIn } from '../../algebra/functions.js';
import { exposing } from '../../algebra/held.js';
import { Interval } from '../../algebra/interval.js';
import { characteristicPolynomial, inverse, mapMatrix, multiplyMatrices, type Matrix } from '../../algebra/matrix.js';
import { Rational } from '../../algebra/rational.js';
import { EIGENVALUE, IMAGINARY } from '../../model/model.js';
import { nextGenerationOf } from '../../model/next-generation.js';
import { Unsupported } from '../../model/unsupported.js';
import type { Chain, Expr } from '../../notation/expr.js';
import type { Assertion, Label } from './part.js';
import { agreement, exactly, printedIn, printedSide, toleranceOf, type Printed } from './printed.js';
import {
  all,
  any,
  deferred,
  FALSE,
  not,
  oncePerRewrite,
  sign,
  type Proposition,
  type Rewrite,
} from '../logic/proposition.js';
import type { Scene } from './scene.js';
import { ZERO } from '../logic/signs.js';

const values = (label: Label, goal: Proposition, when: Proposition, sides?: Assertion['sides']): Assertion => ({
  label,
  goal,
  failures: [{ reason: 'values', when }],
  sides,
});

export function equality(label: Label, a: Printed, b: Printed): Assertion {
  const { goal, failure } = agreement(a, b);
  return values(label, goal, failure, (rewrite) => [rewrite(a.value), rewrite(b.value)]);
}

function shapeOf(scene: Scene, expr: Expr): [number, number] {
  const value = scene.value(expr);
  return value instanceof Fraction ? [1, 1] : [value.length, value[0].length];
}

export function chainParts(scene: Scene, { sides, relations }: Chain): Assertion[] {
  return relations.flatMap((relation, index): Assertion[] => {
    const [left, right] = [sides[index], sides[index + 1]];
    if (relation !== '=' && relation !== '~') {
      const goal = scene.link(left, relation, right);
      const sides = (rewrite: Rewrite): [Fraction, Fraction] => [
        rewrite(scene.scalar(left, scene.point, [])),
        rewrite(scene.scalar(right, scene.point, [])),
      ];
      return [values({ kind: 'link', index }, goal, not(goal), sides)];
    }
    const [rows, columns] = shapeOf(scene, left);
    if (String([rows, columns]) !== String(shapeOf(scene, right))) throw new Unsupported('matrix-shape');
    const [a, b] = [left, right].map((side) => printedSide(scene, side, relation === '~'));
    return a.map((one, k) => {
      const entry = a.length > 1 ? ([(k - (k % columns)) / columns, k % columns] as const) : undefined;
      const part = equality({ kind: 'link', index, entry }, one, b[k]);
      // "About" between two formulas names no tolerance, so no gap refutes it.
      return relation === '~' && !one.shifts.length && !b[k].shifts.length ? { ...part, failures: [] } : part;
    });
  });
}

export function jacobianAt(scene: Scene): Matrix {
  scene.require([...scene.fieldDefined(), ...scene.smooth()]);
  return scene.matrixAt(scene.reading.jacobian ?? scene.system.jacobian);
}

/** F and V may be printed at the disease-free point, or before it is put in; `at` settles which. */
export function splitMatrix(scene: Scene, kind: 'F' | 'V' | 'next-generation', printed: Expr): Matrix {
  const pick = ({ F, V }: { F: Matrix; V: Matrix }): Matrix =>
    kind === 'F' ? F : kind === 'V' ? V : multiplyMatrices(F, inverse(V));
  const value = scene.value(printed);
  const entries = value instanceof Fraction ? [value] : value.flat();
  const namesStates = entries.some((entry) => symbolsIn(entry).some((name) => scene.point.has(name)));
  const { at } = scene.claim;
  if (kind === 'next-generation') scene.requireRadius();
  if (!namesStates && (!at || at.kind === 'dfe')) return pick(scene.nextGeneration());
  const { F, V } = nextGenerationOf(scene.model);
  scene.require(scene.fieldDefined());
  return pick({ F: scene.matrixAt(F), V: scene.matrixAt(V) });
}

export function matrixParts(scene: Scene, printed: Expr, truth: Matrix): Assertion[] {
  if (String(shapeOf(scene, printed)) !== String([truth.length, truth.length])) throw new Unsupported('matrix-shape');
  const entries = printedSide(scene, printed);
  return truth.flatMap((row, i) =>
    row.map((value, j) => equality({ kind: 'entry', entry: [i, j] }, entries[i * row.length + j], exactly(value))),
  );
}

function characteristicOf(scene: Scene): { degree: number; coefficients: (rewrite: Rewrite) => Fraction[] } {
  const jacobian = jacobianAt(scene);
  const coefficients = oncePerRewrite((rewrite) => characteristicPolynomial(mapMatrix(jacobian, rewrite)));
  return { degree: jacobian.length, coefficients };
}

export function charpolyParts(scene: Scene, polynomial: Expr): Assertion[] {
  const { degree, coefficients } = characteristicOf(scene);
  const read = (expr: Expr): Fraction[] => {
    const found = exposing(scene.scalar(expr), EIGENVALUE).coefficients(EIGENVALUE);
    if (!found) throw new Unsupported('not-a-polynomial');
    return found;
  };
  const printed = printedIn(scene, polynomial, read, true);
  const leading = printed[degree]?.value ?? Fraction.ZERO;
  // Up to sign. A leading coefficient that is no number could be either 1 or -1.
  const unit = leading.constantValue() ? Fraction.of(leading.coefficient.sign() < 0 ? -1 : 1) : leading;
  const parts = Array.from({ length: printed.length > degree ? printed.length : degree + 1 }, (_, power) => {
    const one = printed[power] ?? exactly(Fraction.ZERO);
    const truth = (rewrite: Rewrite): Fraction =>
      coefficients(rewrite)[degree - power]?.mul(rewrite(unit)) ?? Fraction.ZERO;
    const compared = oncePerRewrite((rewrite) =>
      agreement({ ...one, value: rewrite(one.value) }, exactly(truth(rewrite))),
    );
    const [goal, failure] = [deferred((r) => compared(r).goal), deferred((r) => compared(r).failure)];
    return values({ kind: 'coefficient', power }, goal, failure, (rewrite) => [rewrite(one.value), truth(rewrite)]);
  });
  if (!leading.constantValue())
    parts[degree] = equality(parts[degree].label, exactly(leading.pow(2)), exactly(Fraction.ONE));
  return parts.reverse();
}

type Complex = readonly [re: Fraction, im: Fraction];

/** Horner's rule: the quotient by (lambda - z), then the remainder. */
function divided(p: readonly Complex[], [x, y]: Complex): Complex[] {
  const row: Complex[] = [];
  for (const [re, im] of p) {
    const [a, b] = row.at(-1) ?? [Fraction.ZERO, Fraction.ZERO];
    row.push([re.add(a.mul(x)).sub(b.mul(y)), im.add(a.mul(y)).add(b.mul(x))]);
  }
  return row;
}

export function eigenvalueParts(scene: Scene, list: readonly Expr[]): Assertion[] {
  const { coefficients } = characteristicOf(scene);
  const read = (expr: Expr): Fraction[] => {
    const powers = exposing(scene.scalar(expr), IMAGINARY).coefficients(IMAGINARY);
    if (!powers || powers.some((c) => symbolsIn(c).includes(IMAGINARY))) throw new Unsupported('not-a-polynomial');
    const signed = powers.map((c, k) => (k % 4 < 2 ? c : c.neg()));
    return [0, 1].map((parity) => Fraction.sum(signed.filter((_, k) => k % 2 === parity)));
  };
  const printed = list.map((expr) => printedIn(scene, expr, read, true));
  const exact = printed.filter((z) => z.every(({ shifts }) => !shifts.length));
  const vanishes = (z?: Complex): Proposition => (z ? all(z.map((part) => sign(part, ZERO))) : FALSE);
  const remainders = (roots: readonly Printed[][], rewrite: Rewrite): Proposition[] => {
    let p = coefficients(rewrite).map((c): Complex => [c, Fraction.ZERO]);
    return roots.map(([re, im]) => vanishes((p = divided(p, [rewrite(re.value), rewrite(im.value)])).pop()));
  };
  const inTurn = oncePerRewrite((rewrite) => remainders(exact, rewrite));
  const parts = exact.map((z, k) => {
    // It is no root at all, or the earlier values are roots and have used it up.
    const failure = deferred((r) =>
      any([not(remainders([z], r)[0]), all([...inTurn(r).slice(0, k), not(inTurn(r)[k])])]),
    );
    return values(
      { kind: 'eigenvalue', index: printed.indexOf(z) },
      deferred((r) => inTurn(r)[k]),
      failure,
    );
  });
  if (exact.length === printed.length) return parts;
  const claim = { kind: 'roots-in', coefficients, boxes: printed.map(boxAround) } as const;
  return [...parts, values({ kind: 'rounded-eigenvalues' }, { ...claim, holds: true }, { ...claim, holds: false })];
}

/** A part that is not rounded takes the tolerance of the other; an exact value gets just enough room to be enclosed. */
function boxAround(z: readonly Printed[]): { re: Interval; im: Interval } {
  const widest = z.map(toleranceOf).reduce((a, b) => a.max(b), Rational.of(1n, 10n ** 20n));
  const [re, im] = z.map((part) => {
    const centre = part.value.constantValue();
    if (!centre) throw new Unsupported('statement');
    const radius = part.shifts.length ? toleranceOf(part) : widest;
    return Interval.of(centre.sub(radius), centre.add(radius));
  });
  return { re, im };
}
