import { Fraction } from '../../algebra/fraction.js';
import { planeOf } from '../../analysis/balance.js';
import { flowsOf } from '../../analysis/formulas.js';
import type { Model } from '../../model/model.js';
import { summandsOf } from '../../model/summands.js';
import { systemOf } from '../../model/system.js';
import { negation, num, relate, sum, sym } from '../../notation/build.js';
import { LIMITS } from '../../notation/input-limits.js';
import { nodesOf, type Chain, type Expr } from '../../notation/expr.js';
import {
  blocks,
  commas,
  equation,
  equations,
  figure,
  note,
  paragraph,
  ref,
  series,
  table,
  tex,
  text,
  tuple,
} from '../build.js';
import type { Blocks, Text } from '../build.js';
import type { Block, Maths } from '../document.js';
import { phrases } from '../language.js';
import { costOf, opened } from './arrange.js';
import { definitionRows, derivative, LABELS, LONGEST_SHOWN, spaced, symbols, type Context } from './context.js';

const PHRASES = phrases(
  {
    system: (count: number) =>
      `The model is the system of ${count === 1 ? 'one differential equation' : 'differential equations'}`,
    where: 'where',
    allPositive: 'All parameters are positive.',
    signs: (conditions: Text) => text`The parameters are positive, except that ${conditions}.`,
    isReal: (name: Text) => text`${name} may have either sign`,
    assume: (conditions: Text) => text`It is assumed throughout that ${conditions}.`,
    held: (limit: number) =>
      text`Multiplied out, the system is past the expansion limit of ${limit} operations. Its brackets are kept as they are, and a result that needs them opened is left out.`,
    seeTable: (place: Text) => text`Table ${place} lists the symbols.`,
    seeFigure: (place: Text) => text`Figure ${place} shows the flows between the compartments.`,
    symbols: 'Symbols of the model.',
    head: ['Symbol', 'Meaning', 'Range'],
    states: 'states',
    infectedStates: 'infected states',
    parameters: 'parameters',
    diagram: (shaded: boolean) => `Compartment diagram.${shaded ? ' Infected compartments have a heavy border.' : ''}`,
    sums: 'To keep the formulas short, write',
    region: 'The states are studied in the region',
    onPlane: (values: Text) => text`There ${values}, which reduces the system to`,
    curved: 'An equality of the region cannot be solved for a state, so stability within it is not decided.',
    total: (total: Text, states: Text) => text`Let ${total}. Adding the equations of ${states} gives`,
    givenTotal: (states: Text) => text`Adding the equations of ${states} gives`,
  },
  {
    system: (count) =>
      `Model yang dikaji berupa ${count === 1 ? 'persamaan diferensial' : 'sistem persamaan diferensial'}`,
    where: 'dengan',
    allPositive: 'Semua parameter bernilai positif.',
    signs: (conditions) => text`Semua parameter bernilai positif, kecuali bahwa ${conditions}.`,
    isReal: (name) => text`${name} boleh bertanda apa pun`,
    assume: (conditions) => text`Selanjutnya diasumsikan ${conditions}.`,
    held: (limit) =>
      text`Bila dijabarkan, sistem ini melampaui batas penjabaran, yaitu ${limit} operasi. Tanda kurungnya dibiarkan, dan hasil yang memerlukan penjabarannya tidak disertakan.`,
    seeTable: (place) => text`Simbol-simbolnya tercantum pada Tabel ${place}.`,
    seeFigure: (place) => text`Aliran antarkompartemen tampak pada Gambar ${place}.`,
    symbols: 'Simbol dalam model.',
    head: ['Simbol', 'Keterangan', 'Syarat'],
    states: 'variabel',
    infectedStates: 'variabel terinfeksi',
    parameters: 'parameter',
    diagram: (shaded) => `Diagram kompartemen.${shaded ? ' Kompartemen terinfeksi bergaris tepi tebal.' : ''}`,
    sums: 'Agar rumus tetap ringkas, misalkan',
    region: 'Variabel-variabel model ditinjau pada daerah',
    onPlane: (values) => text`Pada daerah ini ${values}, sehingga sistem tereduksi menjadi`,
    curved:
      'Suatu persamaan pada daerah ini tidak dapat diselesaikan untuk satu variabel, sehingga kestabilan di dalamnya tidak ditentukan.',
    total: (total, states) => text`Misalkan ${total}. Dengan menjumlahkan persamaan ${states} diperoleh`,
    givenTotal: (states) => text`Dengan menjumlahkan persamaan ${states} diperoleh`,
  },
);

const MOST_DRAWN_STATES = 12;
const RANGES = { positive: tex`> 0`, nonnegative: tex`\ge 0`, real: tex`\in \mathbb{R}` };

export function modelBlocks(context: Context): Block[] {
  const { derivation, language, write } = context;
  const { model, reproduction } = derivation;
  const say = PHRASES[language];
  const used = usedDefinitions(model);
  const sums = write.names.filter(([name]) => !used.includes(name));
  const exceptions = model.parameters.flatMap((name): Text[] => {
    const domain = model.domains.get(name);
    return domain === 'positive' ? [] : [domain === 'real' ? say.isReal(sym(name)) : relate(sym(name), '>=', num(0))];
  });
  const infected = reproduction.infection?.infected ?? [];
  const drawn = model.states.length <= MOST_DRAWN_STATES && model.states.every((x) => model.domains.get(x) !== 'real');
  const sentences = [
    model.parameters.length > 0 && (exceptions.length > 0 ? say.signs(series(exceptions, language)) : say.allPositive),
    model.assumptions.length > 0 && say.assume(series(model.assumptions, language)),
    say.seeTable(ref('symbols')),
    drawn && say.seeFigure(ref('diagram')),
  ];
  const { states, equations: sides, definitions } = model;
  return blocks([
    paragraph(say.system(states.length)),
    equations(
      states.map((state, k) => tex`${derivative(state)} = ${sides[k]}`),
      LABELS.system,
    ),
    used.length > 0 && [paragraph(say.where), definitionRows(used.map((name) => [sym(name), definitions.get(name)!]))],
    paragraph(spaced(sentences)),
    model.holdsBrackets && paragraph(say.held(LIMITS.expansion)),
    symbolTable(context),
    drawn &&
      figure(
        { kind: 'compartments', states, equations: sides, definitions, infected },
        say.diagram(infected.length > 0),
        'diagram',
      ),
    sums.length > 0 && [
      paragraph(say.sums),
      definitionRows(
        sums.map(([name, value]) => [sym(name), value]),
        'sums',
      ),
    ],
  ]);
}

/** The abbreviations that the equations, the assumptions and the region rest on, in the file's order. */
function usedDefinitions(model: Model): string[] {
  const used = new Set<string>();
  const visit = (formula: Expr): void => {
    for (const node of nodesOf(formula)) {
      if (node.kind !== 'symbol' || !model.definitions.has(node.name) || used.has(node.name)) continue;
      used.add(node.name);
      visit(model.definitions.get(node.name)!);
    }
  };
  [...model.equations, ...[...model.assumptions, ...model.region].flatMap(({ sides }) => sides)].forEach(visit);
  return [...model.definitions.keys()].filter((name) => used.has(name));
}

/** Symbols that the file does not describe share a row. */
function symbolTable({ derivation: { model, reproduction }, language }: Context): Block {
  const say = PHRASES[language];
  const infected = reproduction.infection?.infected ?? [];
  const rows = new Map<string, { names: string[]; meaning: Text; range?: Maths }>();
  for (const name of [
    ...model.states,
    ...usedDefinitions(model).filter((x) => model.descriptions.has(x)),
    ...model.parameters,
  ]) {
    const domain = model.domains.get(name);
    const role = infected.includes(name)
      ? say.infectedStates
      : model.states.includes(name)
        ? say.states
        : say.parameters;
    const key = model.descriptions.has(name) ? name : `${role} ${domain}`;
    const names = [...(rows.get(key)?.names ?? []), name];
    rows.set(key, { names, meaning: model.descriptions.get(name) ?? role, range: domain && RANGES[domain] });
  }
  const cells = [...rows.values()].map(({ names, meaning, range }) => [
    symbols(names).map((symbol, k) => [k > 0 && ', ', symbol]),
    meaning,
    range,
  ]);
  return table(say.head, cells, { caption: say.symbols, label: 'symbols' });
}

export function regionBlocks(context: Context): Block[] {
  const { derivation, language, write } = context;
  const { model, totals } = derivation;
  const say = PHRASES[language];
  return blocks([
    paragraph(say.region),
    equation(tex`\Omega = ${regionOf(model)}`, 'region'),
    planeBlocks(context),
    totals.map(({ name, given, states, rate }) => {
      const members = series(symbols(states), language);
      const isKnown = given && usedDefinitions(model).includes(name);
      const shown = isKnown ? say.givenTotal(members) : say.total(tex`${sym(name)} = ${sum(symbols(states))}`, members);
      const added = Fraction.sum(states.map((state) => systemOf(model).field[model.states.indexOf(state)]));
      const forms = [sum(flowsLeft(model, states)), opened(write.spelled(write.short(rate)))];
      const sides = added.equals(rate) || costOf(forms[0], 0) > LONGEST_SHOWN / 8 ? forms.slice(1) : forms;
      const chain = sides.reduce<Maths>((left, side) => tex`${left} = ${side}`, derivative(name));
      return [paragraph(shown), equation(chain, `total-${name}`)];
    }),
  ]);
}

/** The summands of some equations as typed, without those that one gains and another loses. */
function flowsLeft(model: Model, states: readonly string[]): Expr[] {
  const flows = states.flatMap((state) => {
    const k = model.states.indexOf(state);
    return summandsOf(model.equations[k], model.definitions).map((summand, j) => ({
      ...summand,
      value: flowsOf(model)[k][j],
    }));
  });
  const left = new Set(flows);
  for (const flow of flows) {
    const opposite = left.has(flow) && [...left].find((other) => other.value.equals(flow.value.neg()));
    if (opposite) [flow, opposite].forEach((one) => left.delete(one));
  }
  return [...left].map(({ sign, expr }) => (sign > 0 ? expr : negation(expr)));
}

function regionOf(model: Model): Maths {
  const { states, domains, region } = model;
  const count = num(states.length);
  const allNonnegative = states.every((state) => domains.get(state) === 'nonnegative');
  const space = allNonnegative ? tex`\mathbb{R}_{\ge 0}^{${count}}` : tex`\mathbb{R}^{${count}}`;
  const signs = states.flatMap((state): Chain[] =>
    allNonnegative || domains.get(state) === 'real'
      ? []
      : [relate(sym(state), domains.get(state) === 'positive' ? '>' : '>=', num(0))],
  );
  const limits = [...signs, ...region];
  return limits.length === 0 ? space : tex`\{${tuple(symbols(states))} \in ${space} : ${commas(limits)}\}`;
}

function planeBlocks({ derivation: { model }, language, write }: Context): Blocks {
  const say = PHRASES[language];
  const plane = planeOf(model);
  if (!plane) return note(paragraph(say.curved));
  if (plane.eliminated.size === 0 || plane.states.length === 0) return [];
  const values = [...plane.eliminated].map(([state, f]) => tex`${sym(state)} = ${opened(write.short(f))}`);
  return [
    paragraph(say.onPlane(series(values, language))),
    equations(
      plane.states.map((state, k) => tex`${derivative(state)} = ${opened(write.short(plane.field[k]))}`),
      LABELS.plane,
    ),
  ];
}
