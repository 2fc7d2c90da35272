/** How many sets of fresh processes each figure is the median of. */
export const SETS = Number(process.env.SETS ?? 5)

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Measures each name in turn, `SETS` times over, and gives the median of each figure by name. */
export async function inTurn(names, measure) {
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let set = 0; set < SETS; set++) for (const name of names) samples[name].push(await measure(name))
  const medians = (list) =>
    Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list.map((each) => each[key]))]))
  return names.map((name) => ({ name, ...medians(samples[name]) }))
}

export function print(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  console.log(`\n${title}\n\n${lines.join('\n')}`)
}
