import type { ClaimResult, Findings, Repair } from '../../audit/findings.js';
import type { Model } from '../../model/model.js';
import { claimCard, details, ref, series, strong, type Blocks, type Text } from '../build.js';
import { claimLabel, type Block } from '../document.js';
import type { Language } from '../language.js';
import { outcomeProse } from '../proofs/outcome.js';
import { proofBlocks } from '../proofs/proof.js';
import { toBlocks } from '../proofs/prose.js';
import { radiusSymbol, statementBlocks } from '../proofs/statement.js';
import { withinLimit } from '../within-limit.js';
import { AUDIT_PHRASES } from './phrases.js';
import { refutedBlocks } from './refuted.js';
import { vacuityBlocks } from './vacuous.js';

/** A sentence names this many claims, so that a long line of dependence does not make the report quadratic. */
const MOST_NAMED = 6;

export function claimList(ids: readonly string[], language: Language): Text {
  const named: Text[] = ids.slice(0, MOST_NAMED).map((id) => ref(claimLabel(id)));
  return series(
    ids.length > MOST_NAMED ? [...named, AUDIT_PHRASES[language].more(ids.length - MOST_NAMED)] : named,
    language,
  );
}

/** One claim with all that was found about it. `folded` are the cards of the errors that it caused. */
export function cardOf(
  { model, claims }: Findings,
  result: ClaimResult,
  language: Language,
  folded: readonly Block[] = [],
): Block {
  const say = AUDIT_PHRASES[language];
  const { claim, verdict, inherited, causes, repair } = result;
  const origin =
    causes.length > 0 && (verdict === 'proved' ? say.flawedProof : inherited ? say.inheritedFrom : say.derivedFrom);
  // Each step on the way has a card of its own, so only the claims where the errors begin are named.
  const roots = causes.filter((id) => !claims.find((other) => other.claim.id === id)?.inherited);
  const named = inherited ? roots.slice(0, 1) : roots;
  return claimCard({ id: claim.id, verdict, where: claim.where, inherited, line: claim.place?.line }, [
    withinLimit(language, () => bodyOf(model, result, language)),
    origin && toBlocks([origin(claimList(named.length ? named : causes, language), named.length > 1)]),
    repair && repairBlocks(repair, language),
    verdict === 'proved' && needsProof(result) && details(say.proof, proofBlocks(result, language)),
    folded.length > 0 && details(say.folded(folded.length), folded),
  ]);
}

function bodyOf(model: Model, result: ClaimResult, language: Language): Blocks {
  const say = AUDIT_PHRASES[language];
  const { claim, verdict, needless, radius } = result;
  if (verdict === 'refuted') return refutedBlocks(model, result, language);
  const statement = statementBlocks(model, claim, language);
  if (verdict === 'vacuous') return [statement, vacuityBlocks(result, language)];
  if (verdict !== 'proved')
    return [statement, toBlocks([...outcomeProse(result, language), provedParts(result, language)])];
  return [
    statement,
    toBlocks([
      needless && say.needless(series(needless.removed, language), needless.removed.length > 1),
      radius && say.radius[radius](radiusSymbol(model)),
    ]),
  ];
}

function provedParts({ parts }: ClaimResult, language: Language): Text {
  const proved = parts.filter(({ verdict }) => verdict === 'proved').length;
  return proved > 0 && AUDIT_PHRASES[language].provedParts(proved, parts.length);
}

/** An identity or a number is checked by computing it, and there is nothing more to tell. */
export function needsProof({ claim: { statement, scenario, iff } }: ClaimResult): boolean {
  if (scenario) return false;
  if (statement.kind === 'holds')
    return iff !== undefined || statement.chain.relations.some((relation) => relation !== '=');
  if (statement.kind === 'is') return statement.properties.some((word) => word !== 'equilibrium');
  return statement.kind === 'r0' || statement.kind === 'invariant' || statement.kind === 'bifurcation';
}

function repairBlocks({ added, removed, decided }: Repair, language: Language): Blocks {
  const say = AUDIT_PHRASES[language];
  const [more, less] = [added, removed].map((chains) => chains.length > 0 && series(chains, language));
  return [
    toBlocks([strong(say.repair), say.repaired(more, less)]),
    details(say.proofOfRepair, proofBlocks(decided, language)),
  ];
}
