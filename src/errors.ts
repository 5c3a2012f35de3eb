/** The stable values of `extensions.code`, with the HTTP status that each has outside GraphQL. */
export const ERROR_STATUS = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  BUSY: 429,
  CANCELLED: 499,
  UPSTREAM_ERROR: 502,
  UPSTREAM_UNAVAILABLE: 503,
  UPSTREAM_TIMEOUT: 504,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** A failure that a caller may be told about. Its message and details never hold patient data, URLs or tokens. */
export class FacadeError extends Error {
  override readonly name: string = 'FacadeError';
  /** graphql-js copies this to the response. */
  readonly extensions: { code: ErrorCode } & Record<string, string | number>;

  constructor(
    readonly code: ErrorCode,
    message: string,
    details: Record<string, string | number> = {},
  ) {
    super(message);
    this.extensions = { ...details, code };
  }
}

/** A wrong setting, file or environment, which a command reports in one line. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** For `catch`: gives `fallback` in place of a `FORBIDDEN`, and throws any other error on. */
export function ifForbidden<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof FacadeError && error.code === 'FORBIDDEN') return fallback;
    throw error;
  };
}
