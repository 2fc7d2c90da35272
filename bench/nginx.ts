import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export async function freePort() {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/**
 * Puts nginx in front of the port `upstream`. It opens a new connection for each request, and stamps `X-Request-Start`.
 * With `pool`, a block that defines the name `upstream`, it keeps its connections alive.
 */
export async function startNginx(upstream, { pool = '' } = {}) {
  const port = await freePort()
  const [to, connection] = pool ? [upstream, '""'] : [`127.0.0.1:${upstream}`, 'close']
  const folder = mkdtempSync(join(tmpdir(), 'curfew-'))
  chmodSync(folder, 0o777)
  const temp = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  )
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; pid ${folder}/pid; worker_rlimit_nofile 20000; events { worker_connections 16000; }
    http { access_log off; keepalive_requests 100000; ${temp.join(' ')} ${pool} server { listen 127.0.0.1:${port} backlog=4096;
      location / { proxy_pass http://${to}; proxy_http_version 1.1; proxy_set_header Connection ${connection};
        proxy_set_header X-Request-Start "t=$msec"; } } }`,
  )
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  const child = spawn('nginx', ['-e', `${folder}/log`, '-c', `${folder}/nginx.conf`], { env, stdio: 'ignore' })
  await once(child, 'spawn').then(() => sleep(300))
  async function stop() {
    await (child.kill() && once(child, 'exit'))
    rmSync(folder, { recursive: true })
  }
  return { port, stop }
}
