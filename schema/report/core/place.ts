import type { Issue } from '../../../src/fhir/issue.js';

export type InputIssueCode =
  'input-required' | 'input-conflict' | 'input-date' | 'input-number' | 'input-text' | 'input-value' | 'input-key';

const MOST_ISSUES = 200;

/** Where something stands in the input. All places of one report share the list of what is wrong with it. */
export class Place {
  private readonly depth: number;

  constructor(
    private readonly step: string | number,
    private readonly issues: Issue[],
    private readonly parent?: Place,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get path(): string {
    if (!this.parent) return String(this.step);
    return this.parent.path + (typeof this.step === 'number' ? `[${this.step}]` : `.${this.step}`);
  }

  at(step: string | number): Place {
    return new Place(step, this.issues, this);
  }

  /** The innermost place that holds both. */
  with(other: Place | undefined): Place {
    if (!other || other === this) return this;
    return other.depth > this.depth ? this.with(other.parent) : (this.parent?.with(other) ?? this);
  }

  /** Gives undefined, so that a mapping can return it in place of the faulty value. */
  refuse(code: InputIssueCode, message: string): undefined {
    const { issues } = this;
    if (issues.length < MOST_ISSUES) issues.push({ severity: 'error', code, message, path: this.path });
    else issues[MOST_ISSUES] = { severity: 'error', code: 'more-issues', message: 'There are more issues like these.' };
    return undefined;
  }
}
