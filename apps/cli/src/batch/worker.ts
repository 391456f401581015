/** A process that answers batch lines one at a time. It may crash or be killed: its parent then starts another. */
import { inputFromJson } from "@overgroup/notation";
import { BadInputError } from "@overgroup/perm";
import { memoryInUse } from "../engine.js";
import { type Failure, failureOf } from "../failure.js";
import { limitedContext } from "../guard.js";
import { type Job, JOB_KINDS, type JobKind, secondsSince, type Settings, solve } from "../job.js";
import { type Reply, ReplyWriter } from "./channel.js";
import type { Entry } from "./lines.js";

export interface Task {
  readonly entry: Entry;
  readonly settings: Settings;
}

/** The key of a line that holds each subgroup, by the subgroup's name. */
const SUBGROUP_KEYS: Readonly<Record<JobKind, Readonly<Record<string, string>>>> = {
  interval: { U: "subgroup" },
  between: { U: "subgroup" },
  minimal: { U: "subgroup" },
  chain: { U: "subgroup" },
  maximal: {},
  "double-cosets": { A: "left", B: "right" },
  search: {},
  info: {},
};

/** What identifies a line's answer: its id, or failing that its number. */
export function labelOf({ line, fields }: Entry): { id: unknown; line?: number } {
  return (fields?.id ?? null) === null ? { id: null, line } : { id: fields!.id };
}

export function failedReply(entry: Entry, failure: Failure): Reply {
  return { bytes: [Buffer.from(`${JSON.stringify({ ...labelOf(entry), error: failure })}\n`)], failure };
}

export function serveLines(): void {
  const parent = process.ppid;
  const endIfOrphaned = (): void => {
    if (process.ppid !== parent) process.exit();
  };
  process.on("message", async ({ entry, settings }: Task) => {
    const writer = new ReplyWriter();
    let failure: Failure | undefined;
    try {
      writer.answer(await answerLine(entry, settings, endIfOrphaned));
    } catch (error) {
      failure = failureOf(error);
    }
    writer.end({ failure, spent: memoryInUse() > settings.maxMemory / 2 });
  });
  process.on("disconnect", () => process.exit());
  // Ctrl-C reaches the whole process group. The parent decides what it means.
  process.on("SIGINT", () => {});
  process.send!("ready", () => {});
}

async function answerLine(entry: Entry, settings: Settings, onProgress: () => void): Promise<object> {
  const job = jobOf(entry.fields!, settings);
  const notes: string[] = [];
  const start = process.hrtime.bigint();
  const answer = await solve(job, settings, limitedContext(settings, onProgress), (note) => notes.push(note));
  // For info, the report is the computation.
  const early = job.kind === "info" ? answer.json() : undefined;
  const seconds = secondsSince(start);
  return { ...labelOf(entry), ...(early ?? answer.json()), ...(notes.length > 0 && { notes }), seconds };
}

function jobOf(fields: Readonly<Record<string, unknown>>, settings: Settings): Job {
  const written = fields.job ?? "interval";
  const kind = JOB_KINDS.find((name) => typeof written === "string" && name === written.trim().toLowerCase());
  if (!kind) {
    throw new BadInputError(
      `"job" must be one of ${JOB_KINDS.join(", ")}, not ${JSON.stringify(written).slice(0, 40)}`,
    );
  }
  const required = (key: string): unknown => {
    if ((fields[key] ?? null) === null) throw new BadInputError(`the job ${kind} needs "${key}"`);
    return fields[key];
  };
  const group = inputFromJson(required("group"), settings);
  const keys = kind === "maximal" && (fields.containing ?? null) !== null ? { U: "containing" } : SUBGROUP_KEYS[kind];
  const subgroups = Object.entries(keys).map(([name, key]) => [name, inputFromJson(required(key), settings)]);
  const lattice = kind === "search" ? required("lattice") : "";
  return {
    kind,
    group,
    subgroups: Object.fromEntries(subgroups),
    lattice: typeof lattice === "string" ? lattice : JSON.stringify(lattice),
  };
}
