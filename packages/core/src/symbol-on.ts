/** The symbol among the own keys of `owner` that has `description`. Node and Fastify export none of theirs. */
export function symbolOn(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
}
