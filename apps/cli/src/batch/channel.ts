/**
 * How a worker's replies reach its parent: on a pipe of their own, as the line of the answer and then a line of status.
 * An answer may take many megabytes, so it is written in pieces, and the parent passes the bytes on undecoded.
 */
import type { Failure } from "../failure.js";
import { writeAll } from "../terminal.js";

export interface Status {
  /** If there is one, the line before it counts for nothing. */
  readonly failure?: Failure;
  /** The process holds so much memory that the next line should have a new one. */
  readonly spent?: boolean;
}

export interface Reply extends Status {
  /** The line of output, with its end. */
  readonly bytes: readonly Buffer[];
}

/** The descriptor of that pipe in the worker. */
export const REPLY_PIPE = 4;
const LINE_END = 10;
const CHARACTERS_IN_A_WRITE = 2 ** 15;
const ITEMS_AT_FIRST = 8;

export class ReplyWriter {
  private pending = "";

  /** The text of `JSON.stringify(answer)`, for a plain object. */
  answer(answer: object): void {
    let separator = "";
    this.add("{");
    for (const [key, value] of Object.entries(answer)) {
      if (value === undefined) continue;
      this.add(`${separator}${JSON.stringify(key)}:`);
      if (Array.isArray(value)) this.list(value);
      else this.add(JSON.stringify(value));
      separator = ",";
    }
    this.add("}");
  }

  end(status: Status): void {
    writeAll(REPLY_PIPE, `${this.pending}\n${JSON.stringify(status)}\n`);
  }

  private list(items: readonly unknown[]): void {
    this.add("[");
    for (let start = 0, count = ITEMS_AT_FIRST; start < items.length;) {
      const text = JSON.stringify(items.slice(start, start + count)).slice(1, -1);
      this.add(start === 0 ? text : `,${text}`);
      start += count;
      if (text.length < CHARACTERS_IN_A_WRITE / 2) count *= 2;
    }
    this.add("]");
  }

  private add(text: string): void {
    this.pending += text;
    if (this.pending.length < CHARACTERS_IN_A_WRITE) return;
    writeAll(REPLY_PIPE, this.pending);
    this.pending = "";
  }
}

/** A listener for the chunks from the pipe, which reports each reply once it is whole. */
export function replyReader(onReply: (reply: Reply) => void): (chunk: Buffer) => void {
  let line: Buffer[] = [];
  let answer: Buffer[] | undefined;
  return (chunk) => {
    for (let end; (end = chunk.indexOf(LINE_END)) >= 0; chunk = chunk.subarray(end + 1)) {
      line.push(chunk.subarray(0, end + 1));
      if (answer) onReply({ ...(JSON.parse(Buffer.concat(line).toString()) as Status), bytes: answer });
      [answer, line] = [answer ? undefined : line, []];
    }
    if (chunk.length > 0) line.push(chunk);
  };
}
