// A witness worked out: the values, the point there, and the quantity that goes wrong.
import { hurwitzMinors } from '../../algebra/hurwitz.js';
import { attempt } from '../../algebra/limits.js';
import { characteristicPolynomial, mapMatrix, subtractMatrices, type Matrix } from '../../algebra/matrix.js';
import { equilibriaOf, isInterior } from '../../analysis/equilibria.js';
import { exactValue } from '../../audit/corrections/sample.js';
import { inOwnSymbols } from '../../audit/derived-points.js';
import type { Decided, Witness } from '../../audit/findings.js';
import { IMAGINARY } from '../../model/model.js';
import { num, power, product, rate, sum, sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import { eigenvalues } from '../../numeric/eigenvalues.js';
import { tentatively } from '../../search/inspect.js';
import { series, tex, tuple, type Text } from '../build.js';
import type { Maths } from '../document.js';
import type { Language } from '../language.js';
import { faceOf } from './faces.js';
import { narrated } from './narrators.js';
import { set, type Prose } from './prose.js';
import { Setting } from './setting.js';
import { indexSymbol, Places } from './statement.js';
import { eigenvalueLetter, tellingOf, type Telling } from './telling.js';
import { assigned, spectrumFormula, valueAt, type Value } from './values.js';
import { WITNESS_PHRASES } from './witness-phrases.js';

const MOST = { degree: 8, work: 400_000 };

/** `witness` may be that of another refuted part than the claim's first. */
export function counterexampleProse(decided: Decided, language: Language, witness = decided.witness): Prose {
  const result = decided.parts.find(({ part }) => part === witness?.part);
  if (!decided.statement || !witness || !result) return [];
  const telling = tellingOf(decided.statement.scene, language);
  const own = narrated(result, telling);
  const setting = new Setting(witness, telling);
  return own
    ? [setting.parameters(), set(own)]
    : [...setting.prose(), ...new Failure(witness, telling, setting).prose()];
}

/** What goes wrong at a witness. */
class Failure {
  private readonly say;

  constructor(
    private readonly witness: Witness,
    private readonly telling: Telling,
    private readonly setting: Setting,
  ) {
    this.say = WITNESS_PHRASES[telling.language];
  }

  prose(): Prose {
    const { say, witness } = this;
    const { at } = this.telling.scene.claim;
    const noun = at && new Places(this.telling.model, this.telling.language).noun(at);
    switch (witness.reason) {
      case 'values':
        return this.comparison();
      case 'not-an-equilibrium':
        return [this.imbalance()];
      case 'unstable':
      case 'stable':
      case 'eigenvalues':
        return this.linearisation();
      case 'leaves':
        return [this.leaving()];
      case 'no-equilibrium':
        return [this.candidate(), say.noEquilibrium(noun)];
      case 'equilibrium':
        return [at?.kind === 'full' ? say.isEquilibrium : say.equilibrium];
      case 'second-equilibrium':
        return [say.second(this.setting.tuple('@other'))];
      case 'not-isolated':
        return [say.segment(this.setting.tuple('@other'))];
      case 'holds-anyway':
        return [say.holdsAnyway];
      default:
        return [say.fails];
    }
  }

  /** The one solution that could be an endemic point, where it has a closed form and is not positive. */
  private candidate(): Text {
    const { model, scene } = this.telling;
    if (scene.claim.at?.kind !== 'endemic') return undefined;
    const { points, complete } = equilibriaOf(model);
    const [point, ...others] = points.filter(isInterior);
    if (!complete || !point || others.length || point.root || point.unsolved || point.free.length) return undefined;
    const coordinates = model.states.flatMap(
      (state) =>
        tentatively(() =>
          this.witness.point.value(scene.at(inOwnSymbols(model, point.values.get(state)!), new Map())),
        ) ?? [],
    );
    const values = coordinates.flatMap((f) => this.setting.value(f)?.formula ?? []);
    const isNegative = coordinates.some((f) => this.witness.point.sign(f) === -1);
    return isNegative && values.length === model.states.length && this.say.candidate(tuple(values));
  }

  private comparison(): Prose {
    const { say, witness } = this;
    const { label } = witness.part;
    const { statement } = this.telling.scene.claim;
    if (label.kind === 'eigenvalue' || label.kind === 'rounded-eigenvalues') {
      const printed =
        label.kind === 'eigenvalue' && statement.kind === 'eigenvalues'
          ? exactValue(this.telling.scene, statement.values[label.index])
          : undefined;
      const value = printed && !printed.has(IMAGINARY) && this.setting.value(printed);
      return [
        value && say.printedEigenvalue(value.formula),
        this.spectrum(this.telling.scene.matrixAt(this.telling.scene.system.jacobian)),
      ];
    }
    const [left, right] = (witness.sides ?? []).map((side) => this.setting.value(side));
    if (!left || !right) return [say.fails];
    const about = ({ formula, isExact }: Value): Text => [!isExact && say.about, formula];
    if (label.kind === 'link' && statement.kind === 'holds') {
      const place = [
        statement.chain.relations.length > 1 && say.link(label.index + 1),
        label.entry && say.entry(...label.entry),
      ];
      return [say.sides(place, about(left), about(right)), this.hiddenGap(about)];
    }
    const letter = statement.kind === 'charpoly' ? sym(statement.variable) : num(1);
    const what =
      label.kind === 'coefficient'
        ? say.coefficient(label.power > 0 && power(letter, label.power))
        : label.kind === 'entry'
          ? say.theEntry(...label.entry)
          : label.kind === 'index' && indexSymbol(label.parameter);
    return [say.printedAndTrue(what, about(left), about(right)), this.hiddenGap(about)];
  }

  /** The difference of two values that look the same once they are rounded. */
  private hiddenGap(about: (value: Value) => Text): Text {
    const { point, sides } = this.witness;
    const gap = sides && sides[0].sub(sides[1]);
    if (!gap || !point.sign(gap) || Math.abs(point.toNumber(gap)) > 1e-5 * Math.abs(point.toNumber(sides[0])))
      return undefined;
    const value = this.setting.value(gap);
    return value && this.say.gap(about(value));
  }

  private imbalance(): Text {
    const { scene, model, language } = this.telling;
    const rates = scene.rounded
      ? []
      : model.states.flatMap((state, k) => {
          const value = tentatively(() => scene.at(scene.system.field[k]));
          return value && this.witness.point.sign(value) ? this.setting.named(rate(sym(state)), value) : [];
        });
    return rates.length ? this.say.imbalance(series(rates, language)) : this.say.roundsNone;
  }

  private leaving(): Text {
    const { label } = this.witness.part;
    const [inward] = this.witness.sides ?? [];
    if (label.kind !== 'face' || !inward) return this.say.fails;
    const { quantity, bound, isUpper } = faceOf(label.limit, this.telling);
    const speed = this.setting.value(isUpper ? inward.neg() : inward);
    if (!speed) return this.say.fails;
    return this.say.leaves(
      tex`${quantity} = ${bound}`,
      tex`${assigned(rate(quantity), speed)} ${isUpper ? tex`>` : tex`<`} 0`,
    );
  }

  private linearisation(): Prose {
    const { say, witness } = this;
    const { scene } = this.telling;
    const { statement } = scene.claim;
    if (statement.kind !== 'r0') {
      const jacobian = scene.matrixAt(scene.system.plane.jacobian);
      const wrong = witness.reason === 'unstable' && attempt(MOST.work, () => this.wrongSign(jacobian));
      return [wrong, this.spectrum(jacobian), say.so[witness.reason as keyof typeof say.so]];
    }
    const { F, V } = scene.nextGeneration();
    const value = this.setting.value(exactValue(scene, statement.formula));
    const isBelow = witness.reason === 'unstable';
    return [
      value && say.threshold(tex`${value.formula} ${isBelow ? tex`<` : tex`>`} 1`),
      this.spectrum(subtractMatrices(F, V), tex`F - V`),
      isBelow ? say.grows : say.diesOut,
    ];
  }

  /** The characteristic polynomial in numbers, and the coefficient or Hurwitz determinant that is negative. */
  private wrongSign(jacobian: Matrix): Text {
    const { point } = this.witness;
    const numbers = tentatively(() => mapMatrix(jacobian, (entry) => point.value(entry)));
    if (!numbers || numbers.length > MOST.degree || !numbers.flat().every((entry) => entry.constantValue()))
      return undefined;
    const coefficients = characteristicPolynomial(numbers);
    const letter = sym(eigenvalueLetter(this.telling));
    const isShort = coefficients.every((c) => valueAt(point, c)?.isExact && String(c).length < 14);
    const terms = coefficients.map((c, k): Expr =>
      product([this.telling.formula(c), power(letter, numbers.length - k)]),
    );
    const polynomial = isShort && sum(terms);
    if (coefficients.some((c) => point.sign(c) === -1)) return this.say.negativeCoefficient(polynomial);
    const minors = hurwitzMinors(coefficients);
    const index = minors.findIndex((minor) => point.sign(minor) === -1);
    const [minor] = index < 0 ? [] : this.setting.named(tex`\Delta_{${index + 1}}`, minors[index]);
    return minor && this.say.negativeMinor(polynomial, tex`${minor} < 0`);
  }

  private spectrum(matrix: Matrix, name?: Maths): Text {
    const numbers = matrix.map((row) => row.map((entry) => this.witness.point.toNumber(entry)));
    return numbers.flat().every(Number.isFinite) && this.say.spectrum(name, spectrumFormula(eigenvalues(numbers)));
  }
}
