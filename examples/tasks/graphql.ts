import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'

export async function graphql(load: (signal: AbortSignal) => Promise<string>) {
  const server = new ApolloServer<{ signal: AbortSignal }>({
    typeDefs: 'type Query { report: String }',
    resolvers: { Query: { report: (_parent, _args, { signal }) => load(signal) } },
  })
  await server.start()
  return expressMiddleware(server, { context: async ({ req }) => ({ signal: req.deadline.signal }) })
}
