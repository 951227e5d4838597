// The substitutions at the head of a proof, told as one change of variables.
import { Fraction } from '../../algebra/fraction.js';
import { kernelOf } from '../../algebra/functions.js';
import { attempt } from '../../algebra/limits.js';
import { thresholdOf } from '../../audit/conditions.js';
import { exactValue } from '../../audit/corrections/sample.js';
import { casesOf } from '../../proof/rules/algebraic.js';
import type { Argument } from '../../proof/check.js';
import type { Context } from '../../proof/logic/context.js';
import type { SignProposition } from '../../proof/logic/proposition.js';
import { within, type Signs } from '../../proof/logic/signs.js';
import { tentatively } from '../../search/inspect.js';
import { series, tex, text, type Formula, type Text } from '../build.js';
import { phrases } from '../language.js';
import { ending, type Prose } from './prose.js';
import { isShort, signed, type Telling } from './telling.js';

const PHRASES = phrases(
  {
    excluded: (cases: Text) => text`Having ${cases} would contradict the hypotheses.`,
    diseaseFree: 'At the disease-free point,',
    solved: (symbols: Text) => text`Solving the equations for ${symbols} gives`,
    solve: (symbols: Text) => text`Solve the equations for ${symbols}.`,
    long: (symbols: Text) => text`What this gives for ${symbols} is in the proof file.`,
    named: 'By the hypotheses we may put',
    unnamed: (names: Text, many: boolean) =>
      text`The hypotheses fix the sign of ${many ? 'longer quantities' : 'a longer quantity'}, called ${names} in the proof file.`,
    here: 'Here',
    then: 'Then',
    eliminate: (symbols: Text, names: Text) => text`Write ${symbols} in terms of ${names}.`,
  },
  {
    excluded: (cases) => text`Kasus ${cases} bertentangan dengan hipotesis.`,
    diseaseFree: 'Di titik bebas penyakit,',
    solved: (symbols) => text`Dengan menyelesaikan persamaan-persamaannya untuk ${symbols} diperoleh`,
    solve: (symbols) => text`Selesaikan persamaan-persamaannya untuk ${symbols}.`,
    long: (symbols) => text`Rumus ${symbols} ada pada berkas bukti.`,
    named: 'Berdasarkan hipotesis dapat dimisalkan',
    unnamed: (names) => text`Hipotesis menentukan tanda besaran yang lebih panjang, yaitu ${names} pada berkas bukti.`,
    here: 'Di sini',
    then: 'Akibatnya,',
    eliminate: (symbols, names) => text`Nyatakan ${symbols} dalam ${names}.`,
  },
);

/** What makes each substitution of a proof sound. It is said once, before the proofs. */
export const METHOD = phrases(
  {
    note: `The proofs solve equations for one symbol at a time, which may be a parameter, and turn a quantity of known sign into a new variable. Each such equation is linear in its unknown, with a coefficient that cannot be zero, so no case is lost. Formulas that are too long to print are in the proof file.`,
  },
  {
    note: `Dalam bukti-bukti berikut, persamaan diselesaikan untuk satu simbol demi satu simbol, yang boleh berupa parameter, dan besaran yang diketahui tandanya dijadikan variabel baru. Setiap persamaan itu linear dalam simbol tersebut dengan koefisien yang tidak mungkin nol, sehingga tidak ada kasus yang hilang. Rumus yang terlalu panjang untuk dicetak ada pada berkas bukti.`,
  },
);

const [MOST_RESTORED, WORK] = [40, 50_000];

interface Substitution {
  readonly variable: string;
  readonly value?: Fraction;
  readonly slack?: {
    readonly name: string;
    readonly value: Fraction;
    readonly signs: Signs;
    readonly context: Context;
  };
}

export interface Changes {
  readonly substitutions: readonly Substitution[];
  /** Cases that were split off and found to be empty. */
  readonly excluded: readonly { readonly value: Fraction; readonly signs: Signs }[];
  /** The first step that does something else. */
  readonly next: Argument;
  /** The context before the last change. */
  readonly before?: Context;
}

const isEmptyCase = (argument: Argument): boolean =>
  argument.context.facts.contradictory || (isChange(argument) && argument.premises.every(isEmptyCase));

const isChange = ({ step }: Argument): boolean =>
  ['solve', 'slack', 'unfold', 'split', 'function', 'extremum'].includes(step.rule);

/** `isLast` ends the changes early, before the step that it picks. */
export function changesAt(argument: Argument, isLast: (one: Argument) => boolean = () => false): Changes {
  const substitutions: Substitution[] = [];
  const excluded: { value: Fraction; signs: Signs }[] = [];
  let [next, before]: [Argument, Context?] = [argument];
  while (isChange(next) && !isLast(next)) {
    const { step, premises, context } = next;
    const open = premises.length > 1 ? premises.filter((premise) => !isEmptyCase(premise)) : premises;
    if (open.length !== 1) break;
    if (step.rule === 'split')
      premises.forEach(
        (one, k) =>
          one !== open[0] && excluded.push({ value: context.rewrite(step.value), signs: casesOf(context, step)[k] }),
      );
    if (step.rule === 'solve' || step.rule === 'slack') {
      const slack =
        step.rule === 'slack'
          ? { name: step.name, value: context.rewrite(step.value), signs: context.signs(step.value), context }
          : undefined;
      substitutions.push({ variable: step.variable, value: open[0].context.bindings.get(step.variable), slack });
    }
    [next, before] = [open[0], context];
  }
  return { substitutions, excluded, next, before };
}

/** A slack is easiest to read as the distance of R0 from its threshold. */
function slackFormula({ value, context }: NonNullable<Substitution['slack']>, telling: Telling): Formula | undefined {
  const threshold = thresholdOf(telling.model);
  const exact = threshold?.kind === 'symbol' && exactValue(telling.scene, threshold);
  const radius = exact && exact.size < 200 && tentatively(() => context.rewrite(exact));
  if (threshold && radius && !radius.isZero()) {
    const ratio = value.add(Fraction.ONE);
    if (ratio.equals(radius)) return tex`${threshold} - 1`;
    if (ratio.equals(radius.inv())) return tex`\frac{1}{${threshold}} - 1`;
  }
  return isShort(value) ? telling.inTotals(value) : undefined;
}

const restored = (f: Fraction, slacks: readonly NonNullable<Substitution['slack']>[]): Fraction =>
  slacks.reduceRight((sofar, { name, value }) => sofar.replace(new Map([[name, value]])), f);

/** The changes without the new variables that none of the `final` quantities holds. */
export function withoutIdle(changes: Changes, final: readonly SignProposition[]): Changes {
  const { eliminated } = changes.next.context;
  const isUsed = ({ slack }: Substitution): boolean =>
    !slack || eliminated.has(slack.name) || final.some(({ value }) => value.has(slack.name));
  const idle = changes.substitutions.flatMap((one) => (one.slack && !isUsed(one) ? [one.slack] : []));
  const substitutions = changes.substitutions.filter(isUsed).map(({ variable, value, slack }) => ({
    variable,
    value: value && restored(value, idle),
    slack: slack && { ...slack, value: restored(slack.value, idle) },
  }));
  return { ...changes, substitutions };
}

/**
 * Where the `final` signs are as plain without the new variables, the changes less those, and the way back from them.
 * The search brings in a variable for every hypothesis, needed or not.
 */
export function withoutSlacks(
  changes: Changes,
  final: readonly SignProposition[],
): { changes: Changes; restore: (f: Fraction) => Fraction } | undefined {
  const slacks = changes.substitutions.flatMap(({ slack }) => slack ?? []);
  const solved = changes.substitutions.filter(({ slack }) => !slack);
  const isTangled = slacks.some(({ name }) =>
    solved.some(({ variable, value }) => variable === name || value?.has(name)),
  );
  if (!slacks.length || isTangled || !final.every(({ value }) => isShort(value, MOST_RESTORED))) return undefined;
  const restore = (f: Fraction): Fraction => restored(f, slacks).factored();
  const isPlain = ({ value, signs }: SignProposition): boolean => {
    const plain = restore(value);
    return isShort(plain) && within(slacks[0].context.signs(plain), signs);
  };
  const areAllPlain = attempt(WORK, () => tentatively(() => final.every(isPlain)));
  return areAllPlain ? { changes: { ...changes, substitutions: solved }, restore } : undefined;
}

/** With `brief`, the symbols are named but only the new variables are spelled out. */
export function tellChanges({ substitutions, excluded, next }: Changes, telling: Telling, brief: boolean): Prose {
  const { language, formula } = telling;
  const say = PHRASES[language];
  const cases = excluded
    .filter(({ value }) => isShort(value, 4))
    .map(({ value, signs }) => signed(formula(value), signs));
  const solved = substitutions.filter(({ slack }) => !slack);
  const diseaseFree = solved.filter(({ variable }) => variable.endsWith('@0'));
  // R0 brings the disease-free point into every claim that names it, but only a claim about that point shows it.
  const located = diseaseFree.map(({ variable }) => ({
    variable,
    value: diseaseFree.reduce(substitutedIn, Fraction.variable(variable)),
  }));
  const isShown = !brief && telling.scene.claim.at?.kind === 'dfe' && located.every(({ value }) => isShort(value));
  // R^0 would pass for the reproduction number.
  const coordinates = located
    .map(({ variable, value }) => ({ variable: variable.slice(0, -'@0'.length), value }))
    .reverse();
  const picked = solved.filter(
    ({ variable, value }) => value && kernelOf(variable)?.args.some((arg) => arg.equals(value)),
  );
  const others = solved.filter((one) => !diseaseFree.includes(one) && !picked.includes(one));
  const [equations, slacks] = [
    tellEquations(others, telling, brief),
    tellSlacks(
      substitutions.filter(({ slack }) => slack),
      telling,
      brief,
    ),
  ];
  // An equation may be solved for a new variable, which must then be introduced first.
  const isSlackFirst = substitutions.some(
    ({ slack }) =>
      slack && (next.context.eliminated.has(slack.name) || others.some(({ value }) => value?.has(slack.name))),
  );
  return [
    !brief && cases.length > 0 && say.excluded(series(cases, language, 'or')),
    ...(isShown && located.length ? ending(say.diseaseFree, assignments(coordinates, telling), language) : []),
    ...(picked.length && !brief ? ending(say.here, assignments(picked, telling), language) : []),
    ...(isSlackFirst ? [...slacks, ...equations] : [...equations, ...slacks]),
  ];
}

const substitutedIn = (f: Fraction, { variable, value }: Substitution): Fraction =>
  (value && tentatively(() => f.replace(new Map([[variable, value]])))) ?? f;

const symbolOf = (name: string, { formula }: Telling): Formula => formula(Fraction.variable(name));

const unknownsOf = (list: readonly Substitution[], telling: Telling): Text =>
  series(
    list.map(({ variable }) => symbolOf(variable, telling)),
    telling.language,
  );

const assignments = (list: readonly Substitution[], telling: Telling): Formula[] =>
  list.flatMap(({ variable, value }) =>
    value ? [tex`${symbolOf(variable, telling)} = ${telling.inTotals(value)}`] : [],
  );

function tellEquations(solved: readonly Substitution[], telling: Telling, brief: boolean): Prose {
  const say = PHRASES[telling.language];
  const shown = brief ? [] : solved.filter(({ value }) => value && isShort(value));
  const long = solved.filter((one) => !shown.includes(one));
  if (!shown.length) return [solved.length > 0 && say.solve(unknownsOf(solved, telling))];
  return [
    ...ending(say.solved(unknownsOf(solved, telling)), assignments(shown, telling), telling.language),
    long.length > 0 && say.long(unknownsOf(long, telling)),
  ];
}

function tellSlacks(substitutions: readonly Substitution[], telling: Telling, brief: boolean): Prose {
  const { language } = telling;
  const say = PHRASES[language];
  const slacks = substitutions.flatMap(({ slack }) =>
    slack ? [{ ...slack, symbol: symbolOf(slack.name, telling), shown: slackFormula(slack, telling) }] : [],
  );
  if (!slacks.length) return [];
  const named = slacks.flatMap(({ symbol, shown, signs }) => (shown ? [signed(tex`${symbol} = ${shown}`, signs)] : []));
  const unnamed = slacks.filter(({ shown }) => !shown).map(({ symbol, signs }) => signed(symbol, signs));
  const isSpelled = !brief && substitutions.every(({ value }) => value && isShort(value, 8));
  // A new variable may itself be given up for a later one.
  const isPassing = (name: string): boolean =>
    slacks.some((one) => one.name === name) && substitutions.some(({ variable }) => variable === name);
  const symbols = series(
    slacks.filter(({ name }) => !isPassing(name)).map(({ symbol }) => symbol),
    language,
  );
  return [
    ...(named.length ? ending(say.named, named, language) : []),
    unnamed.length > 0 && say.unnamed(series(unnamed, language), unnamed.length > 1),
    ...(isSpelled
      ? ending(say.then, assignments(substitutions, telling), language)
      : [say.eliminate(unknownsOf(substitutions, telling), symbols)]),
  ];
}
