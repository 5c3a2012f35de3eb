import type { Reply } from './messages.js';

type IssueCode = fhir4.OperationOutcomeIssue['code'];

/** A request that the store answers with an OperationOutcome. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: IssueCode,
    message: string,
    readonly details: { expression?: string; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }

  /** The same refusal, blamed on one part of the request. */
  at(expression: string): Refusal {
    return new Refusal(this.status, this.code, `${expression}: ${this.message}`, { expression });
  }

  get reply(): Reply {
    const expression = this.details.expression === undefined ? undefined : [this.details.expression];
    const outcome: fhir4.OperationOutcome = {
      resourceType: 'OperationOutcome',
      issue: [{ severity: 'error', code: this.code, diagnostics: this.message, expression }],
    };
    return { status: this.status, headers: this.details.headers, json: JSON.stringify(outcome) };
  }
}

export const invalid = (message: string): Refusal => new Refusal(400, 'invalid', message);
export const notSupported = (message: string): Refusal => new Refusal(400, 'not-supported', message);
