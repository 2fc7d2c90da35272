// The HTTP clients of the seeded checkouts in ../sql/checkout. They are here because this folder installs them.
import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { S3Client } from '@aws-sdk/client-s3'
import { Upload } from '@aws-sdk/lib-storage'
import { fetchWithTimeout, request } from '@curfew/client'
import { withTimeouts as wrapAxios } from '@curfew/client/axios'
import { withTimeouts as wrapGot } from '@curfew/client/got'
import axios from 'axios'
import got from 'got14'
import undici from 'undici'

function check(status) {
  if (status >= 400) throw new Error(`The service responded with ${status}`)
}

const viaFetch = (fetch) => async (url, options) => {
  const response = await fetch(url, options)
  await response.text()
  check(response.status)
}
const viaHttp = (request) => async (url, options) => {
  const [response] = await once(request(url, options).end(), 'response')
  await text(response)
  check(response.statusCode)
}
const viaAxios = (client) => (url, options) => client({ url, ...options })
const newAxios = () => axios.create({ proxy: false })
const newGot = () => got.extend({ retry: { limit: 0 } })

const foreign = {
  fetch: viaFetch((url, options) => fetch(url, options)),
  'node:http': viaHttp(http.request),
  axios: viaAxios(newAxios()),
  got: newGot(),
  async undici(url, options) {
    const { body, statusCode } = await undici.request(url, options)
    await body.text()
    check(statusCode)
  },
}

/** Each makes a call with `{ method, headers }`, reads its body, and rejects for an error status. */
export const clients = {
  ...foreign,
  'Curfew’s fetch': viaFetch(fetchWithTimeout),
  'Curfew’s node:http': viaHttp(request),
  'Curfew’s axios': viaAxios(wrapAxios(newAxios())),
  'Curfew’s got': wrapGot(newGot()),
}

/** The client that an app without Curfew has in place of the one with this name. */
export const plainClient = (name) => foreign[name.replace('Curfew’s ', '')]

// The SDK's own minimum is 5 MB, which would only make the test slow.
Upload.MIN_PART_SIZE = 1

/** What the AWS SDK needs in the response to each call of an upload. */
export const storageResponse = { headers: { etag: '"1"' }, body: '<Result><UploadId>1</UploadId></Result>' }

/**
 * Uploads two parts with the AWS SDK, which sends `AbortMultipartUpload` by itself if one fails. Each of the SDK's calls
 * goes through `around(name, method, send)`, where `send` takes headers to add.
 */
export async function upload(url, around) {
  const client = new S3Client({
    endpoint: url,
    region: 'us-east-1',
    forcePathStyle: true,
    defaultsMode: 'standard',
    credentials: { accessKeyId: 'fake', secretAccessKey: 'fake' },
    maxAttempts: 1,
  })
  const middleware = (next, context) => (args) => {
    const name = context.commandName.replace('Command', args.input.PartNumber ?? '')
    return around(name, args.request.method, (headers) => {
      Object.assign(args.request.headers, headers)
      return next(args)
    })
  }
  client.middlewareStack.add(middleware, { step: 'build' })
  const params = { Bucket: 'invoices', Key: 'invoice', Body: Buffer.from('ab') }
  await new Upload({ client, params, partSize: 1, queueSize: 1 }).done().finally(() => client.destroy())
}
