/** Reads and writes disjoint cycles such as `(1,2,3)(4,5)`. The looser forms that people paste belong to the notation package. */
import { BadInputError, LimitError } from "./errors.js";

/** The most points that a permutation may have. */
export const MAX_DEGREE = 10_000_000;

export function checkDegree(degree: number): void {
  if (!Number.isInteger(degree) || degree < 0) {
    throw new BadInputError(`a degree must be a whole number, not ${degree}`);
  }
  if (degree > MAX_DEGREE) throw new LimitError(`the degree ${degree} is past the limit of ${MAX_DEGREE} points`);
}

/** Text cut to a length that suits an error message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** The cycles of a text, with 0-based points. Commas or spaces separate the points. */
export function readCycles(text: string): number[][] {
  if (typeof text !== "string") throw new BadInputError(`a permutation must be text, not ${typeof text}`);
  const cycles: number[][] = [];
  const seen = new Set<number>();
  const token = /\s*(\d+|\S|$)/y;
  let word = "";
  const advance = (): void => {
    word = token.exec(text)![1];
  };
  const fail = (cause: string): never => {
    const offset = token.lastIndex - word.length;
    throw new BadInputError(`${cause} at character ${offset + 1}`, offset);
  };
  const expected = (what: string): never =>
    fail(`expected ${what} but found ${word === "" ? "the end" : `"${excerpt(word)}"`}`);

  advance();
  do {
    if (word !== "(") expected('"("');
    const cycle: number[] = [];
    for (advance(); (word as string) !== ")"; advance()) {
      if ((word as string) === "," && cycle.length > 0) advance();
      else if (word.charCodeAt(0) - 48 > 9 || !(word >= "0")) expected('a point or ")"');
      if (!/^\d/.test(word)) expected("a point");
      const point = Number(word);
      if (point === 0) fail("points start at 1, but there is a 0");
      if (point > MAX_DEGREE) throw new LimitError(`the point ${excerpt(word)} is past the limit of ${MAX_DEGREE}`);
      if (seen.has(point)) fail(`the point ${point} occurs a second time`);
      seen.add(point);
      cycle.push((point - 1) | 0);
    }
    cycles.push(cycle);
    advance();
  } while ((word as string) !== "");
  return cycles;
}

const [OPEN, CLOSE, COMMA, ZERO] = [..."(),0"].map((character) => character.charCodeAt(0));
/** A point takes at most its eight digits and two brackets. */
const MOST_CODES_FOR_A_POINT = 10;
const codes = new Uint8Array(8192);

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** From character codes, since a text joined from many small pieces holds on to ten times its own size. */
export function writeCycles(images: readonly number[]): string {
  const rest = images.slice();
  let text = "";
  let length = 0;
  for (let start = 0; start < rest.length; start++) {
    if (rest[start] === start) continue;
    for (let point = start; rest[point] !== point; point = images[point]) {
      if (length > codes.length - MOST_CODES_FOR_A_POINT) {
        text += decoded(length);
        length = 0;
      }
      rest[point] = point;
      codes[length++] = point === start ? OPEN : COMMA;
      for (let unit = 1; unit <= point + 1; unit *= 10) length++;
      for (let at = length, value = point + 1; value > 0; value = (value / 10) | 0) codes[--at] = ZERO + (value % 10);
    }
    codes[length++] = CLOSE;
  }
  return text + decoded(length) || "()";
}

function decoded(length: number): string {
  return (decoder ??= new TextDecoder()).decode(codes.subarray(0, length));
}
