import type { Diagnosis, Wait } from '@curfew/core'
import type { Snapshot } from './waits.ts'

/** How many waits of each list a line names. */
const MAX_NAMED = 3
/** It leaves out sums below this share of the longest wait. */
const NEGLIGIBLE = 0.05
/** With nothing open, it says so unless waits cover this share of the request's time. */
const EXPLAINED = 0.8

/** The diagnosis of a request that has run for `elapsed` ms. Its line begins with `heading`. */
export function diagnosisOf(heading: string, elapsed: number, snapshot: Snapshot): Diagnosis {
  const { waitingOn, spent } = snapshot
  return Object.defineProperty({ waitingOn, spent }, 'toString', { value: () => lineOf(heading, elapsed, snapshot) })
}

function lineOf(heading: string, elapsed: number, { groups, spent, coveredMs }: Snapshot): string {
  const least = Math.max(groups[0]?.elapsed ?? 0, spent[0]?.elapsed ?? 0) * NEGLIGIBLE
  const open = groups.map((wait) => `${name(wait)} for ${wait.elapsed} ms${site(wait)}`)
  const ended = spent.filter((sum) => sum.elapsed > least).map((sum) => `${sum.elapsed} ms on ${name(sum)}${site(sum)}`)
  if (open.length === 0 && coveredMs < elapsed * EXPLAINED) open.push('nothing that Curfew can see')
  return oneLine(`${heading}: ${[...part('waiting on', open), ...part('spent', ended)].join('; ')}`)
}

/** A host or a name may come from a request, and must not begin a line of its own. */
export function oneLine(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?')
}

function part(verb: string, all: string[]): string[] {
  return all.length > 0 ? [`${verb} ${all.slice(0, MAX_NAMED).join(', ')}`] : []
}

function name({ kind, target, count }: Wait & { count: number }): string {
  return `${count > 1 ? `${count} × ` : ''}${kind} (${target})`
}

function site({ callSite }: Wait): string {
  return callSite ? ` at ${callSite}` : ''
}
