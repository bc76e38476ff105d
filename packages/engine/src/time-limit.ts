import { Script, createContext, type Context } from 'node:vm';

let sandbox: { context: Context; script: Script } | undefined;

/**
 * Runs synchronous work, and stops it if it takes too long, even inside a regular expression. Each call starts a
 * watchdog thread, so wrap a batch of work and not each item.
 */
export function withinTime<T>(milliseconds: number, work: () => T): { value: T } | undefined {
  sandbox ??= { context: createContext({}), script: new Script('work()') };
  const { context, script } = sandbox;
  context.work = work;
  try {
    return { value: script.runInContext(context, { timeout: milliseconds }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
