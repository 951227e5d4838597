import { nodesOf, type Expr } from '../../notation/expr.js';
import { GREEK_LETTER } from '../../notation/greek.js';
import { isOneLetter, partsOf } from '../../notation/names.js';
import { editDistance } from '../../notation/nearest.js';
import { factorsOf, piecesOf, splittings } from '../../notation/reader/words.js';
import type { Vocabulary } from '../../notation/vocabulary.js';
import type { Formulas } from './formulas.js';
import { namesIn } from './survey.js';

/** Any unknown word in an equation becomes a parameter, so a slip of the finger changes the model. Say so. */
export function warnOfDoubtfulNames(equations: readonly Expr[], vocabulary: Vocabulary, formulas: Formulas): void {
  const seen = new Set<string>();
  const names = vocabulary.names().map(spellingOf);
  for (const node of equations.flatMap(namesIn)) {
    if (seen.has(node.name) || !vocabulary.get(node.name)?.inferred) continue;
    seen.add(node.name);
    const doubt = productDoubt(node.name, vocabulary) ?? spellingDoubt(node.name, names, vocabulary);
    if (doubt) formulas.source.warn(formulas.spanOf(node), `${node.name} is read as one new parameter. ${doubt}`);
  }
  for (const node of equations.flatMap((equation) => nodesOf(equation))) {
    if (node.kind === 'product') warnOfCall(node.factors, vocabulary, formulas);
  }
}

function productDoubt(name: string, vocabulary: Vocabulary): string | undefined {
  const { base, subscripts } = partsOf(name);
  const pieces = piecesOf(name);
  if (GREEK_LETTER.has(base) && base.length > 2 && subscripts.every((part) => part.length < 2 || /^\d+$/.test(part)))
    return undefined;
  const readings = splittings(pieces, vocabulary, true).map((cuts) => factorsOf(pieces, cuts).join('*'));
  if (readings.length) return `For a product, write ${readings.join(' or ')}.`;
  if (isOneLetter(base) && subscripts.every((part) => !/.[A-Z]/.test(part))) return undefined;
  for (let cut = 1; cut < name.length; cut++) {
    const [left, right] = [name.slice(0, cut), name.slice(cut)];
    if (left.endsWith('_') || !/^[A-Za-z]/.test(right)) continue;
    const endsInState =
      /^[A-Z]/.test(right) && (vocabulary.get(right)?.varies || splittings(piecesOf(right), vocabulary).length);
    if (endsInState || (GREEK_LETTER.has(left) && right.length === 1)) return `For a product, write ${left}*${right}.`;
  }
  return undefined;
}

type Spelling = Record<'name' | 'base' | 'index' | 'squeezed', string>;

function spellingOf(name: string): Spelling {
  const { base, subscripts } = partsOf(name);
  return { name, base, index: subscripts.join(), squeezed: name.replaceAll('_', '') };
}

function spellingDoubt(name: string, names: readonly Spelling[], vocabulary: Vocabulary): string | undefined {
  const { base, index, squeezed } = spellingOf(name);
  const twin = names.find((parts) => {
    const other = parts.name;
    if (other === name || Math.abs(other.length - name.length) > 2) return false;
    if (parts.squeezed === squeezed) return true;
    if (other.length > 1 && other.toLowerCase() === name.toLowerCase() && vocabulary.get(other)?.varies)
      return other[0] === name[0];
    const sameIndex = parts.index === index && parts.base !== base;
    return sameIndex && !isOneLetter(base) && base.length > 2 && editDistance(base, parts.base) <= 1;
  })?.name;
  const letter =
    base.length > 3 && !isOneLetter(base)
      ? [...GREEK_LETTER.keys()].find((each) => editDistance(base, each) <= 1)
      : undefined;
  return (twin ?? letter) ? `Did you mean ${twin ?? letter}?` : undefined;
}

/** `f(I)` with no definition of f is the product f*I. */
function warnOfCall(factors: readonly Expr[], vocabulary: Vocabulary, formulas: Formulas): void {
  for (const [k, factor] of factors.entries()) {
    const next = factors[k + 1];
    if (factor.kind !== 'symbol' || next?.kind !== 'symbol' || !vocabulary.get(next.name)?.varies) continue;
    const span = { start: formulas.spanOf(factor).end, end: formulas.spanOf(next).start };
    if (!/^\s*(\\left)?\($/.test(formulas.source.text.slice(span.start, span.end))) continue;
    const [f, x] = [factor.name, next.name];
    const message = `${f}(${x}) is read as the product ${f}*${x}. If ${f} is a function, put ${f}(${x}) under define.`;
    formulas.source.warn(formulas.spanOf(factor), message);
  }
}
