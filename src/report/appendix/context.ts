import { Fraction } from '../../algebra/fraction.js';
import { attempt } from '../../algebra/limits.js';
import type { Derivation } from '../../analysis/derive.js';
import { isInterior, type Equilibrium } from '../../analysis/equilibria.js';
import type { Inequality } from '../../analysis/signs.js';
import { sumOfStates } from '../../analysis/totals.js';
import { inOwnSymbols } from '../../audit/derived-points.js';
import { negation, num, relate, sum, sym } from '../../notation/build.js';
import type { Chain, Expr } from '../../notation/expr.js';
import { commas, equations, tex, type Formula, type Text } from '../build.js';
import type { Block, Maths } from '../document.js';
import type { Language } from '../language.js';
import type { Printed } from '../proofs/printed.js';
import type { Preceding } from '../proofs/telling.js';
import { costOf, opened } from './arrange.js';
import type { Shortener } from './shortener.js';

/** What every part of the appendix is written from. */
export interface Context {
  readonly derivation: Derivation;
  readonly language: Language;
  readonly write: Shortener;
  readonly printed: Printed;
}

/** Labels that other parts of a report may refer to. */
export const LABELS = {
  system: 'system',
  plane: 'system-on-plane',
  radius: 'reproduction-number',
  jacobian: 'jacobian',
  polynomial: (name: string): string => `polynomial-${name}`,
  point: (name: string): string => `equilibrium-${name}`,
} as const;

/** Formulas with more symbols than this would fill a page, and are left to the JSON file. */
export const LONGEST_SHOWN = 260;

const WORK = 20_000;

export function pointName({ equilibria }: Derivation, point: Equilibrium): Maths {
  const isMain = ({ kind }: Equilibrium): boolean => kind !== 'origin' && kind !== 'boundary';
  const peers = equilibria.points.filter((other) => (isMain(point) ? other.kind === point.kind : !isMain(other)));
  const index = num(peers.indexOf(point) + 1);
  if (!isMain(point)) return tex`\mathcal{E}_{${index}}`;
  const base = point.kind === 'dfe' ? tex`\mathcal{E}^{0}` : tex`\mathcal{E}^{*}`;
  return peers.length > 1 ? tex`${base}_{${index}}` : base;
}

/** Whether a theorem on "the endemic equilibrium" can only mean this point. */
export function isOnlyEndemic({ equilibria }: Derivation, point: Equilibrium): boolean {
  const inside = equilibria.points.filter(isInterior);
  return inside.length === 1 && inside[0] === point && point.free.length === 0;
}

/** The letter of a matrix, in bold where the model has a symbol of that name. */
export function matrixName({ derivation: { model } }: Context, letter: 'F' | 'V' | 'J'): Maths {
  const isTaken = model.domains.has(letter) || model.definitions.has(letter);
  return isTaken ? tex`\mathbf{${sym(letter)}}` : tex`${sym(letter)}`;
}

/** `λ`, unless the model has one. */
export function eigenvalueName({ write }: Context): string {
  return ['lambda', 'x', 'z', 's', 'zeta', 'xi'].find((name) => write.namer.isFree(name)) ?? 'lambda_hat';
}

export function precedingOf(context: Context): Preceding {
  const { derivation, write, printed } = context;
  const { gauge } = write.radius;
  const value = gauge && attempt(WORK, () => inOwnSymbols(derivation.model, gauge.value));
  return {
    names: write.namer.names,
    eigenvalue: eigenvalueName(context),
    radius: write.radius.name,
    totals: derivation.totals
      .filter(({ given }) => !given)
      .map(({ name, states }) => ({ name, value: sumOfStates(states) })),
    printed,
    gauge: gauge && value && { shown: gauge.shown, value },
  };
}

/** `left = right` rows; short ones share a line. */
export function definitionRows(rows: readonly (readonly [Formula, Expr])[], label?: string): Block {
  const formulas = rows.map(([left, right]) => tex`${left} = ${right}`);
  const costs = rows.map(([, right]) => costOf(right, 0) + 3);
  if (costs.reduce((a, b) => a + b, 0) <= 30) return equations([commas(formulas)], label);
  const perRow = Math.max(1, Math.min(3, Math.floor(32 / Math.max(...costs))));
  const lines = formulas.flatMap((_, k) => (k % perRow === 0 ? [commas(formulas.slice(k, k + perRow))] : []));
  return equations(lines, label);
}

/** As `R0 > 1` or `a > b` where it can be, and otherwise as `f > 0`. */
export function inequality({ write, derivation }: Context, { value, strict }: Inequality, thresholds = true): Chain {
  const relation = strict ? '>' : '>=';
  for (const { shown, value: threshold } of thresholds ? write.radius.thresholds : []) {
    const ratio = derivation.compact.signs.of(threshold.sub(Fraction.ONE).div(value));
    if (ratio?.strict) return relate(shown, ratio.sign > 0 ? relation : strict ? '<' : '<=', num(1));
  }
  const expr = opened(write.short(value));
  const terms = expr.kind === 'sum' ? expr.terms : [expr];
  const [gains, losses] = [false, true].map((minus) => terms.filter(({ kind }) => (kind === 'negation') === minus));
  return relate(sum(gains), relation, sum(losses.map(negation)));
}

export function spaced(sentences: readonly Text[]): Text {
  return sentences.filter(Boolean).map((sentence, k) => [k > 0 && ' ', sentence]);
}

export const symbols = (names: readonly string[]): Expr[] => names.map(sym);

/** `dX/dt`. */
export const derivative = (name: string): Maths => tex`\frac{d${sym(name)}}{dt}`;
