/** The parent's side of one worker process. Whatever becomes of the process, each line gets a reply. */
import { type ChildProcess, fork } from "node:child_process";
import { InternalError, TimeoutError } from "@overgroup/perm";
import { workerFlags } from "../engine.js";
import { BATCH_WORKER, ENTRY_POINT } from "../entry.js";
import { failureOf, outOfMemory } from "../failure.js";
import { GRACE_SECONDS, LONGEST_DELAY } from "../guard.js";
import type { Settings } from "../job.js";
import { type Reply, REPLY_PIPE, replyReader } from "./channel.js";
import type { Entry } from "./lines.js";
import { failedReply, type Task } from "./worker.js";

const OUT_OF_MEMORY = /out of memory|allocation failed|invalid (?:size|array length|table size)|bad_alloc/i;
/** Writing out a large answer comes after the deadline of its computation. */
const WRITING_SHARE = 0.1;

interface Child {
  readonly process: ChildProcess;
  readonly ready: Promise<unknown>;
  /** Why the process ended. */
  readonly ended: Promise<Error>;
}

export class Runner {
  private child: Child | undefined;
  /** Settles the line in hand. */
  private settle: (outcome: Reply | Error) => void = () => {};

  constructor(private readonly settings: Settings) {}

  /** Resolves when the process can take a line, or has failed to start. */
  async start(): Promise<Child> {
    const child = (this.child ??= this.spawn());
    await child.ready;
    return child;
  }

  async answer(entry: Entry, threads: number): Promise<Reply> {
    const { process, ended } = await this.start();
    const { timeout } = this.settings;
    let timer: NodeJS.Timeout | undefined;
    const outcome = await new Promise<Reply | Error>((resolve) => {
      const delay = ((timeout ?? Infinity) * (1 + WRITING_SHARE) + GRACE_SECONDS) * 1000;
      if (delay < LONGEST_DELAY) timer = setTimeout(() => resolve(new TimeoutError(timeout!)), delay);
      this.settle = resolve;
      if (process.exitCode !== null || process.signalCode !== null || !process.connected) void ended.then(resolve);
      process.send({ entry, settings: { ...this.settings, threads } } satisfies Task, () => {});
    });
    clearTimeout(timer);
    if (outcome instanceof Error || outcome.spent) await this.kill();
    if (outcome instanceof Error) return failedReply(entry, failureOf(outcome));
    return outcome.failure ? failedReply(entry, outcome.failure) : outcome;
  }

  /** Resolves when the process is gone. It keeps nothing that an orderly exit would save. */
  async kill(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    child?.process.kill("SIGKILL");
    await child?.ended;
  }

  private spawn(): Child {
    const { maxMemory } = this.settings;
    // Node reads these certificates at every start, and a worker opens no connection.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
    const child = fork(ENTRY_POINT, [BATCH_WORKER], {
      env,
      serialization: "advanced",
      execArgv: workerFlags(maxMemory),
      stdio: ["ignore", "ignore", "pipe", "ipc", "pipe"],
    });
    child.stdio?.[REPLY_PIPE]?.on(
      "data",
      replyReader((reply) => this.settle(reply)),
    );
    let complaint = "";
    child.stderr?.on("data", (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(0, 10_000)));
    const ended = new Promise<Error>((resolve) => {
      child.on("error", (error) => resolve(new InternalError(`a worker did not start: ${error.message}`)));
      child.on("close", (status, signal) => {
        // The kernel ends a process with SIGKILL when the machine runs out of memory.
        if (signal === "SIGKILL" || OUT_OF_MEMORY.test(complaint)) resolve(outOfMemory(maxMemory));
        else
          resolve(new InternalError(`a worker ended with ${signal ?? `status ${status}`}: ${complaint.slice(0, 500)}`));
      });
    });
    void ended.then((reason) => {
      if (this.child?.process === child) this.child = undefined;
      this.settle(reason);
    });
    return {
      process: child,
      ready: Promise.race([new Promise((resolve) => child.once("message", resolve)), ended]),
      ended,
    };
  }
}
