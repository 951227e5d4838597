import { Fraction } from '../../algebra/fraction.js';
import type { Point } from '../../algebra/point.js';
import type { Coefficient, Entry, Expansion } from '../../analysis/bifurcation.js';
import type { Bifurcation, Direction, Threshold } from '../../audit/bifurcation.js';
import { sym } from '../../notation/build.js';
import { costOf } from '../appendix/arrange.js';
import { definitionRows, LONGEST_SHOWN, precedingOf, spaced, symbols, type Context } from '../appendix/context.js';
import {
  equation,
  equations,
  paragraph,
  ref,
  proof,
  series,
  tex,
  theorem,
  tuple,
  type Blocks,
  type Text,
} from '../build.js';
import type { Maths } from '../document.js';
import { proofBlocks } from '../proofs/proof.js';
import { assigned, valueAt } from '../proofs/values.js';
import { theoremLabel } from '../proofs/index.js';
import type { Printed, Quantity } from '../proofs/printed.js';
import { quantityOf } from '../appendix/visible.js';
import type { Expr } from '../../notation/expr.js';
import { diagramBlocks } from './diagrams.js';
import { BIFURCATION_PHRASES } from './phrases.js';

/** In symbols. A longer form of a coefficient is shown only for want of a shorter one. */
const LONGEST_FORM = 40;

export function bifurcationBlocks(context: Context, { thresholds, diagrams }: Bifurcation): Blocks {
  const say = BIFURCATION_PHRASES[context.language];
  const told = thresholds.map((threshold, k) => {
    const others = threshold.hypotheses.length > 0 && series(threshold.hypotheses, context.language);
    const strain =
      thresholds.length > 1 && say.strain(series(symbols(threshold.strain.states), context.language), others);
    const opening = spaced([k === 0 && say.method, strain]);
    const { expansion, parameter } = threshold;
    if (typeof expansion === 'string')
      return paragraph(spaced([opening, expansion === 'too-large' ? say.tooLarge : say.notSimple]));
    return [
      expansionBlocks(context, expansion, parameter, opening, `bifurcation-${k + 1}`),
      conclusionBlocks(context, threshold, expansion, `bifurcation-${k + 1}`),
    ];
  });
  return [told, diagramBlocks(context, diagrams)];
}

const isOne = ({ write }: Context): Maths => tex`${sym(write.radius.name)} = 1`;

function expansionBlocks(
  context: Context,
  expansion: Expansion,
  parameter: string,
  opening: Text,
  label: string,
): Blocks {
  const { language, write } = context;
  const say = BIFURCATION_PHRASES[language];
  const { states, w, v, a, b } = expansion;
  const value = expansion.critical && write.short(expansion.critical);
  const critical = value && costOf(value, 0) <= LONGEST_SHOWN ? value : undefined;
  const lead = spaced([
    opening,
    say.parameter(sym(parameter)),
    (critical ? say.critical : say.implicit)(isOne(context)),
  ]);
  const start = [paragraph(lead), critical && equation(tex`${sym(parameter)} = ${critical}`)];
  if (hasLongVectors(context, expansion)) return [start, paragraph(say.longVectors)];
  const [right, left] = [w, v].map((entries) =>
    entries.map(({ name, value }) => [sym(name), write.short(value)] as const),
  );
  const entry = ([{ name }]: readonly Entry[], index: Maths): Maths => tex`${sym(name.split('_')[0])}_{${index}}`;
  const [vk, wi, wj] = [entry(v, tex`k`), entry(w, tex`i`), entry(w, tex`j`)];
  const row = (one: Coefficient, definition: Maths): Maths =>
    formsOf(context, one).reduce<Maths>(
      (chain, form) => tex`${chain} = ${form}`,
      tex`${sym(one.name)} = ${definition}`,
    );
  return [
    start,
    paragraph(say.vectors(tuple(symbols(states)))),
    definitionRows(right),
    definitionRows(left),
    paragraph(say.coefficients(tex`f_k`)),
    equations(
      [
        row(a, tex`\sum_{k,i,j} ${vk} ${wi} ${wj} \frac{\partial^2 f_k}{\partial x_i \, \partial x_j}`),
        row(b, tex`\sum_{k,i} ${vk} ${wi} \frac{\partial^2 f_k}{\partial x_i \, \partial ${sym(parameter)}}`),
      ],
      label,
    ),
  ];
}

function hasLongVectors({ write }: Context, { w, v }: Expansion): boolean {
  return [...w, ...v].reduce((total, { value }) => total + costOf(write.short(value), 0), 0) > 2 * LONGEST_SHOWN;
}

function formsOf({ write }: Context, { inEntries, value }: Coefficient): Expr[] {
  const forms = (value.equals(inEntries) ? [value] : [inEntries, value]).map((form) => write.short(form));
  const short = forms.filter((form) => costOf(form, 0) <= LONGEST_FORM);
  return short.length ? short : forms.slice(0, 1).filter((form) => costOf(form, 0) <= LONGEST_SHOWN);
}

function printedCentre(context: Context, expansion: Expansion, label: string): Printed['centre'] {
  if (hasLongVectors(context, expansion)) return undefined;
  const { a, b, w, v } = expansion;
  const entries = new Map([...w, ...v].map(({ name, value }) => [name, context.write.short(value)]));
  const forms = (one: Coefficient): Quantity[] =>
    formsOf(context, one).map((form) => quantityOf(context, form, entries));
  return { place: ref(label), a: forms(a), b: forms(b) };
}

function conclusionBlocks(context: Context, threshold: Threshold, expansion: Expansion, label: string): Blocks {
  const { language, write } = context;
  const say = BIFURCATION_PHRASES[language];
  const { conclusion, hypotheses, decided } = threshold;
  const [radius, given] = [sym(write.radius.name), hypotheses.length > 0 && series(hypotheses, language)];
  const heading = { title: say.title, label: theoremLabel(label) };
  const { a } = expansion;
  const told = (): Blocks => {
    const printed = { centre: printedCentre(context, expansion, label) };
    return proofBlocks(decided[0], language, { ...precedingOf(context), printed });
  };
  switch (conclusion.kind) {
    case 'always':
      return [
        theorem(paragraph(say.always(isOne(context), conclusion.direction, given)), heading),
        proof(told()),
        paragraph(say.meaning[conclusion.direction](radius)),
      ];
    case 'conditional':
      return [
        theorem(
          [
            paragraph(say.backwardIf(isOne(context), given)),
            equation(tex`${conclusion.backward}.`),
            paragraph(say.otherwise),
          ],
          heading,
        ),
        proof(told(), paragraph(say.reversed(tex`${sym(a.name)} < 0`))),
        paragraph(spaced([exampleText(context, 'backward', conclusion.example), say.meaning.backward(radius)])),
      ];
    case 'open': {
      const examples = (['forward', 'backward'] as const).map((one) =>
        exampleText(context, one, conclusion.examples[one]),
      );
      return paragraph(spaced([say.open(tex`${sym(a.name)} > 0`, tex`${sym(a.name)} < 0`), ...examples]));
    }
  }
}

function exampleText({ derivation, language }: Context, direction: Direction, point?: Point): Text {
  if (!point) return undefined;
  const values = derivation.model.parameters.flatMap((name) => {
    const value = valueAt(point, point.value(Fraction.variable(name)));
    return value ? [assigned(sym(name), value)] : [];
  });
  return BIFURCATION_PHRASES[language].example(direction, series(values, language));
}
