const COLOURS = ['#0b7285', '#e8590c', '#868e96', '#7048e8']
const [WIDTH, HEIGHT, LEFT, TOP] = [320, 200, 50, 40]

/** An SVG with a panel for each of `panels`: its `title`, and for each name a share from 0 to 1 at each of `loads`. */
export function chart(loads, panels) {
  const [least, most] = [Math.log(loads[0]), Math.log(loads.at(-1))]
  const x = (load) => Math.round((WIDTH * (Math.log(load) - least)) / (most - least))
  const y = (share) => Math.round(HEIGHT * (1 - share))
  const text = (left, top, words, anchor = 'middle') =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`
  const draw = ({ title, lines }, index) => [
    `<g transform="translate(${LEFT + index * (WIDTH + LEFT + 20)} ${TOP})">`,
    text(WIDTH / 2, -18, title),
    ...[0, 0.5, 1].map(
      (share) =>
        `<path d="M0 ${y(share)}H${WIDTH}" stroke="#dee2e6"/>${text(-8, y(share) + 4, `${share * 100}%`, 'end')}`,
    ),
    ...loads.map((load) => text(x(load), HEIGHT + 18, `${load}×`)),
    text(WIDTH / 2, HEIGHT + 36, 'offered load, against the capacity'),
    ...Object.values(lines).map((shares, line) => {
      const points = shares.map((share, at) => `${x(loads[at])},${y(share)}`).join(' ')
      return `<polyline points="${points}" fill="none" stroke="${COLOURS[line]}" stroke-width="${line ? 2 : 3}"/>`
    }),
    '</g>',
  ]
  const legend = Object.keys(panels[0].lines).map((name, line) => {
    const [left, top] = [LEFT + line * 180, TOP + HEIGHT + 62]
    return `<path d="M${left} ${top - 4}h20" stroke="${COLOURS[line]}" stroke-width="3"/>${text(left + 26, top, name, 'start')}`
  })
  const size = `viewBox="0 0 ${panels.length * (WIDTH + LEFT + 20)} ${TOP + HEIGHT + 80}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`,
    '<title>Good answers in time, as a share of the capacity, against the offered load</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...panels.flatMap(draw),
    ...legend,
    '</svg>\n',
  ].join('\n')
}
