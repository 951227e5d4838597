import { attempt } from '../algebra/limits.js';
import { paragraph, type Blocks } from './build.js';
import { phrases, type Language } from './language.js';

const PHRASES = phrases(
  { tooLarge: 'These formulas are past the size limit of a report. The JSON file has the results.' },
  { tooLarge: 'Rumus-rumus ini melampaui batas ukuran laporan. Hasilnya ada pada berkas JSON.' },
);

const WORK = 300_000_000;

/** One part that is too large to write must not cost the user the whole report. */
export function withinLimit(language: Language, write: () => Blocks): Blocks {
  return attempt(WORK, () => [write()]) ?? paragraph(PHRASES[language].tooLarge);
}
