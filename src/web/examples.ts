/// <reference types="vite/client" />
import type { Language } from '../report/language.js';
import { captionOf } from './caption.js';

export interface Example {
  /** Unique among the examples, for a link such as `?example=siar`. */
  readonly link: string;
  readonly name: string;
  readonly title: string;
  readonly source?: string;
  readonly text: string;
}

const TEXTBOOK = import.meta.glob<string>('./examples/*/*.yaml', { query: '?raw', import: 'default', eager: true });
const THESES = import.meta.glob<string>('../../derivations/*.yaml', { query: '?raw', import: 'default', eager: true });

export const FIRST_EXAMPLE = 'textbook-sir';

/** Those with the most claims come first. */
function examplesOf(files: [string, string][], prefix: string): Example[] {
  const examples = files.map(([path, text]) => {
    const name = path.replace(/^.*\/|\.yaml$/g, '');
    return {
      link: prefix + name,
      name,
      title: captionOf(text, 'title') ?? name,
      source: captionOf(text, 'source'),
      text,
    };
  });
  const weight = ({ link, text }: Example): number => (link === FIRST_EXAMPLE ? Infinity : text.split('- id:').length);
  return examples.sort((a, b) => weight(b) - weight(a));
}

/** The textbook models are written in each language; the theses' files are those of `derivations/`. */
export function examplesIn(language: Language): Record<'textbook' | 'theses', Example[]> {
  const textbook = Object.entries(TEXTBOOK).filter(([path]) => path.startsWith(`./examples/${language}/`));
  return { textbook: examplesOf(textbook, 'textbook-'), theses: examplesOf(Object.entries(THESES), '') };
}

export function exampleAt(link: string | null | undefined, language: Language): Example | undefined {
  return Object.values(examplesIn(language))
    .flat()
    .find((example) => example.link === link);
}
