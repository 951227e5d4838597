import { Point } from '../../algebra/point.js';
import { Fraction } from '../../algebra/fraction.js';
import type { Rational } from '../../algebra/rational.js';
import { derive } from '../../analysis/derive.js';
import { once } from '../../analysis/memo.js';
import { limitingSign } from '../../analysis/routh.js';
import type { NumericEquilibrium } from '../../analysis/scenario-points.js';
import type { ScenarioNote, ScenarioResult } from '../../analysis/scenarios.js';
import type { Model } from '../../model/model.js';
import { decimal as literal, num, sym } from '../../notation/build.js';
import type { Expr } from '../../notation/expr.js';
import type { Complex } from '../../numeric/eigenvalues.js';
import { blocks, decimal, list, note, paragraph, ref, section, series, table, tex, text, tuple } from '../build.js';
import type { Blocks, Text } from '../build.js';
import type { Block, Maths } from '../document.js';
import { phrases, type Language } from '../language.js';
import { pointName, spaced, symbols, type Context } from './context.js';
import { routhBlocks } from './routh.js';
import { scenarioFigures } from './scenario-figures.js';
import { Shortener } from './shortener.js';

const PHRASES = phrases(
  {
    intro: (place: Text, order: Text) =>
      text`Table ${place} gives the parameter values. Points are written as ${order}. Equilibria are computed exactly and then rounded, and their stability is decided exactly or by rigorous bounds; the orbits come from a Rosenbrock method.`,
    values: 'Parameter values.',
    parameter: 'Parameter',
    title: (name: string) => `Scenario ${name}`,
    radius: (values: Text) => text`Here ${values}.`,
    count: (count: number, complete: boolean) =>
      count === 0
        ? `${complete ? 'The region holds no isolated equilibrium' : 'No isolated equilibrium was found'}.`
        : `${complete ? 'The region holds exactly' : 'The search found'} ${['one', 'two', 'three', 'four', 'five'][count - 1] ?? count} isolated ${count > 1 ? 'equilibria' : 'equilibrium'}:`,
    point: (point: Text, stable: boolean | null, eigenvalues: Text) =>
      text`${point} ${stable === null ? 'is not decided by linearisation' : stable ? 'is locally asymptotically stable' : 'is unstable'}${eigenvalues && text`, with eigenvalues ${eigenvalues}`}.`,
    more: 'others further left',
    changes: (place: Text, count: number) =>
      text`The first column of Table ${place} changes sign ${count} ${count === 1 ? 'time' : 'times'}, which is the number of eigenvalues with a positive real part.`,
    run: (start: Text, many: boolean, until: Text, given: boolean, end: Text) =>
      text`From ${many && 'each of '}${!given && text`the illustrative start${many && 's'} `}${start}, the orbit ${end ? text`is near ${end}` : 'is near no listed equilibrium'} at ${until}.`,
    figures: (places: Text) => text`See Figures ${places}.`,
    zero: (name: Text) => text`The value of ${name} is zero, although the analysis above takes it to be positive.`,
    negative: (name: Text) => text`The value of ${name} is negative, against its declared sign.`,
    against: (assumption: Text) => text`The values go against the assumption ${assumption}.`,
    outside: (start: Text) => text`The start ${start} lies outside the region.`,
    cutShort: (start: Text) => text`The orbit from ${start} could not be continued to the end time.`,
    continuum: 'The equations also have a continuum of equilibria.',
    incomplete: 'Not every case could be solved, so there may be other equilibria.',
  },
  {
    intro: (place, order) =>
      text`Nilai parameter diberikan pada Tabel ${place}. Titik ditulis sebagai ${order}. Titik kesetimbangan dihitung secara eksak lalu dibulatkan, dan kestabilannya ditentukan secara eksak atau dengan batas yang terjamin; orbit dihitung dengan metode Rosenbrock.`,
    values: 'Nilai parameter.',
    parameter: 'Parameter',
    title: (name) => `Skenario ${name}`,
    radius: (values) => text`Di sini ${values}.`,
    count: (count, complete) =>
      count === 0
        ? `${complete ? 'Tidak ada' : 'Tidak ditemukan'} titik kesetimbangan terisolasi di dalam daerah.`
        : `${complete ? 'Di dalam daerah terdapat tepat' : 'Ditemukan'} ${['satu', 'dua', 'tiga', 'empat', 'lima'][count - 1] ?? count} titik kesetimbangan terisolasi:`,
    point: (point, stable, eigenvalues) =>
      text`${point} ${stable === null ? 'tidak dapat ditentukan kestabilannya dengan linearisasi' : stable ? 'stabil asimtotik lokal' : 'tidak stabil'}${eigenvalues && text`, dengan nilai eigen ${eigenvalues}`}.`,
    more: 'lainnya yang lebih ke kiri',
    changes: (place, count) =>
      text`Kolom pertama Tabel ${place} berubah tanda ${count} kali, yaitu banyaknya nilai eigen dengan bagian real positif.`,
    run: (start, many, until, given, end) =>
      text`Dari ${many && 'setiap '}nilai awal ${!given && 'contoh '}${start}, pada ${until} orbit ${end ? text`berada di dekat ${end}` : 'tidak berada di dekat titik kesetimbangan di atas'}.`,
    figures: (places) => text`Lihat Gambar ${places}.`,
    zero: (name) => text`Nilai ${name} nol, padahal analisis di atas menganggapnya positif.`,
    negative: (name) => text`Nilai ${name} negatif, bertentangan dengan tandanya.`,
    against: (assumption) => text`Nilai-nilai ini tidak memenuhi asumsi ${assumption}.`,
    outside: (start) => text`Nilai awal ${start} berada di luar daerah.`,
    cutShort: (start) => text`Orbit dari ${start} tidak dapat dilanjutkan sampai waktu akhir.`,
    continuum: 'Persamaan ini juga mempunyai kontinum titik kesetimbangan.',
    incomplete: 'Tidak semua kasus dapat diselesaikan, sehingga mungkin masih ada titik kesetimbangan lain.',
  },
);

const SCENARIOS_A_TABLE = 4;
const MOST_EIGENVALUES = 8;

export function scenarioBlocks(context: Context): Block[] {
  const { derivation, language } = context;
  const { model, scenarios } = derivation;
  const say = PHRASES[language];
  const groups = scenarios.flatMap((_, k) =>
    k % SCENARIOS_A_TABLE === 0 ? [scenarios.slice(k, k + SCENARIOS_A_TABLE)] : [],
  );
  const valueTable = (group: readonly ScenarioResult[], k: number): Block =>
    table(
      [say.parameter, ...group.map(({ scenario }) => scenario.name)],
      model.parameters.map((name) => [sym(name), ...group.map(({ scenario }) => asTyped(scenario.values.get(name)!))]),
      { caption: say.values, label: `values-${k}` },
    );
  return blocks([
    paragraph(
      say.intro(
        series(
          groups.map((_, k) => ref(`values-${k}`)),
          language,
        ),
        tuple(symbols(model.states)),
      ),
    ),
    groups.map(valueTable),
    scenarios.map((result, k) => section(say.title(result.scenario.name), oneScenario(context, result, k))),
  ]);
}

const outlineOf = once((model: Model): Omit<Context, 'language'> => {
  const derivation = derive(model, { sections: [] });
  return { derivation, write: new Shortener(derivation), printed: {} };
});

/** One scenario on its own, with its figures. */
export function singleScenario(model: Model, result: ScenarioResult, language: Language): Block[] {
  return blocks(oneScenario({ ...outlineOf(model), language }, result, 0));
}

/** A decimal where the value is one, and otherwise a fraction. */
function asTyped(value: Rational): Expr {
  const places = [...Array(41).keys()].find((k) => 10n ** BigInt(k) % value.den === 0n);
  if (!places) return num(value);
  const digits = ((value.abs().num * 10n ** BigInt(places)) / value.den).toString();
  const zeros = places - digits.length;
  const padded = digits.padStart(places + 1, '0');
  const spelled =
    zeros >= 4
      ? `${digits[0]}.${digits.slice(1)}e-${zeros + 1}`
      : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
  return literal((value.sign() < 0 ? '-' : '') + spelled);
}

function oneScenario(context: Context, result: ScenarioResult, index: number): Blocks {
  const { language } = context;
  const say = PHRASES[language];
  const { equilibria, runs, notes } = result;
  const names = pointNames(context, equilibria);
  const numbers = (state: readonly number[]): Maths => tuple(state.map((x) => decimal(x)));
  const radii = radiusValues(context, result);
  const points = equilibria.map(({ state, stable, planeEigenvalues }, k) =>
    say.point(
      tex`${names[k]} \approx ${numbers(state)}`,
      stable,
      planeEigenvalues.length > 0 && spectrumText(context, planeEigenvalues),
    ),
  );
  const finished = runs.filter(({ outcome }) => outcome === 'finished');
  // Runs that end alike share a sentence.
  const ends = finished.flatMap((run) => {
    const { until, given, approaches } = run;
    const alike = finished.filter((one) => one.until === until && one.given === given && one.approaches === approaches);
    const starts = series(
      alike.map(({ states }) => numbers(states[0])),
      language,
    );
    const end = approaches !== null && names[approaches];
    return alike[0] === run ? [say.run(starts, alike.length > 1, tex`t = ${until}`, given, end)] : [];
  });
  const figures = blocks(scenarioFigures(context, result, names, index));
  const places = figures.flatMap((block) => (block.kind === 'figure' && block.label ? [ref(block.label)] : []));
  return [
    paragraph(
      spaced([
        radii.length > 0 && say.radius(series(radii, language)),
        say.count(
          points.length,
          notes.every(({ kind }) => kind !== 'incomplete'),
        ),
      ]),
    ),
    points.length > 0 && list(points),
    equilibria.map(({ routh }, k) => {
      if (!routh) return [];
      const label = `routh-${index}-${k}`;
      const signs = routh.rows.map(({ entries }) => limitingSign(entries[0]));
      const changes = signs.filter((sign, j) => j > 0 && sign !== signs[j - 1]).length;
      const counts = routh.rows.filter(({ repair }) => repair).length === 1;
      return [routhBlocks(context, routh.rows, names[k], label), counts && paragraph(say.changes(ref(label), changes))];
    }),
    ends.length > 0 && paragraph(spaced([...ends, places.length > 1 && say.figures(series(places, language))])),
    notes.length > 0 && note(paragraph(spaced(notes.map((remark) => noteText(context, result, remark))))),
    figures,
  ];
}

function radiusValues({ write }: Context, { scenario, r0 }: ScenarioResult): Maths[] {
  const { name, own } = write.radius;
  const values = new Map([...scenario.values].map(([parameter, value]) => [parameter, Fraction.of(value)]));
  const typed = own ? new Point(values).toNumber(own.value) : NaN;
  return [
    ...(own && Number.isFinite(typed) ? [tex`${sym(own.name)} \approx ${typed}`] : []),
    ...(r0 === null ? [] : [tex`${sym(name)} \approx ${r0}`]),
  ];
}

/** The name of the derived point with the same zeros, where that is one point here too; otherwise a numbered P. */
function pointNames({ derivation }: Context, points: readonly NumericEquilibrium[]): Maths[] {
  const patterns = points.map(({ state }) => state.map((x) => x === 0).join());
  const matches = patterns.map((pattern) =>
    derivation.equilibria.points.filter(({ values }) => [...values.values()].map((f) => f.isZero()).join() === pattern),
  );
  return patterns.map((pattern, k) => {
    const alike = patterns.flatMap((other, j) => (other === pattern ? [j] : []));
    const [match, other] = matches[k];
    if (!match || other) return tex`\mathcal{P}_{${num(k + 1)}}`;
    const name = pointName(derivation, match);
    if (alike.length === 1) return name;
    const isNumbered = match.name !== match.kind || match.kind === 'boundary';
    return isNumbered ? tex`\mathcal{P}_{${num(k + 1)}}` : tex`${name}_{${num(alike.indexOf(k) + 1)}}`;
  });
}

/** A conjugate pair is written once. */
function spectrumText({ language }: Context, values: readonly Complex[]): Text {
  const noise = 1e-13 * Math.max(...values.map(({ re, im }) => Math.hypot(re, im)));
  const clean = (x: number): Maths => decimal(Math.abs(x) < noise ? 0 : x, 4);
  const isReal = ({ re, im }: Complex): boolean => Math.abs(im) <= 1e-7 * Math.abs(re) + noise;
  const shown = values
    .filter((value) => isReal(value) || value.im > 0)
    .map((value): Text =>
      isReal(value) ? clean(value.re) : tex`${clean(value.re)} \pm ${clean(value.im)}\,\mathrm{i}`,
    );
  return series(
    shown.length > MOST_EIGENVALUES ? [...shown.slice(0, MOST_EIGENVALUES - 1), PHRASES[language].more] : shown,
    language,
  );
}

function noteText({ derivation, language }: Context, { scenario, runs }: ScenarioResult, remark: ScenarioNote): Text {
  const say = PHRASES[language];
  switch (remark.kind) {
    case 'zero':
    case 'negative':
      return say[remark.kind](sym(remark.parameter));
    case 'against-assumption':
      return say.against(remark.assumption);
    case 'start-outside':
      return say.outside(
        tuple(derivation.model.states.map((state) => asTyped(scenario.initial[remark.run].get(state)!))),
      );
    case 'run-cut-short':
      return say.cutShort(tuple(runs[remark.run].states[0].map((x) => decimal(x))));
    default:
      return say[remark.kind];
  }
}
