import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The launcher's flags for all systems. The JVM's own warnings must not get into the protocol. */
const FLAGS = [
  '-Xlog:disable',
  '-Xlog:all=warning,cds*=off:stderr',
  '-XX:-UsePerfData',
  // Only the context model's loops repay the optimizing compiler. They need no profile, and they alone get this hot.
  '-XX:Tier4InvocationThreshold=1000000',
  '-XX:Tier4MinInvocationThreshold=100000',
  '-XX:Tier4CompileThreshold=3000000',
  '-XX:Tier4BackEdgeThreshold=3000000',
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-C1ProfileCalls',
  '-XX:-C1ProfileVirtualCalls',
  '-XX:-C1ProfileInlinedCalls',
  '-XX:-C1ProfileBranches',
  '-XX:-C1ProfileCheckcasts',
];

/** Java takes more options from these. */
const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/** Java refuses to start with two collectors, or with a heap that starts above its limit. */
function memoryFlags(): string[] {
  const chosen = OPTION_VARIABLES.map((name) => process.env[name] ?? '').join(' ');
  if (/-XX:\+Use\w+GC|@|VMOptionsFile|-XX:Flags=/.test(chosen)) {
    return [];
  }
  return /-Xm[nsx]|HeapSize|MaxRAM/.test(chosen) ? ['-XX:+UseSerialGC'] : ['-XX:+UseSerialGC', '-Xms96m', '-Xmn32m'];
}

/** On Linux, Java cannot name a file with an accent unless its locale is installed. */
export function jvmEnvironment(): NodeJS.ProcessEnv {
  return process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
}

/**
 * The arguments that run the jar. A class-data archive halves the start. If the folder has none for
 * this jar and this Java, one is made in the background for the next time.
 */
export function jvmArguments(java: string, jar: string, folder: string): string[] {
  const stamp = [java, jar].map((file) => statSync(file)).map(({ mtimeMs, ino }) => `${String(mtimeMs)}-${String(ino)}`);
  const archive = join(folder, `${stamp.join('-')}.jsa`);
  if (existsSync(archive)) {
    return [...FLAGS, ...memoryFlags(), `-XX:SharedArchiveFile=${archive}`, '-jar', jar];
  }
  attempt(() => {
    makeArchive(java, jar, folder, archive);
  });
  return [...FLAGS, ...memoryFlags(), '-jar', jar];
}

function makeArchive(java: string, jar: string, folder: string, archive: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const outdated of readdirSync(folder)) {
    rmSync(join(folder, outdated), { force: true });
  }
  const partial = `${archive}.${String(process.pid)}.partial`;
  const args = [...FLAGS, ...memoryFlags(), `-XX:ArchiveClassesAtExit=${partial}`, '-cp', jar, 'dev.oiko.cli.ClassArchiveRun'];
  execFile(java, args, { cwd: folder, timeout: 60_000 }, (error) => {
    if (!error) {
      attempt(() => {
        renameSync(partial, archive);
      });
    }
  });
}

function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // Without an archive, the server only starts more slowly.
  }
}
