/** Two line ends, each of up to two characters. */
const LENGTH = 4
/** A longer chunk is no opening. Some libraries pad theirs to 2 kB, for old browsers. */
const MAX_OPENING = 4096

/** The end of a body so far. In an event stream, it tells whether anything else may be written there. */
export class EventTail {
  #text = ''
  /** Whether there has been only what libraries open an event stream with: empty lines, comments and `retry:`. */
  isOpening = true

  get isInEvent(): boolean {
    return !/^\n?$|\n\n$/.test(this.#text.replace(/\r\n?/g, '\n'))
  }

  note(chunk: string | Uint8Array): void {
    this.isOpening &&=
      chunk.length <= MAX_OPENING &&
      textOf(chunk)
        .split(/[\r\n]/)
        .every((line) => /^(:|retry:|$)/.test(line))
    this.#text = (
      this.#text + textOf(typeof chunk === 'string' ? chunk.slice(-LENGTH) : chunk.subarray(-LENGTH))
    ).slice(-LENGTH)
  }
}

function textOf(chunk: string | Uint8Array): string {
  return typeof chunk === 'string' ? chunk : String.fromCharCode(...chunk)
}
