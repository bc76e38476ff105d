import { LiveFiles, type Activity, type SessionSettings } from '@asynclint/api/live';
import { fork, type ChildProcess } from 'node:child_process';
import type { Reply, Request, Result, Task } from './messages.js';

/** How long one step may take, in milliseconds, beside a further second for each 200,000 characters that are open. */
const PATIENCE = 3000;
/** Loading a ruleset may use the network. */
const PATIENCE_WHILE_LOADING = 15_000;

export interface LinterEvents {
  readonly onOutdated: () => void;
  /** What a ruleset prints. */
  readonly onOutput: (text: string) => void;
}

/**
 * Runs rulesets in a process of their own. There they cannot write to the protocol's stream, and one that hangs or
 * crashes can be stopped and left out.
 */
export class LinterProcess {
  #child: ChildProcess | undefined;
  /** The texts that the child has. */
  #sent = new Map<string, string>();
  #queue: Promise<unknown> = Promise.resolve();
  #suspended: (Activity & { since: number })[] = [];
  /** Tells when the ruleset of a suspended rule changes. */
  readonly #rulesets = new LiveFiles();
  #watched = new Map<string, string>();
  #isPolling = false;

  constructor(
    /** The script and the arguments that start `runLinter`. */
    private readonly command: readonly [string, ...string[]],
    private readonly events: LinterEvents,
  ) {
    this.#start();
    process.on('exit', () => this.#stop());
  }

  /** Tasks run one after the other. */
  run(task: Task, texts: ReadonlyMap<string, string>, settings: Omit<SessionSettings, 'suspended'>): Promise<Result> {
    const result = this.#queue.then(() => this.#persist(task, texts, settings));
    this.#queue = result;
    return result;
  }

  async #persist(
    task: Task,
    texts: ReadonlyMap<string, string>,
    settings: Omit<SessionSettings, 'suspended'>,
  ): Promise<Result> {
    this.#resumeChanged(texts);
    for (let isTraced = false; ; isTraced = true) {
      const { result, activity } = await this.#attempt(
        { task, settings: { ...settings, suspended: this.#suspended }, isTraced },
        texts,
      );
      if (result) return result;
      this.#stop();
      if (!isTraced) continue;
      const isKnown = this.#suspended.some(
        (each) => each.configuration === activity?.configuration && each.rule === activity.rule,
      );
      if (!activity || isKnown) return { failure: 'Linting did not finish.' };
      for (const path of activity.files) this.#rulesets.note(path);
      this.#suspended.push({ ...activity, since: this.#rulesets.clock });
      if (!this.#isPolling)
        setInterval(() => this.#rulesets.poll() && this.events.onOutdated(), this.#rulesets.pause).unref();
      this.#isPolling = true;
    }
  }

  #resumeChanged(texts: ReadonlyMap<string, string>): void {
    for (const path of new Set([...texts.keys(), ...this.#watched.keys()]))
      this.#rulesets.setText(path, texts.get(path));
    this.#watched = new Map(texts);
    this.#suspended = this.#suspended.filter(({ files, since }) => !this.#rulesets.hasChanged(files, since));
  }

  /** Without a result, the process has ended or has been silent for too long, and `activity` is what it last did. */
  #attempt(
    request: Omit<Request, 'texts'>,
    texts: ReadonlyMap<string, string>,
  ): Promise<{ result?: Result; activity?: Activity }> {
    const child = this.#child ?? this.#start();
    const paths = [...new Set([...texts.keys(), ...this.#sent.keys()])];
    const changed = paths.filter((path) => texts.get(path) !== this.#sent.get(path));
    this.#sent = new Map(texts);
    const patience = PATIENCE + [...texts.values()].reduce((sum, { length }) => sum + length / 200, 0);
    return new Promise((resolve) => {
      let activity: Activity | undefined;
      const end = (result?: Result): void => {
        clearTimeout(timer);
        child.off('message', onMessage).off('close', onClose);
        resolve({ result, activity });
      };
      const onClose = (): void => end();
      let timer = setTimeout(end, request.isTraced ? PATIENCE_WHILE_LOADING : patience);
      const onMessage = (reply: Reply): void => {
        if (reply.kind === 'result') return end(reply.result);
        if (reply.kind === 'activity') activity = reply.activity;
        const isInRule = !request.isTraced || (reply.kind === 'activity' && activity?.rule !== undefined);
        clearTimeout(timer);
        timer = setTimeout(end, isInRule ? patience : Math.max(patience, PATIENCE_WHILE_LOADING));
      };
      child.on('message', onMessage).on('close', onClose);
      child.send({ ...request, texts: new Map(changed.map((path) => [path, texts.get(path)])) });
    });
  }

  #start(): ChildProcess {
    const [script, ...args] = this.command;
    const child = fork(script, args, {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      serialization: 'advanced',
      execArgv: [],
    });
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding('utf8').on('data', (text: string) => this.events.onOutput(text));
    child.on('message', (reply: Reply) => reply.kind === 'outdated' && this.events.onOutdated());
    child.on('error', (error) => this.events.onOutput(error.message));
    child.on('exit', () => child === this.#child && this.#stop());
    this.#sent = new Map();
    return (this.#child = child);
  }

  #stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
