/**
 * A table of linear forms over GF(p) in parameters that come and go: the kernel under the cocycle equations.
 *
 * Parameter 0 stands for the constant 1. An equation is imposed by solving it for another parameter, and substituting
 * that in every form, so that the forms always describe all solutions so far. Over GF(2) a word holds 32 coefficients.
 */
import { inverseModulo } from "@overgroup/perm/internal";

export class LinearForms {
  private readonly binary: boolean;
  private data: Int32Array;
  /** Words in a row, and how many of them are in use. */
  private stride: number;
  private width = 1;
  private rows = 0;
  private highest = 0;
  private spare: number[] = [];

  constructor(
    readonly prime: number,
    private readonly capacity: number,
    expectedParameters: number,
  ) {
    this.binary = prime === 2;
    this.stride = 1 + (this.binary ? expectedParameters >> 5 : expectedParameters);
    this.data = new Int32Array(capacity * this.stride);
  }

  copy(): LinearForms {
    return Object.assign(Object.create(LinearForms.prototype) as LinearForms, this, {
      data: this.data.slice(),
      spare: this.spare.slice(),
    });
  }

  /** The parameters that are free, without the constant. */
  freeParameters(): number[] {
    const free: number[] = [];
    for (let parameter = 1; parameter <= this.highest; parameter++) {
      if (!this.spare.includes(parameter)) free.push(parameter);
    }
    return free;
  }

  /** Adds so many zero forms, and returns the first. */
  addRows(count: number): number {
    return (this.rows += count) - count;
  }

  /** Makes a zero form equal to a new parameter. */
  makeFree(row: number): void {
    const parameter = this.spare.pop() ?? ++this.highest;
    const word = this.binary ? parameter >> 5 : parameter;
    if (word >= this.stride) this.widen();
    if (word >= this.width) this.width = word + 1;
    this.data[row * this.stride + word] = this.binary ? 1 << parameter : 1;
  }

  coefficient(row: number, parameter: number): number {
    const start = row * this.stride;
    return this.binary ? (this.data[start + (parameter >> 5)] >>> parameter) & 1 : this.data[start + parameter];
  }

  clear(row: number, count: number): void {
    const { data, stride, width } = this;
    for (let start = row * stride; count > 0; count--, start += stride)
      for (let i = 0; i < width; i++) data[start + i] = 0;
  }

  addConstant(row: number, constant: number): void {
    const at = row * this.stride;
    this.data[at] = this.binary ? this.data[at] ^ constant : (this.data[at] + constant) % this.prime;
  }

  /** Adds a nonzero multiple of each of a run of forms to another run. */
  add(target: number, source: number, count: number, scalar: number): void {
    const { data, stride, width, prime } = this;
    let to = target * stride;
    let from = source * stride;
    for (; count > 0; count--, to += stride, from += stride) {
      if (this.binary) for (let i = 0; i < width; i++) data[to + i] ^= data[from + i];
      else
        for (let i = 0; i < width; i++)
          if (data[from + i] !== 0) data[to + i] = (data[to + i] + scalar * data[from + i]) % prime;
    }
  }

  /**
   * Sets a run of forms to the product of another run and a matrix, plus a third run.
   * The matrix is given as triples of row, column and entry.
   */
  setProductPlus(target: number, source: number, entries: readonly number[], summand: number, count: number): void {
    const { data, stride, width, prime } = this;
    const sumsFit = (count + 1) * prime * prime < 2 ** 31;
    for (let word = 0; word < width; word++) {
      const to = target * stride + word;
      const from = source * stride + word;
      for (let i = 0; i < count; i++) data[to + i * stride] = data[(summand + i) * stride + word];
      if (prime === 2) {
        for (let i = 0; i < entries.length; i += 3)
          data[to + entries[i + 1] * stride] ^= data[from + entries[i] * stride];
        continue;
      }
      for (let i = 0; i < entries.length; i += 3) {
        const coefficient = data[from + entries[i] * stride];
        const at = to + entries[i + 1] * stride;
        if (sumsFit) data[at] += Math.imul(entries[i + 2], coefficient);
        else if (coefficient !== 0) data[at] = (data[at] + entries[i + 2] * coefficient) % prime;
      }
      if (sumsFit) for (let i = 0; i < count; i++) if (data[to + i * stride] >= prime) data[to + i * stride] %= prime;
    }
  }

  /** Imposes that a form is zero. Returns false if it is a nonzero constant. */
  vanish(row: number): boolean {
    const { data, prime, stride, rows } = this;
    const start = row * stride;
    let word = this.width - 1;
    while (word >= 0 && data[start + word] === 0) word--;
    if (word < 0) return true;
    const parameter = this.binary ? 32 * word + 31 - Math.clz32(data[start + word]) : word;
    if (parameter === 0) return false;
    const factor = this.binary ? 1 : prime - inverseModulo(data[start + word], prime);
    const mask = this.binary ? 1 << parameter : -1;
    for (let other = 0; other < rows; other++) {
      const coefficient = data[other * stride + word] & mask;
      if (coefficient === 0 || other === row) continue;
      if (prime === 2) for (let i = 0; i <= word; i++) data[other * stride + i] ^= data[start + i];
      else this.add(other, row, 1, (coefficient * factor) % prime);
    }
    this.clear(row, 1);
    this.release(parameter);
    return true;
  }

  private release(parameter: number): void {
    const { spare } = this;
    let at = spare.length;
    while (at > 0 && spare[at - 1] < parameter) at--;
    spare.splice(at, 0, parameter);
    for (; spare[0] === this.highest; this.highest--) spare.shift();
    this.width = 1 + (this.binary ? this.highest >> 5 : this.highest);
  }

  private widen(): void {
    const { data, stride } = this;
    this.stride *= 2;
    this.data = new Int32Array(this.capacity * this.stride);
    for (let row = 0; row < this.rows; row++) {
      for (let i = 0; i < stride; i++) this.data[row * this.stride + i] = data[row * stride + i];
    }
  }
}
