/** Composition series over GF(2), by the steps of `composition-series.ts` on packed matrices. */
import type { Context } from "@overgroup/perm";
import { apply, coordinates, extend, type Packed } from "./binary-matrix.js";
import { binarySubmodule } from "./binary-meataxe.js";

/**
 * Calls `onSection` with the basis of each section, from the bottom. `rows` is the basis that the matrices are written in.
 * A section comes without matrices if it is proved irreducible, and with its own if the quick MeatAxe could not tell.
 */
export function splitBinary(
  rows: Packed,
  matrices: readonly Packed[],
  onSection: (rows: Packed, matrices?: Packed[]) => void,
  context: Context,
): void {
  const dimension = rows.length;
  const acting: Packed[] = [];
  const commutators: Packed = [];
  for (const g of matrices) {
    let moves = false;
    for (let i = 0; i < dimension; i++) {
      moves ||= g[i] !== 1 << i;
      if (commutators.length < dimension) extend(commutators, g[i] ^ (1 << i));
    }
    if (moves) acting.push(g);
  }
  if (acting.length === 0) {
    for (const row of rows) onSection([row]);
    return;
  }
  context.tick();
  const submodule = commutators.length < dimension ? commutators : binarySubmodule(acting, context);
  if (!submodule) return onSection(rows, submodule === null ? undefined : acting);

  const basis: Packed = [];
  for (const vector of submodule) extend(basis, vector);
  const split = basis.length;
  for (let i = 0; i < dimension; i++) extend(basis, 1 << i);
  const [below, above]: Packed[][] = [[], []];
  for (const g of acting) {
    const [lower, upper]: Packed[] = [[], []];
    for (let i = 0; i < split; i++) lower.push(coordinates(basis, apply(basis[i], g)));
    for (let i = split; i < dimension; i++) upper.push(coordinates(basis, apply(basis[i], g)) >> split);
    below.push(lower);
    above.push(upper);
  }
  const adapted = basis.map((vector) => apply(vector, rows));
  splitBinary(adapted.slice(0, split), below, onSection, context);
  splitBinary(adapted.slice(split), above, onSection, context);
}
