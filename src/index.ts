export { ERROR_STATUS, FacadeError, SetupError, type ErrorCode } from './errors.js';
export { createCrrGraphql, type CrrGraphql, type CrrGraphqlContext, type CrrGraphqlOptions } from './server/library.js';
