/** Remembers a key for at least `ms`, unless more than `size` others come in that time. */
export class RecentSet {
  private young = new Set<string>();
  private old = new Set<string>();
  private turnedAt = Date.now();

  constructor(private readonly limits: { ms: number; size: number }) {}

  has(key: string): boolean {
    this.turnIfDue();
    return this.young.has(key) || this.old.has(key);
  }

  add(key: string): void {
    this.turnIfDue();
    this.young.add(key);
  }

  private turnIfDue(): void {
    const age = Date.now() - this.turnedAt;
    if (age < this.limits.ms && this.young.size < this.limits.size) return;
    this.old = age < 2 * this.limits.ms ? this.young : new Set();
    this.young = new Set();
    this.turnedAt = Date.now();
  }
}
