/** `a, b or c`, with no more than a screenful of choices. */
export function oneOf(choices: readonly string[]): string {
  if (choices.length > 14) return `${choices.slice(0, 12).join(', ')} or one of ${choices.length - 12} others`;
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}

/** `HdBe-Patient` for its canonical URL. */
export function shortName(url: string): string {
  return url.slice(url.lastIndexOf('/') + 1);
}
