/** An error's type and stack frames. Its message is left out: parsers and libraries quote their input there. */
export function describeError(error: unknown): { type: string; frames: string[] } {
  if (typeof error !== 'object' || error === null) return { type: typeof error, frames: [] };
  const { stack, message } = error as Partial<Error>;
  const type = (error as { constructor?: { name: string } }).constructor?.name ?? 'object';
  if (typeof stack !== 'string' || typeof message !== 'string') return { type, frames: [] };
  // A message can span lines that look like frames, so it is cut off whole rather than filtered.
  const start = stack.indexOf(message);
  const lines = start === -1 ? [] : stack.slice(start + message.length).split('\n');
  return {
    type,
    frames: lines.filter((line) => /^ {4}at .*(:\d+:\d+|<anonymous>)\)?$/.test(line)).map((l) => l.trim()),
  };
}
