/** Two line ends, each of up to two characters. */
const LENGTH = 4

/** The end of a body so far. In an event stream, it tells whether anything else may be written there. */
export class EventTail {
  #text = ''
  /** Whether there has been nothing but line ends. */
  isBlank = true

  get isInEvent(): boolean {
    return !this.isBlank && !this.#text.replace(/\r\n?/g, '\n').endsWith('\n\n')
  }

  note(chunk: string | Uint8Array): void {
    const end = typeof chunk === 'string' ? chunk.slice(-LENGTH) : String.fromCharCode(...chunk.subarray(-LENGTH))
    this.isBlank &&= chunk.length <= LENGTH && /^[\r\n]*$/.test(end)
    this.#text = (this.#text + end).slice(-LENGTH)
  }
}
