import { sumOfStates, type Total } from '../../analysis/totals.js';
import type { Findings, Theorem, Topic } from '../../audit/findings.js';
import { systemOf } from '../../model/system.js';
import { bifurcationBlocks } from '../bifurcation/index.js';
import { blocks, section, type Blocks } from '../build.js';
import type { Block } from '../document.js';
import { phrases, type Language } from '../language.js';
import { theoremBlocks } from '../proofs/index.js';
import { sensitivityBlocks } from '../sensitivity/index.js';
import { withinLimit } from '../within-limit.js';
import { crossCheckBlocks, secondOpinionBlocks } from './checks.js';
import { precedingOf, type Context } from './context.js';
import { equilibriumBlocks } from './equilibria.js';
import { linearisationBlocks } from './linearisation.js';
import { modelBlocks, regionBlocks } from './model.js';
import { referenceBlocks } from './references.js';
import { reproductionBlocks } from './reproduction.js';
import { scenarioBlocks } from './scenarios.js';
import { Shortener } from './shortener.js';

const TITLES = phrases(
  {
    model: 'The model',
    region: 'The region',
    equilibria: 'Equilibria',
    reproduction: 'The basic reproduction number',
    linearisation: 'Linearisation',
    local: 'Existence and local stability',
    global: 'Global stability',
    bifurcation: 'Bifurcation',
    sensitivity: 'Sensitivity',
    scenarios: 'Numerical results',
    checks: 'Checks',
    references: 'References',
  },
  {
    model: 'Model',
    region: 'Daerah solusi',
    equilibria: 'Titik kesetimbangan',
    reproduction: 'Bilangan reproduksi dasar',
    linearisation: 'Linearisasi',
    local: 'Eksistensi dan kestabilan lokal',
    global: 'Kestabilan global',
    bifurcation: 'Bifurkasi',
    sensitivity: 'Sensitivitas',
    scenarios: 'Hasil numerik',
    checks: 'Pemeriksaan',
    references: 'Daftar pustaka',
  },
);

const REGION_TOPICS: readonly Topic[] = ['region', 'total', 'bounded'];
const GLOBAL_TOPICS: readonly Topic[] = ['dfe-global', 'endemic-global'];

/** The derivation, in the order of a thesis. A section with nothing in it is left out. */
export function appendix(findings: Findings, language: Language): Block[] {
  const { model, derivation, crossCheck, secondOpinion } = findings;
  const context: Context = { derivation, language, write: new Shortener(derivation), printed: {} };
  const titled = (topic: keyof typeof TITLES.en, write: () => Blocks): Blocks => {
    const content = blocks(withinLimit(language, write));
    return content.length > 0 && section(TITLES[language][topic], content, `section-${topic}`);
  };
  const theorems = (wanted: (topic: Topic) => boolean): Block[] =>
    theoremBlocks(
      findings.theorems.filter((one) => wanted(one.topic) && !restatesTotal(findings, one)),
      model,
      language,
      precedingOf(context),
      findings.theorems.filter(({ topic }) => topic === 'endemic-global'),
    );
  const body = blocks([
    titled('model', () => modelBlocks(context)),
    titled('region', () => [regionBlocks(context), theorems((topic) => REGION_TOPICS.includes(topic))]),
    titled('equilibria', () => equilibriumBlocks(context)),
    titled('reproduction', () => reproductionBlocks(context)),
    titled('linearisation', () => derivation.sections.includes('algebra') && linearisationBlocks(context)),
    titled('local', () => theorems((topic) => ![...REGION_TOPICS, ...GLOBAL_TOPICS].includes(topic))),
    titled('global', () => theorems((topic) => GLOBAL_TOPICS.includes(topic))),
    titled('bifurcation', () => findings.bifurcation && bifurcationBlocks(context, findings.bifurcation)),
    titled('sensitivity', () => findings.sensitivity && sensitivityBlocks(context, findings.sensitivity)),
    titled('scenarios', () => derivation.scenarios.length > 0 && scenarioBlocks(context)),
    titled('checks', () => [
      crossCheck && crossCheckBlocks(crossCheck, language),
      secondOpinion && secondOpinionBlocks(secondOpinion, language),
    ]),
  ]);
  return blocks([body, titled('references', () => referenceBlocks(body))]);
}

/** A bound on the growth of a total says nothing new where the equation of that total is the bound itself. */
function restatesTotal({ model, derivation }: Findings, { topic, claim: { statement, hypotheses } }: Theorem): boolean {
  if (topic !== 'total' || statement.kind !== 'holds' || hypotheses.length > 0) return false;
  const [left] = statement.chain.sides;
  const system = systemOf(model);
  const [rate, bound] = statement.chain.sides.map((side) => system.scalar(side));
  const isPrinted = ({ states }: Total): boolean =>
    left.kind === 'rate' && system.scalar(left.of).equals(sumOfStates(states));
  return rate.equals(bound) && derivation.totals.some(isPrinted);
}
