/** Rows as aligned text. Control characters are replaced, since a cell may hold a host or a route from elsewhere. */
export function formatTable(rows: string[][]): string {
  const clean = rows.map((row) => row.map((cell) => cell.replace(/\p{C}/gu, '?')))
  const widths = (clean[0] ?? []).map((_, column) => Math.max(...clean.map((row) => row[column]?.length ?? 0)))
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')
  return clean.map((row) => line(row).trimEnd()).join('\n')
}

export function formatMs(ms: number): string {
  if (ms === Infinity) return 'none'
  return ms < 1000 ? `${Number(ms.toPrecision(3))} ms` : `${Number((ms / 1000).toFixed(2))} s`
}
