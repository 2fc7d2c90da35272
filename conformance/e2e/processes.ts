import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { until } from '../support/wait.ts'

/** A folder that a server can use after it has dropped root, and its removal. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'curfew-'))
  chmodSync(folder, 0o777)
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

export async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a server, waits until it listens on `port`, and returns its stop. */
export async function daemon(command, args, port, options = {}) {
  const child = spawn(command, args, { stdio: 'ignore', ...options })
  await once(child, 'spawn')
  await until(async () => {
    const socket = connect(port, '127.0.0.1')
    await once(socket, 'connect')
    socket.destroy()
  })
  // On SIGTERM, PostgreSQL waits for connections that are still closing.
  return () => child.kill('SIGTERM') && once(child, 'exit')
}

/** Starts an empty PostgreSQL. It may refuse connections for a moment more. */
export async function startPostgres() {
  const { folder, remove } = scratch()
  const port = await freePort()
  // Debian keeps the server's programs off the PATH, and they refuse to run as root.
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : []
  const env = { PATH: [...versions.map((version) => `/usr/lib/postgresql/${version}/bin`), process.env.PATH].join(':') }
  const options = { env, cwd: folder, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) }
  execFileSync('initdb', ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'], options)
  const stop = await daemon('postgres', ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', folder], port, options)
  return { config: { host: '127.0.0.1', port, user: 'test', database: 'postgres' }, stop: () => stop().then(remove) }
}

/** The Chromium on the PATH, or the one that CHROMIUM names. */
export function launchChromium() {
  const found = process.env.PATH.split(':')
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync)
  const executablePath = process.env.CHROMIUM ?? found
  if (!executablePath) throw new Error('These tests need chromium on the PATH, or its path in CHROMIUM')
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  })
}
