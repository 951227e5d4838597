import { Fraction } from '../../algebra/fraction.js';
import { substitute, symbolsIn } from '../../algebra/functions.js';
import { attempt } from '../../algebra/limits.js';
import { compactOf } from '../../analysis/compact.js';
import { equilibriaOf, isInterior } from '../../analysis/equilibria.js';
import { valuesOf, type Definition } from '../../analysis/formulas.js';
import { reproductionOf } from '../../analysis/reproduction.js';
import { diseaseFree, starred } from '../../model/meaning.js';
import { EIGENVALUE, IMAGINARY } from '../../model/model.js';
import { at, decimal, isZero, num, quotient, sum, sym } from '../../notation/build.js';
import { nodesOf, type Expr } from '../../notation/expr.js';
import { toPlain } from '../../notation/print-plain.js';
import type { Scene } from '../../proof/statements/scene.js';
import { distinct, tentatively } from '../../search/inspect.js';
import { Rational } from '../../algebra/rational.js';
import { Editor, MOST_ATOMS, TWO_SLIPS, type Edit } from './edits.js';
import { joined, laidOut, weightOf } from './layout.js';
import { exactValue, isClose, type Sample } from './sample.js';
import { polished } from './polish.js';
import { abbreviationsIn, exposing, namesIn, replaced, sizeOf, substituted } from './trees.js';

/** A formula to put in the place of a wrong one. */
export interface Proposal extends Edit {
  /** Set when the slip is in the definition of an abbreviation, which `formula` then writes out. */
  readonly abbreviation?: { readonly name: string; readonly correct: Expr };
}

const WORK_A_SEARCH = 400_000;
const LONGEST_CORRECTION = 500;
const FEWEST_DIGITS = 4;
const SHORTEST_WITH_TWO_SLIPS = 7;
const MOST_TERMS = 8;
const MOST_STEMS = 2;
const LONGEST_PIECE = 20;
/** A form that the author has seen before reads as if it were this much shorter. */
const FAMILIAR = 0.6;
const WORTH_A_NAME = 0.8;

/** Proposes right formulas for one claim, in the symbols that its author uses. */
export class Mender {
  /** The abbreviations of the equations, which are the model's own and cannot be wrong. */
  private readonly ofModel: string[];
  private readonly abbreviations: string[];
  private search?: Editor;

  /** The name that the claim gives a value, which no proposal may use. */
  private readonly subject?: string;

  /** `formulas` are the printed ones that may be wrong. `anchor` is what they should be equal to. */
  constructor(
    readonly scene: Scene,
    readonly samples: readonly Sample[],
    private readonly formulas: readonly Expr[],
    private readonly anchor?: Expr,
  ) {
    const { definitions, equations } = scene.model;
    const name = anchor?.kind === 'symbol' || anchor?.kind === 'at' ? anchor.name : undefined;
    this.subject = name && !formulas.flatMap(namesIn).includes(name) ? name : undefined;
    this.ofModel = abbreviationsIn(definitions, equations);
    this.abbreviations = distinct([...abbreviationsIn(definitions, formulas), ...this.ofModel]).filter(
      (one) => !this.isHidden(one),
    );
  }

  valuesOf(expr: Expr): number[] {
    return this.samples.map((sample) => sample.value(expr));
  }

  agrees(expr: Expr, wanted: readonly number[]): boolean {
    return this.valuesOf(expr).every((value, k) => isClose(value, wanted[k]));
  }

  /** The printed formula with a slip or two put right, so that it takes one of the `wanted` rows of values. */
  edited(printed: Expr, ...wanted: (readonly number[])[]): Proposal | undefined {
    if (this.scene.claim.scenario || !this.samples.length) return undefined;
    for (const method of ['oneSlip', 'twoSlips', 'otherTerm'] as const) {
      const find = (formula: Expr, values: readonly number[]): Edit[] =>
        (attempt(WORK_A_SEARCH, () => this.editor[method](formula, values)) ?? [])
          // Two slips in a short formula are as likely a coincidence.
          .filter(({ cost }) => cost < TWO_SLIPS || sizeOf(formula) >= SHORTEST_WITH_TWO_SLIPS)
          .map((edit) => ({ ...edit, formula: polished(edit.formula, formula) }))
          .filter((edit) => !this.isTrivial(edit.formula));
      const proposals = wanted.flatMap((values) => [
        ...find(printed, values),
        ...this.inAbbreviations(printed, values, find),
      ]);
      if (proposals.length) return proposals.reduce((a, b) => (b.cost < a.cost ? b : a));
    }
    return undefined;
  }

  /** Both sides of an equation, each with a slip put right. */
  editedTogether(left: Expr, right: Expr): { sides: [Expr, Expr]; cost: number } | undefined {
    if (this.scene.claim.scenario || !this.samples.length) return undefined;
    const pairs = attempt(WORK_A_SEARCH, () => this.editor.slipOnEachSide(left, right)) ?? [];
    const [best] = pairs.sort(([a, b], [c, d]) => a.cost + b.cost - c.cost - d.cost);
    if (!best) return undefined;
    const [first, second] = best;
    return { sides: [polished(first.formula, left), polished(second.formula, right)], cost: first.cost + second.cost };
  }

  /** `truth` as a formula: by a small edit if there is one, and else written out. */
  towards(printed: Expr, truth: Fraction): Proposal | undefined {
    const wanted = this.samples.map((sample) => sample.of(truth));
    return likelier(this.edited(printed, wanted), this.writtenOut(truth, printed));
  }

  /** The shortest formula found for `truth`, which may add terms to the printed one. */
  writtenOut(truth: Fraction, printed?: Expr): Expr | undefined {
    if (this.scene.claim.scenario) return this.samples[0] && this.numeral(truth, printed);
    const closed = this.inParameters(truth);
    const familiar = [...this.overSameDenominator(closed, printed), ...this.asTyped()];
    // Where the author writes parameters alone, so does the correction.
    const isPlain = !this.formulas.some((one) => this.namesStates(one));
    const isClosed = closed !== undefined && !closed.equals(truth);
    const fresh =
      isPlain && isClosed
        ? [...this.completed(closed, printed), ...this.written(closed)]
        : [...this.completed(truth, printed), ...this.written(truth), ...(isClosed ? this.written(closed) : [])];
    const weight = (one: Expr): number =>
      weightOf(one) * (familiar.includes(one) ? FAMILIAR : 1) +
      (isPlain && this.namesStates(one) ? LONGEST_CORRECTION : 0);
    const [best] = [...familiar, ...fresh]
      .filter((one) => sizeOf(one) <= LONGEST_CORRECTION && !this.isCircular(one) && !this.isTrivial(one))
      .sort((a, b) => weight(a) - weight(b));
    return best ?? (isPlain && isClosed ? this.written(truth).find((one) => !this.isCircular(one)) : undefined);
  }

  private written(f: Fraction): Expr[] {
    return attempt(WORK_A_SEARCH, () => [this.formula(f)]) ?? [];
  }

  /** The printed formula, or all its terms but one, with the terms that it then lacks. */
  private completed(truth: Fraction, printed?: Expr): Expr[] {
    const terms = printed?.kind === 'sum' ? printed.terms.slice(0, MOST_TERMS) : [];
    const stems = printed ? [printed, ...terms.map((term) => replaced(printed, term, num(0)))] : [];
    return stems
      .flatMap((stem) => {
        const value = exactValue(this.scene, stem);
        return value ? [{ stem, rest: truth.sub(value) }] : [];
      })
      .filter(({ rest }) => rest.size <= truth.size + 2)
      .sort((a, b) => a.rest.size - b.rest.size)
      .slice(0, MOST_STEMS)
      .flatMap(({ stem, rest }) => this.written(rest).map((one) => polished(sum([stem, joined([one])]), stem)));
  }

  /** A wrong fraction often has the right denominator. */
  private overSameDenominator(truth?: Fraction, printed?: Expr): Expr[] {
    if (!truth || printed?.kind !== 'quotient') return [];
    const above = exactValue(this.scene, printed.denominator)?.mul(truth);
    return above?.denominator().isOne() ? this.written(above).map((top) => quotient(top, printed.denominator)) : [];
  }

  /** Formulas of the derivation may use its own names for sums. */
  expanded(f: Fraction): Fraction {
    return substitute(f, valuesOf(compactOf(this.scene.model).sums));
  }

  /** The file's own formula for the anchor: the equation of a state, or the definition of an abbreviation. */
  asTyped(): Expr[] {
    const { anchor } = this;
    const { states, equations, definitions } = this.scene.model;
    if (anchor?.kind === 'rate' && anchor.of.kind === 'symbol' && states.includes(anchor.of.name))
      return [equations[states.indexOf(anchor.of.name)]];
    const definition = anchor?.kind === 'symbol' && !this.scene.claim.at && definitions.get(anchor.name);
    return definition ? [definition] : [];
  }

  /** It makes the claim say that a thing equals itself. */
  private isTrivial(formula: Expr): boolean {
    const { anchor } = this;
    if (!anchor || !isZero(anchor)) return anchor !== undefined && toPlain(formula) === toPlain(anchor);
    return this.scene.aboutEquilibria && Boolean(exactValue(this.scene, formula)?.isZero());
  }

  /** The variable of a characteristic polynomial hides the model's symbol of that name. */
  private isHidden(name: string): boolean {
    const { statement } = this.scene.claim;
    return statement.kind === 'charpoly' && statement.variable === name;
  }

  private numeral(truth: Fraction, printed?: Expr): Expr | undefined {
    const exact = this.samples[0].point.rational(truth);
    return exact?.isInteger() ? num(exact) : rounded(this.samples[0].point.toNumber(truth), printed);
  }

  private formula(f: Fraction): Expr {
    const { model, point, unknowns } = this.scene;
    const names = this.abbreviations.flatMap((name): Definition[] => {
      const value = name === this.subject ? undefined : exactValue(this.scene, sym(name));
      return value ? [{ name, value }] : [];
    });
    // Under `at`, the author's plain S is the coordinate.
    const own = new Map(
      [...point].flatMap(([state, value]) =>
        value.variables
          .filter((name) => unknowns.includes(name) && name.startsWith(`${state}@`))
          .map((name) => [name, Fraction.variable(state)] as const),
      ),
    );
    const order = distinct([...this.formulas.flatMap(namesIn), ...model.parameters, ...model.states]);
    const isLate = (name: string): number => Number(name === EIGENVALUE) + Number(this.namesStates(sym(name)));
    const ordered = distinct([...order, ...this.abbreviations]).sort((a, b) => isLate(a) - isLate(b));
    const all = names.map(({ name, value }) => ({ name, value: substitute(value, own) }));
    const ofModel = all.filter(({ name }) => this.ofModel.includes(name));
    const plain = laidOut(substitute(f, own), ofModel, ordered);
    const short = all.length > ofModel.length ? laidOut(substitute(f, own), all, ordered) : plain;
    // A name that saves little only hides what it stands for.
    return weightOf(short) < WORTH_A_NAME * weightOf(plain) ? short : plain;
  }

  /** With the closed forms of the equilibria in place of their coordinates. */
  inParameters(f: Fraction): Fraction | undefined {
    const { model } = this.scene;
    const mentions = (rename: (state: string) => string): boolean =>
      model.states.some((state) => symbolsIn(f).includes(rename(state)));
    const values = new Map<string, Fraction>();
    const reproduction = mentions(diseaseFree) && reproductionOf(model);
    if (reproduction && reproduction.exists)
      for (const [state, value] of reproduction.point) values.set(diseaseFree(state), value);
    const endemic = mentions(starred) ? equilibriaOf(model).points.filter(isInterior) : [];
    if (endemic.length === 1 && !endemic[0].root && !endemic[0].unsolved && !endemic[0].free.length)
      for (const [state, value] of endemic[0].values) values.set(starred(state), value);
    return attempt(WORK_A_SEARCH, () => tentatively(() => this.expanded(substitute(f, values))));
  }

  /** It only restates the subject, as `N = S + I` does at an equilibrium. */
  private isCircular(formula: Expr): boolean {
    if (!this.subject) return false;
    const isLocated = this.scene.claim.at !== undefined || nodesOf(formula).some(({ kind }) => kind === 'at');
    const wantsParameters = this.ofModel.includes(this.subject) || !this.formulas.some((one) => this.namesStates(one));
    return namesIn(formula).includes(this.subject) || (isLocated && wantsParameters && this.namesStates(formula));
  }

  private namesStates(formula: Expr): boolean {
    const { definitions, states } = this.scene.model;
    const inner = abbreviationsIn(definitions, [formula]).map((name) => definitions.get(name) as Expr);
    return [formula, ...inner].flatMap(namesIn).some((name) => states.includes(name));
  }

  private get editor(): Editor {
    if (this.search) return this.search;
    const { model } = this.scene;
    const formulas = [...this.formulas, ...(this.anchor ? [this.anchor] : [])];
    const names = distinct([...this.abbreviations, ...abbreviationsIn(model.definitions, formulas)]);
    const nodes = [...formulas, ...names.map((name) => model.definitions.get(name) as Expr)].flatMap((formula) =>
      nodesOf(formula),
    );
    const points = distinct(nodes.flatMap((node) => (node.kind === 'at' ? [node.point] : [])));
    const symbols = [
      ...nodes.flatMap((node) =>
        node.kind === 'symbol' ? [sym(node.name)] : node.kind === 'at' ? [at(node.name, node.point)] : [],
      ),
      ...[...model.parameters, ...model.states, ...this.abbreviations].map(sym),
      ...points.flatMap((point) => model.states.map((state) => at(state, point))),
    ].filter((one) => !isClose(this.samples[0].value(one), 0));
    const isForeign = (name: string): boolean =>
      this.isHidden(name) || (model.definitions.has(name) && !this.abbreviations.includes(name));
    const isUsable = (one: Expr): boolean =>
      !namesIn(one).some((name) => name === this.subject || name === IMAGINARY || isForeign(name));
    const pieces = nodes.filter(
      (node) =>
        ['sum', 'product', 'quotient'].includes(node.kind) && sizeOf(node) <= LONGEST_PIECE && !this.isCircular(node),
    );
    const unique = (list: readonly Expr[]): Expr[] => [
      ...new Map(list.filter(isUsable).map((one) => [toPlain(one) + namesIn(one), one])).values(),
    ];
    // Parameters go before states in a term.
    const rank = (one: Expr): number =>
      Number(!model.parameters.includes(namesIn(one)[0])) + Number(namesIn(one)[0] === EIGENVALUE);
    const [likely, others] = [unique(symbols).slice(0, MOST_ATOMS), unique(symbols).slice(MOST_ATOMS, 2 * MOST_ATOMS)];
    const ordered = [...likely.sort((a, b) => rank(a) - rank(b)), ...others];
    return (this.search = new Editor(this.samples, ordered, unique(pieces)));
  }

  private inAbbreviations(
    printed: Expr,
    wanted: readonly number[],
    find: (formula: Expr, values: readonly number[]) => Edit[],
  ): Proposal[] {
    const { definitions } = this.scene.model;
    const suspects = abbreviationsIn(definitions, [printed]).filter((name) => !this.ofModel.includes(name));
    return suspects.slice(0, 6).flatMap((name) => {
      const exposed = exposing(printed, name, definitions);
      const values = this.samples.map((sample, k) => valueNeeded(sample, exposed, name, wanted[k]));
      if (!values.every(Number.isFinite)) return [];
      return find(definitions.get(name) as Expr, values)
        .filter(({ formula }) => !abbreviationsIn(definitions, [formula]).includes(name))
        .map(({ formula, cost }) => ({
          formula: substituted(exposed, name, formula),
          cost: cost + 0.01,
          abbreviation: { name, correct: formula },
        }));
    });
  }
}

/** An edit is the better account of a slip, unless it is far-fetched or leaves a clumsy formula. */
export function likelier(edit: Proposal | undefined, written: Expr | undefined): Proposal | undefined {
  const isForced = written && edit && sizeOf(written) * (edit.cost < TWO_SLIPS ? 2 : 1) < sizeOf(edit.formula);
  return edit && !isForced ? edit : written && { formula: written, cost: Infinity };
}

/** What the symbol must be worth for the formula to be `wanted`, or NaN. Each step fits a ratio of linear functions. */
function valueNeeded(sample: Sample, formula: Expr, name: string, wanted: number): number {
  const valueAt = (x: number): number => sample.value(substituted(formula, name, num(Rational.of(x))));
  let xs = [1.3, 0.8, 1].map((scale) => scale * sample.value(sym(name)));
  for (let step = 0; step < 12 && xs.every(Number.isFinite); step++) {
    const [a, b, c] = xs;
    const [p, q, r] = xs.map((x) => valueAt(x) - wanted);
    if (step > 0 && isClose(1000 * r + wanted, wanted)) return c;
    const ratio = ((p * (q - r)) / (r * (q - p))) * ((b - a) / (b - c));
    xs = [b, c, (a - ratio * c) / (1 - ratio)];
  }
  return NaN;
}

/** A number to as many places as the printed one has, and to a few digits at least. */
export function rounded(value: number, printed?: Expr): Expr | undefined {
  if (!Number.isFinite(value)) return undefined;
  if (value === 0) return num(0);
  const units = (printed ? nodesOf(printed) : []).flatMap((node) => (node.kind === 'number' && node.unit) || []);
  const decade = Math.floor(Math.log10(Math.abs(value)));
  const places = Math.max(
    1,
    FEWEST_DIGITS - 1 - decade,
    ...units.map((unit) => -Math.round(Math.log10(unit.toNumber()))),
  );
  const digits = Math.min(places + decade + 1, 14);
  return decimal(decade < -6 || decade >= digits - 1 ? value.toExponential(digits - 1) : value.toPrecision(digits));
}
