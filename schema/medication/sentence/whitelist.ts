/** Thrown, and caught by `dosageSentence`, where a dosage holds something that the sentence would have to leave out. */
export class Unsayable extends Error {}

export function unsayable(): never {
  throw new Unsayable();
}

/** Lets an element through only if it holds nothing but these keys. The caller must say each of them. */
export function only<E extends object, K extends keyof E & string>(element: E, ...keys: K[]): Pick<E, K> {
  for (const [key, value] of Object.entries(element)) {
    if (value !== undefined && key !== 'id' && !(keys as string[]).includes(key)) unsayable();
  }
  return element;
}

/** The one of these that is there, if any. Two would contradict each other. */
export function atMostOne<T>(...candidates: (T | undefined)[]): T | undefined {
  const [first, ...others] = candidates.filter((candidate) => candidate !== undefined);
  return others.length > 0 ? unsayable() : first;
}
