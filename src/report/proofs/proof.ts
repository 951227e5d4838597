// The proof of a whole claim, part by part.
import { attempt } from '../../algebra/limits.js';
import type { Decided, PartResult } from '../../audit/findings.js';
import type { Property } from '../../model/model.js';
import { isZero, negation } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Argument } from '../../proof/check.js';
import { ZERO } from '../../proof/logic/signs.js';
import { emphasis, maths, tex, text, type Text } from '../build.js';
import type { Block, Maths } from '../document.js';
import { phrases, type Language } from '../language.js';
import { argumentProse, stepsOf } from './argument.js';
import { citedProse } from './cited.js';
import { invarianceProse, type KnownFaces } from './faces.js';
import { narrated } from './narrators.js';
import { set, toBlocks, type Prose } from './prose.js';
import { tellingOf, withTotalNames, type Preceding, type Telling } from './telling.js';
import { uniquenessProse } from './uniqueness.js';

const JACOBIAN = tex`J`;
/** A proof that cannot be put into words within this much must not cost the user the report. */
const WORK = 50_000_000;

const PHRASES = phrases(
  {
    heading: { exists: 'Existence.', unique: 'Uniqueness.', stability: 'Stability.', converse: 'The converse.' },
    threshold: (relation: Text, block: Text) =>
      text`Let ${relation}, and consider the infected block ${block} of the Jacobian.`,
    direct: 'Suppose that the condition holds.',
    converse: 'Suppose that the condition fails.',
    tooLarge: 'The formulas of this proof are too large to print; the proof file has it.',
    jacobian: text`Let ${JACOBIAN} be the Jacobian at the equilibrium.`,
    one: 'Suppose that there is such an equilibrium.',
    linearisation: 'The claim follows by linearisation.',
    link: (index: number) => text`Link ${index}.`,
    equalities: (many: boolean) => `The ${many ? 'equalities are' : 'equality is'} checked by exact algebra.`,
  },
  {
    heading: { exists: 'Eksistensi.', unique: 'Ketunggalan.', stability: 'Kestabilan.', converse: 'Kebalikannya.' },
    threshold: (relation, block) =>
      text`Misalkan ${relation}, dan tinjau blok terinfeksi ${block} dari matriks Jacobi.`,
    direct: 'Misalkan syaratnya terpenuhi.',
    converse: 'Misalkan syaratnya tidak terpenuhi.',
    tooLarge: 'Rumus pada bukti ini terlalu besar untuk dicetak; buktinya ada pada berkas bukti.',
    jacobian: text`Misalkan ${JACOBIAN} matriks Jacobi di titik kesetimbangan itu.`,
    one: 'Andaikan terdapat titik kesetimbangan seperti itu.',
    linearisation: 'Kesimpulannya diperoleh dari linearisasi.',
    link: (index) => text`Langkah ${index}.`,
    equalities: (many) => `${many ? 'Setiap kesamaan' : 'Kesamaannya'} diperiksa dengan aljabar eksak.`,
  },
);

const argumentOf = ({ checked }: PartResult): Argument | undefined => checked?.arguments[0];

/** The proof of a proved claim, from its certificate. */
export function proofBlocks(
  { statement, parts }: Decided,
  language: Language,
  preceding?: Preceding,
  known?: KnownFaces,
): Block[] {
  if (!statement) return [];
  const telling = tellingOf(statement.scene, language, preceding);
  const faces = parts.filter(({ part }) => part.label.kind === 'face');
  const isEquality = ({ part: { label, goal } }: PartResult): boolean =>
    label.kind === 'link' && goal.kind === 'sign' && goal.signs === ZERO;
  // An identity is checked by computing it, and there is nothing to tell.
  const equalities = parts.every(isEquality) ? [] : parts.filter(isEquality);
  const others = parts.filter((one) => !faces.includes(one) && !equalities.includes(one));
  return [
    ...toBlocks([equalities.length > 0 && PHRASES[language].equalities(equalities.length > 1)]),
    ...(faces.length ? toBlocks(invarianceProse(faces, telling, known)) : []),
    ...others.flatMap((result) => {
      const prose = attempt(WORK, () => {
        const own = narrated(result, telling);
        return own ? [set(own)] : partProse(result, telling, others.length > 1);
      });
      return toBlocks(prose ?? [PHRASES[language].tooLarge]);
    }),
  ];
}

/** Whether every part is told by citing the appendix's formulas. */
export function isCited({ statement, parts }: Decided, language: Language, preceding?: Preceding): boolean {
  return parts.every((result) => {
    const [{ label }, argument] = [result.part, argumentOf(result)];
    if (!statement || !argument || label.kind !== 'property') return false;
    return citedProse(label.property, argument, tellingOf(statement.scene, language, preceding)) !== undefined;
  });
}

/** Whether two claims of one part each have the same certificate. */
export function sharesProof(one: Decided, other: Decided): boolean {
  const [first, second] = [one, other].map(({ parts }) => (parts.length === 1 ? argumentOf(parts[0]) : undefined));
  return first !== undefined && second !== undefined && stepsOf(first) === stepsOf(second);
}

function partProse(result: PartResult, telling: Telling, isOneOfMany: boolean): Prose {
  const say = PHRASES[telling.language];
  const argument = argumentOf(result);
  const { label } = result.part;
  const { statement } = telling.scene.claim;
  if (!argument) return [];
  if (label.kind === 'property') return propertyProse(label.property, argument, telling, isOneOfMany);
  if (label.kind === 'converse')
    return [emphasis(say.heading.converse), say.converse, ...argumentProse(argument, telling)];
  if (label.kind === 'link' && statement.kind === 'holds') {
    const [left, right] = statement.chain.sides
      .slice(label.index)
      .map((side) => withTotalNames(side, telling.preceding?.totals));
    const quantity = gapOf(left, right);
    const heading = statement.chain.relations.length > 1 && emphasis(say.link(label.index + 1));
    const isAssumed = telling.scene.claim.iff !== undefined && label.index === 0;
    return [heading, isAssumed && say.direct, ...argumentProse(argument, telling, { quantity })];
  }
  if (statement.kind !== 'r0') return argumentProse(argument, telling);
  const [matrix, side] = [tex`F - V`, label.kind === 'below-threshold' ? tex`<` : tex`>`];
  return [say.threshold(tex`${statement.formula} ${side} 1`, matrix), ...argumentProse(argument, telling, { matrix })];
}

const gapOf = (left: Expr, right: Expr): Maths =>
  maths(
    isZero(right)
      ? left
      : isZero(left)
        ? negation(right)
        : { kind: 'sum', terms: [left, { kind: 'negation', of: right }] },
  );

function propertyProse(property: Property, argument: Argument, telling: Telling, isOneOfMany: boolean): Prose {
  const say = PHRASES[telling.language];
  const heading = (name: keyof typeof say.heading): Text => isOneOfMany && emphasis(say.heading[name]);
  const cited = citedProse(property, argument, telling);
  switch (property) {
    case 'exists':
    case 'equilibrium':
      return [heading('exists'), ...(cited ?? argumentProse(argument, telling))];
    case 'unique':
      return [heading('unique'), ...(cited ?? uniquenessProse(argument, telling))];
    case 'absent':
      return cited ?? [say.one, ...argumentProse(argument, telling)];
    default:
      return [
        heading('stability'),
        ...(cited ?? [say.jacobian, ...argumentProse(argument, telling)]),
        say.linearisation,
      ];
  }
}
