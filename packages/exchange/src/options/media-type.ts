/** A content type without its parameters. */
export function essence(contentType: unknown): string {
  return String(contentType).replace(/;.*/s, '').trim().toLowerCase()
}

export function isJson(contentType: unknown): boolean {
  return /[/+]json$/.test(essence(contentType))
}

export function isEventStream(contentType: unknown): boolean {
  return essence(contentType) === 'text/event-stream'
}

/** Whether leading spaces leave a body's meaning as it is. */
export function toleratesWhitespace(contentType: unknown): boolean {
  return isJson(contentType) || essence(contentType) === 'text/html'
}
