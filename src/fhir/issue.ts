/** One finding about a submitted document. It is shown to the sender only, and never logged. */
export interface Issue {
  severity: 'error' | 'warning' | 'information';
  /** A stable kebab-case rule name, listed in docs/validation.md. */
  code: string;
  /** What is wrong, and how to mend it. */
  message: string;
  /** Where, such as `Bundle.entry[3].resource.subject`. */
  path?: string;
}

export function hasErrors(issues: readonly Issue[]): boolean {
  return issues.some((issue) => issue.severity === 'error');
}
