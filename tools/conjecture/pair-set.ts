/** A number beyond this is not kept, which bounds a set at 32 MB. */
const LIMIT = 2 ** 14;

/** A set of pairs of small numbers, at a bit each. */
export class PairSet {
  private readonly rows: (Int32Array | undefined)[] = [];

  has(a: number, b: number): boolean {
    const row = this.rows[a];
    return row !== undefined && b < LIMIT && (row[b >> 5] & (1 << b)) !== 0;
  }

  add(a: number, b: number): void {
    if (a < LIMIT && b < LIMIT) (this.rows[a] ??= new Int32Array(LIMIT >> 5))[b >> 5] |= 1 << b;
  }
}
