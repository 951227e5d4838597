import type { Context } from '../proof/logic/context.js';

const all: Notes<unknown>[] = [];

/** A verdict keeps its first context alive, and through these notes it would keep every step that was tried. */
export function forgetNotes(): void {
  for (const notes of all) notes.clear();
}

/** What the search has worked out about each context. */
export class Notes<T> {
  private known = new WeakMap<Context, T>();

  constructor() {
    all.push(this);
  }

  of(context: Context, compute: () => T): T {
    let value = this.known.get(context);
    if (value === undefined) this.known.set(context, (value = compute()));
    return value;
  }

  clear(): void {
    this.known = new WeakMap();
  }
}
