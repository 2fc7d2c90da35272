import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts one of the benchmark's programs in a fresh process on the first core. */
export function start(file, ...args) {
  const execArgv = ['-c', '0', process.execPath, '--expose-gc']
  const child = fork(`${import.meta.dirname}/programs/${file}`, args, {
    execPath: 'taskset',
    execArgv,
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const died = once(child, 'exit').then(([code]) =>
    Promise.reject(new Error(`${file} ${args.join(' ')} ended (${code})`)),
  )
  died.catch(() => {})
  const next = async () => (await Promise.race([once(child, 'message'), died]))[0]
  return { next, ask: (message) => child.send(message) && next(), stop: () => child.kill() && died.catch(() => {}) }
}

/** Runs a program that sends one result. */
export async function result(file, ...args) {
  const child = start(file, ...args)
  return child.next().finally(child.stop)
}
