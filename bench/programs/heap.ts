export function heap() {
  gc()
  gc()
  return process.memoryUsage().heapUsed
}
