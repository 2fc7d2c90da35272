/** Gives a function that picks one of `count` by Zipf's law: the second is half as popular as the first, and so on. */
export function skewed(count) {
  const bounds = []
  for (let rank = 1; rank <= count; rank++) bounds.push((bounds.at(-1) ?? 0) + 1 / rank)
  return (random) => {
    const point = random() * bounds.at(-1)
    return bounds.findIndex((bound) => bound >= point)
  }
}
