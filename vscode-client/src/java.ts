import { execFile } from 'node:child_process';
import { delimiter, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';

const OLDEST_VERSION = 17;
const PROGRAM = process.platform === 'win32' ? 'java.exe' : 'java';

/** Its message says what to install. */
export class MissingJavaError extends Error {}

/**
 * The Java to run the server with. A setting is the only candidate; without one, the extension's
 * own runtime comes first, then JAVA_HOME, then the path. Throws a {@link MissingJavaError}.
 */
export async function findJava(setting: string, ownRuntime: string): Promise<string> {
  const homes = [ownRuntime, process.env.JAVA_HOME ?? ''];
  const folders = [...homes.map((home) => join(home, 'bin')), ...(process.env.PATH ?? '').split(delimiter)];
  const candidates = setting ? [setting, join(setting, 'bin', PROGRAM)] : folders.map((folder) => join(folder, PROGRAM));
  let tooOld = '';
  // A relative path would lead into the workspace, which may not be trusted.
  for (const java of candidates.filter((path) => isAbsolute(path))) {
    const version = await versionOf(java);
    if (version >= OLDEST_VERSION) {
      return java;
    } else if (version > 0) {
      tooOld = `${java} is Java ${String(version)}`;
    }
  }
  const reason = tooOld || (setting ? `there is none at ${setting}` : 'none was found');
  throw new MissingJavaError(
    `oiko needs Java ${String(OLDEST_VERSION)} or newer, but ${reason}. ` +
      'Install one, such as Eclipse Temurin, or give its absolute path in the setting oiko.javaPath.',
  );
}

/** The major version, or 0 if the program does not run. */
async function versionOf(java: string): Promise<number> {
  try {
    const { stderr } = await promisify(execFile)(java, ['-version'], { timeout: 30_000 });
    return Number(/version "(?:1\.)?(\d+)/.exec(stderr)?.[1] ?? 0);
  } catch {
    return 0;
  }
}
