/**
 * Returns `fn`. Put it around a function that is assigned to a property for each request, call or query. V8 takes a
 * function literal in such a place for a method and makes it in the old generation, where it keeps all that it refers to
 * alive until a major collection.
 */
export function shortLived<F>(fn: F): F {
  return fn
}
