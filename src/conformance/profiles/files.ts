import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { SetupError } from '../../errors.js';

export interface ProfileFile {
  /** For messages. A file in a package is named after both. */
  name: string;
  bytes: Uint8Array;
}

const PACKAGE = /\.(?:tgz|tar\.gz)$/i;
const RESOURCE = /\.(?:json|xml)$/i;
const SKIPPED = /(?:^|[\\/])(?:\.[^\\/.][^\\/]*|node_modules)(?:[\\/]|$)/;

/** The JSON and XML files at a path: one file, a FHIR package, or a folder with all that lies below it. */
export async function* filesAt(path: string): AsyncGenerator<ProfileFile> {
  if (!(await reading(path, stat(path))).isDirectory()) {
    if (PACKAGE.test(path)) yield* await reading(path, unpack(path));
    else yield { name: path, bytes: await reading(path, readFile(path)) };
    return;
  }
  for (const name of (await reading(path, readdir(path, { recursive: true }))).sort()) {
    if (SKIPPED.test(name) || !(RESOURCE.test(name) || PACKAGE.test(name))) continue;
    // A folder may be named like a file. Its content is in the listing already.
    const file = join(path, name);
    if ((await reading(file, stat(file))).isFile()) yield* filesAt(file);
  }
}

/** Reads into memory only, so no name in the archive can reach the disk. */
async function unpack(file: string): Promise<ProfileFile[]> {
  const { list } = await import('tar');
  const entries: { name: string; chunks: Buffer[] }[] = [];
  await list({
    file,
    strict: true,
    filter: (name) => RESOURCE.test(name) && !SKIPPED.test(name),
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      if (entry.type === 'File') entries.push({ name: `${file} (${entry.path})`, chunks });
      entry.on('data', (chunk) => chunks.push(chunk));
    },
  });
  return entries.map(({ name, chunks }) => ({ name, bytes: Buffer.concat(chunks) }));
}

async function reading<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw unusable(path, code === 'ENOENT' ? 'there is no such file or folder' : message);
  }
}

export function unusable(name: string, cause: string): SetupError {
  return new SetupError(`Cannot load profiles from ${name}: ${cause.replace(/\.$/, '')}.`);
}
