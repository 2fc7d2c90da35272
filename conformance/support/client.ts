import http from 'node:http'
import http2 from 'node:http2'
import { gunzipSync } from 'node:zlib'

/** One client for HTTP/1.1 and HTTP/2, on keep-alive connections. */
export function connect(port, isHttp2) {
  const agent = new http.Agent({ keepAlive: true })
  let session = null

  function send({ path, method, headers }, onHead) {
    if (!isHttp2) {
      return http.request({ host: '127.0.0.1', port, path, method, headers, agent }, (res) =>
        onHead(res.statusCode, res.headers, res, () => res.complete),
      )
    }
    session ??= http2.connect(`http://127.0.0.1:${port}`).on('error', () => {})
    const stream = session.request({ ':path': path, ':method': method, ...headers })
    return stream.on('response', (head) => onHead(head[':status'], head, stream, () => !stream.rstCode))
  }

  /** Starts a request. `done` never rejects: `whole` says if the response ended properly. */
  function open(path, { method = 'GET', headers = {}, onData = undefined } = {}) {
    const [head, done] = [Promise.withResolvers(), Promise.withResolvers()]
    const chunks = []
    let headed = false
    const request = send({ path, method, headers }, (status, headers, body, isWhole) => {
      headed = true
      const finish = () => done.resolve(answer(status, headers, Buffer.concat(chunks), isWhole()))
      body.on('data', onData ?? ((chunk) => chunks.push(chunk)))
      body.on('error', () => {}).on('close', finish)
      // A stream whose upload is still open does not close with the response.
      body.on('end', () => setImmediate(finish))
      head.resolve({ status, headers, body })
    })
    request.on('error', () => {}).on('close', () => headed || done.resolve(answer(0, {}, Buffer.alloc(0), false)))
    const leave = () => (isHttp2 ? request.close(http2.constants.NGHTTP2_CANCEL) : request.destroy())
    return { request, chunks, head: head.promise, done: done.promise, leave }
  }

  function start(path, options = {}) {
    const call = open(path, options)
    call.request.end(options.body)
    return call
  }

  const json = { 'content-type': 'application/json' }
  return {
    open,
    start,
    get: (path, headers = {}) => start(path, { headers }).done,
    post: (path, value) => start(path, { method: 'POST', headers: json, body: JSON.stringify(value) }),
    /** A JSON upload that the test writes itself. */
    upload: (path, headers = {}) => open(path, { method: 'POST', headers: { ...json, ...headers } }),
    disconnect() {
      agent.destroy()
      session?.destroy()
      session = null
    },
  }
}

function answer(status, headers, wire, whole) {
  return {
    status,
    headers,
    wire,
    whole,
    get bytes() {
      return headers['content-encoding'] === 'gzip' ? gunzipSync(wire) : wire
    },
    get text() {
      return this.bytes.toString()
    },
    get json() {
      return JSON.parse(this.text)
    },
  }
}
