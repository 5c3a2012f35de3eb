import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const TARGET = join(HERE, 'target');

/**
 * The launcher's class path, built with Maven unless these sources were built before. Each build has a folder of its
 * own and is moved into place whole, so test files that start together cannot spoil each other's.
 */
export async function classPath() {
  const built = join(TARGET, fingerprint());
  if (!existsSync(built)) await build(built);
  else if (!jarsOf(built).every((jar) => existsSync(jar))) {
    rmSync(built, { recursive: true, force: true });
    await build(built);
  }
  return [join(built, 'classes'), ...jarsOf(built)].join(delimiter);
}

const jarsOf = (built) => readFileSync(join(built, 'classpath.txt'), 'utf8').trim().split(delimiter);

function fingerprint() {
  const sources = readdirSync(join(HERE, 'src/launcher')).map((name) => `src/launcher/${name}`);
  const hash = createHash('sha256');
  for (const file of ['pom.xml', ...sources.sort()]) hash.update(readFileSync(join(HERE, file)));
  return hash.digest('hex').slice(0, 16);
}

async function build(destination) {
  mkdirSync(TARGET, { recursive: true });
  const scratch = mkdtempSync(join(TARGET, 'building-'));
  try {
    await promisify(execFile)('mvn', ['--batch-mode', '--quiet', `-Dlauncher.output=${scratch}`, 'compile'], {
      cwd: HERE,
    });
    renameSync(scratch, destination);
  } catch (error) {
    if (existsSync(destination)) return;
    const reason = error.code === 'ENOENT' ? 'it needs Maven and Java 17.' : `\n${error.stdout || error.message}`;
    throw new Error(`Cannot build the HAPI launcher: ${reason}`, { cause: error });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
