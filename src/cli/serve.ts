import { keepMemoryTight } from '../garbage.js';
import type { Settings } from '../server/settings/table.js';
import { startServer } from '../server/start.js';
import { describeError } from '../server/telemetry/describe-error.js';
import { startStoreThread } from '../store/threaded.js';

/** Serves until SIGTERM or SIGINT, and returns the exit code. */
export async function runServe(settings: Settings): Promise<number> {
  keepMemoryTight();
  const server = await startServer(settings, startStoreThread);
  const { log, metrics } = server.assembly.telemetry;
  metrics.watchProcess();

  // Node would print the error's message, which can quote a record.
  process.on('unhandledRejection', (error) => log.error({ error: describeError(error) }, 'unhandled rejection'));
  process.on('uncaughtException', (error) => {
    log.error({ error: describeError(error) }, 'uncaught exception');
    process.exit(1);
  });

  // The handlers stay: npm passes on a Ctrl+C that the terminal has delivered already, which must not cut the drain.
  const signalled = new Promise<string>((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  console.log([...server.notices, `GraphQL and GraphiQL are ready at ${server.origin}/graphql`].join('\n'));
  log.info({ signal: await signalled }, 'draining');
  await server.close();
  return 0;
}
