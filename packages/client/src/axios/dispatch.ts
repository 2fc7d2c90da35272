import type { AxiosInstance, AxiosRequestConfig, AxiosResponse, InternalAxiosRequestConfig } from 'axios'

/** Hands a finished config, which it changes, to the adapter that it names. Nothing is merged or transformed again. */
export type Dispatch = (config: InternalAxiosRequestConfig) => Promise<AxiosResponse>

type Envelope = AxiosRequestConfig & { open?: () => InternalAxiosRequestConfig }

/** An instance has no `getAdapter`, so the way to its own copy of axios's adapters is an empty instance made from it. */
export function createDispatch(client: AxiosInstance): Dispatch {
  const bare = client.create()
  for (const key of Object.keys(bare.defaults)) Reflect.deleteProperty(bare.defaults, key)
  // A plugin may have made `create` add its interceptors. axios 0.27 has no `clear`.
  for (const list of Object.values(bare.interceptors)) list.clear?.()
  // axios copies the config that it is called with, but not one that an interceptor returns.
  bare.interceptors.request.use((envelope) => (envelope as Required<Envelope>).open(), undefined, { synchronous: true })
  return async (config) => {
    const envelope: Envelope = { open: () => Object.assign(config, { transformRequest: [], transformResponse: [] }) }
    return bare.request(envelope)
  }
}
