import { pino, destination, stdTimeFunctions, type Logger } from 'pino';

/** Takes one line of JSON at a time. */
export interface LogStream {
  write(line: string): void;
}

/** Lines beyond this are dropped, so that a stalled log reader cannot fill the heap. */
const MOST_UNWRITTEN_BYTES = 32 * 1024 * 1024;
const STDERR = 2;

export function createLogger(level: string, stream?: LogStream): Logger {
  return pino(
    { level, base: undefined, timestamp: stdTimeFunctions.isoTime, formatters: { level: (name) => ({ level: name }) } },
    stream ?? destination({ dest: STDERR, sync: false, maxLength: MOST_UNWRITTEN_BYTES }),
  );
}
