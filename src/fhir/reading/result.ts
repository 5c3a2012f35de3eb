import type { Issue } from '../issue.js';

/** What came of reading a file. A value may come with issues, and has yet to be validated. */
export interface Reading<T = unknown> {
  /** Undefined if the input could not be read at all. */
  value: T | undefined;
  issues: Issue[];
}

/** A fault that a program made is repeated thousands of times, and the first few tell as much. */
export const MAX_REPEATS = 20;

/** The faults that end the reading, before anything can be validated. */
const UNREADABLE = ['invalid-encoding', 'unknown-format', 'json-syntax', 'xml-syntax', 'xml-doctype'] as const;
export type UnreadableCode = (typeof UNREADABLE)[number];

export function isUnreadable({ code }: Issue): boolean {
  return UNREADABLE.some((candidate) => candidate === code);
}

export function unreadable(code: UnreadableCode, message: string): Reading<never> {
  return { value: undefined, issues: [{ severity: 'error', code, message }] };
}

/** Keys and indexes from the root, in the notation of `Issue.path`. */
export function pathOf(root: unknown, steps: readonly (string | number)[]): string {
  const type = (root as { resourceType?: unknown } | null)?.resourceType;
  const start = typeof type === 'string' ? type : 'Bundle';
  return start + steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
}
