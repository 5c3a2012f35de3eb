import { Language } from '../../../schema/core/language.js';

const LANGUAGES = new Map(Object.entries(Language).map(([name, language]) => [name.toLowerCase(), language]));

/** The most wanted of our languages in an Accept-Language header. Regions are ignored: `nl-BE` is Dutch. */
export function preferredLanguage(header = ''): Language | undefined {
  let best: { language?: Language; weight: number } = { weight: 0 };
  for (const range of header.toLowerCase().split(',')) {
    const language = LANGUAGES.get(/[a-z]+/.exec(range)?.[0] ?? '');
    const weight = Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
    if (language !== undefined && weight > best.weight) best = { language, weight };
  }
  return best.language;
}
