import { ApolloServer, type ApolloServerOptions } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { DocumentNode, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { limitExceeded, type LimitName, type Limits } from '../../limits.js';
import type { Telemetry } from '../telemetry/exchange.js';
import { abridge } from './errors.js';
import { Executor, type Call } from './executor.js';

const MB = 1024 * 1024;

/**
 * Apollo speaks GraphQL over HTTP: methods, media types, CSRF prevention, persisted queries, parsing.
 * Its gateway option is the supported way to hand the parsed request to another executor.
 */
export async function startApollo(
  schema: GraphQLSchema,
  limits: Limits,
  telemetry: Telemetry,
): Promise<ApolloServer<Call>> {
  const executor = new Executor(schema, limits);
  const gateway: ApolloServerOptions<Call>['gateway'] = {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor: ({ queryHash: hash, document, operation: definition, request, context }) =>
          executor.answer({ hash, document, definition, variables: request.variables ?? {} }, context as Call),
      }),
    stop: () => Promise.resolve(),
  };

  // Apollo's messages can quote a request, so only the fact is logged.
  const quiet = () => undefined;
  const apollo = new ApolloServer<Call>({
    gateway,
    logger: { debug: quiet, info: quiet, warn: quiet, error: () => telemetry.log.error('Apollo Server failed') },
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // The executor validates, once it knows that doing so is affordable.
    dangerouslyDisableValidation: true,
    parseOptions: { maxTokens: limits.maxQueryTokens },
    documentStore: boundedCache(
      32 * MB,
      (document: DocumentNode) => 400 * (document.tokenCount ?? 0) + 50 * (document.loc?.end ?? 0),
    ),
    persistedQueries: { cache: boundedCache(8 * MB, (query: string) => 2 * query.length) },
    formatError: (error) => nameLimit(error, limits),
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      {
        requestDidStart: () =>
          Promise.resolve({
            willSendResponse({ response: { body }, contextValue }) {
              const errors = body.kind === 'single' ? body.singleResult.errors : undefined;
              for (const { extensions } of errors ?? []) contextValue.exchange.noteError(String(extensions?.code));
              return Promise.resolve();
            },
          }),
      },
    ],
  });
  await apollo.start();
  return apollo;
}

/** To Apollo, a query that the parser gives up on has a syntax error. */
function nameLimit(error: GraphQLFormattedError, limits: Limits): GraphQLFormattedError {
  if (error.extensions?.code !== 'GRAPHQL_PARSE_FAILED') return error;
  let limit: LimitName;
  if (/^Syntax Error: Document contains more tha[nt] \d+ tokens/.test(error.message)) limit = 'maxQueryTokens';
  else if (error.message.startsWith('Maximum call stack')) limit = 'maxQueryDepth';
  else return { ...error, message: abridge(error.message) };
  const { message, extensions } = limitExceeded(limit, limits[limit]);
  return { message, extensions };
}

function boundedCache<Value extends object | string>(maxSize: number, bytesOf: (value: Value) => number) {
  const cache = new LRUCache<string, Value>({ max: 5000, maxSize, sizeCalculation: (value) => 1 + bytesOf(value) });
  return {
    get: (key: string) => Promise.resolve(cache.get(key)),
    set: (key: string, value: Value) => Promise.resolve(void cache.set(key, value)),
    delete: (key: string) => Promise.resolve(cache.delete(key)),
  };
}
