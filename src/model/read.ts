import { attempt } from '../algebra/limits.js';
import type { Chain, Expr } from '../notation/expr.js';
import { lettersInBothShapes } from '../notation/greek.js';
import { heldNote, LIMITS, pastLimit } from '../notation/input-limits.js';
import { hasDecimalComma } from '../notation/read.js';
import { Checker } from './file/checker.js';
import { DOMAINS } from './file/declarations.js';
import { decodeText } from './file/decode.js';
import { Formulas } from './file/formulas.js';
import { parseYaml } from './file/parse-yaml.js';
import { readClaims } from './file/read-claims.js';
import { assignments, readScenarios, valueKeys } from './file/read-scenarios.js';
import { StatementReader } from './file/read-statement.js';
import { readSystem, type Core } from './file/read-system.js';
import {
  entriesOf,
  fieldsOf,
  isBlank,
  itemsOf,
  refuse,
  textOf,
  textsIn,
  twice,
  wordsOf,
  type Node,
} from './file/tree.js';
import { InputError } from './input-error.js';
import type { Model } from './model.js';
import { systemOf } from './system.js';
import { Unsupported } from './unsupported.js';

const FORMAT = 1;
const KEYS = [
  'format',
  'title',
  'source',
  'describe',
  'equations',
  'define',
  'assume',
  ...DOMAINS,
  'region',
  'infected',
  'new-infections',
  'dfe',
  'bifurcation-parameter',
  'scenarios',
  'claims',
] as const;
type FileFields = Partial<Record<(typeof KEYS)[number], Node>>;

/** Reads a derivation file, as text or as the bytes on disk. Throws InputError. */
export function readModel(input: string | Uint8Array, fileName?: string): Model {
  if (input.length > LIMITS['file size']) {
    throw new InputError(pastLimit('This file', 'file size'), {
      hint: 'For a whole document, use bukti import.',
      fileName,
    });
  }
  const { text, guess } = decodeText(input);
  const root = parseYaml(text, fileName);
  const { source } = root;
  const fields = topFields(root);
  const formulas = formulasOf(root, fields);
  const foreign = source.text.search(/[^\0-\x7f]/);
  if (guess && foreign >= 0)
    source.warn({ start: foreign, end: foreign + 1 }, `${guess} Check its special characters.`);

  const described = entriesOf(fields.describe, 'beta: contact rate');
  const mentions = [...described.map(([key]) => key), ...valueKeys(fields.scenarios)];
  const core = readSystem(fields, mentions, formulas);
  const varied = fields['bifurcation-parameter'];
  const typed: Model = {
    title: prose(fields.title),
    source: prose(fields.source),
    descriptions: descriptionsOf(fields.describe, formulas),
    ...core,
    assumptions: formulas.relations(fields.assume),
    region: formulas.relations(fields.region),
    ...infectionFields(fields, core, formulas),
    bifurcationParameter: varied && formulas.name(textOf(varied, 'a name'), core.parameters, 'a parameter'),
    scenarios: [],
    claims: [],
    warnings: [],
  };
  const { system, checker } = checkedSystem(typed, formulas);
  if (system.holdsBrackets) source.warn(fields.equations, heldNote());
  const reader = new StatementReader(system, formulas, checker);
  for (const side of sidesOf([...system.assumptions, ...system.region])) reader.scalar(side);
  checkInvariance(system, fields.region, fields.scenarios !== undefined);
  const scenarios = readScenarios(fields.scenarios, core, formulas, checker);
  const claims = readClaims(fields.claims, scenarios, reader);
  // The same object, since what has been worked out for it is remembered by identity.
  return Object.assign(system, { scenarios, claims, warnings: source.warnings() });
}

function topFields(root: Node): FileFields & { equations: Node } {
  const start = 'A derivation file starts with equations: and, under it, a line such as S: -beta*S*I for each state.';
  if (root.kind !== 'table') {
    throw refuse(
      root,
      isBlank(root) ? 'This file is empty.' : 'This is not a derivation file.',
      `${start} For a thesis, use bukti import.`,
    );
  }
  // A newer file may have keys that are unknown here, so its version is looked at first.
  const version = root.entries.find(([key]) => key.value.trim().toLowerCase() === 'format')?.[1];
  const written = version ? textOf(version, 'a number').value.trim() : `${FORMAT}`;
  if (version && Number(written) !== FORMAT) {
    const hint = Number(written) > FORMAT ? 'Update bukti.' : `Write format: ${FORMAT}.`;
    throw refuse(version, `This file is in format ${written}, and this version of bukti reads format ${FORMAT}.`, hint);
  }
  const { values, keys } = fieldsOf(root, KEYS, 'equations: ...');
  if (!values.equations) throw refuse(keys.equations ?? root, 'This file has no equations.', start);
  return { ...values, equations: values.equations };
}

function formulasOf(root: Node, fields: FileFields): Formulas {
  const ofClaims = itemsOf(fields.claims).flatMap((claim) => (claim.kind === 'table' ? claim.entries : []));
  const mathematical = [
    ...[
      fields.equations,
      fields.define,
      fields.assume,
      fields.region,
      fields['new-infections'],
      fields.dfe,
      fields.scenarios,
    ],
    ...ofClaims.filter(([key]) => !/^(id|where|from|scenario)$/i.test(key.value)).map(([, value]) => value),
  ].flatMap(textsIn);
  const distinctShapes = lettersInBothShapes(mathematical.map(({ value }) => value).join('\n'));
  for (const letter of distinctShapes) {
    const first = mathematical.find(({ value }) => value.includes(`\\var${letter}`));
    if (first) root.source.warn(first, `\\${letter} and \\var${letter} are read as two different names.`);
  }
  return new Formulas(root.source, {
    decimalComma: mathematical.some(({ value }) => hasDecimalComma(value)),
    distinctShapes,
  });
}

const prose = (node: Node | undefined): string | undefined => node && textOf(node, 'a text').value.trim();
const sidesOf = (chains: readonly Chain[]): Expr[] => chains.flatMap(({ sides }) => sides);

function descriptionsOf(node: Node | undefined, formulas: Formulas): Map<string, string> {
  const names = formulas.vocabulary.names();
  const keys = new Map<string, Node>();
  const described = entriesOf(node, 'beta: contact rate').filter(([, value]) => !isBlank(value));
  return new Map(
    described.map(([key, value]) => {
      const name = formulas.name(key, names, 'a name in this file');
      if (keys.has(name)) throw twice(key, keys.get(name)!, name);
      keys.set(name, key);
      return [name, prose(value)!];
    }),
  );
}

function infectionFields(
  fields: FileFields,
  { states }: Core,
  formulas: Formulas,
): Pick<Model, 'infected' | 'newInfections' | 'dfe'> {
  const listed = wordsOf(fields.infected, 'a state').map((text) => formulas.name(text, states, 'a state'));
  const infected = fields.infected && states.filter((state) => listed.includes(state));
  const split = fields['new-infections'];
  const newInfections =
    split && assignments(split, infected ?? states, infected ? 'an infected state' : 'a state', formulas);
  return { infected, newInfections, dfe: assignments(fields.dfe, states, 'a state', formulas) };
}

/** A system that is too large to multiply out is read again with its brackets held, and refused only if that fails too. */
function checkedSystem(model: Model, formulas: Formulas): { system: Model; checker: Checker } {
  const checker = new Checker(model, formulas);
  for (const definition of model.definitions.values()) checker.check(definition);
  for (const expr of [...model.equations, ...(model.newInfections?.values() ?? []), ...model.dfe.values()]) {
    if (model.holdsBrackets) checker.exact(expr);
    else if (!checker.expanded(expr)) return checkedSystem({ ...model, holdsBrackets: true }, formulas);
    const { needsInfection } = checker.scalar(expr);
    if (needsInfection)
      throw formulas.error(needsInfection, 'This is worked out from the formula that it stands in.', 'Write it out.');
  }
  for (const side of sidesOf(model.assumptions)) {
    const { state } = checker.scalar(side);
    if (state)
      throw formulas.error(state, 'assume is about parameters, and this depends on a state.', 'Move it to region.');
  }
  return { system: model, checker };
}

function checkInvariance(model: Model, region: Node | undefined, hasScenarios: boolean): void {
  if (!region || !model.region.some(({ relations }) => relations.includes('='))) return;
  try {
    const drifts = attempt(LIMITS.expansion, () => systemOf(model).plane.drift.some((rate) => !rate.isZero()));
    if (!drifts) return;
    const message = 'The equations do not keep this equality';
    const mayHold = hasScenarios || model.assumptions.some(({ relations }) => relations.includes('='));
    if (mayHold) region.source.warn(region, `${message} for all parameter values.`);
    else
      throw refuse(
        region,
        `${message}: orbits that start on it leave it.`,
        'Use <= instead, or state under assume the equality between parameters that keeps it.',
      );
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
  }
}
