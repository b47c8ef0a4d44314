// Does for a WebAssembly object file what `objcopy --localize-symbol` does, which LLVM's cannot.
// The format is in Linking.md of WebAssembly's tool conventions.

const HEADER_BYTES = 8;
const [CUSTOM_SECTION, SYMBOL_TABLE] = [0, 8];
const [DATA_SYMBOL, SECTION_SYMBOL] = [1, 3];
const [LOCAL, UNDEFINED, EXPLICIT_NAME] = [0x02, 0x10, 0x40];

class Reader {
  position = HEADER_BYTES;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  /** An unsigned LEB128 number. */
  number() {
    for (let [value, scale] = [0, 1]; ; scale *= 128) {
      const byte = this.bytes[this.position++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  text() {
    const length = this.number();
    this.position += length;
    return new TextDecoder().decode(this.bytes.subarray(this.position - length, this.position));
  }

  /** @param {(kind: number) => boolean} isWanted Moves into the first such section or subsection. */
  enter(isWanted) {
    while (this.position < this.bytes.length) {
      const [kind, length] = [this.number(), this.number()];
      const end = this.position + length;
      if (isWanted(kind)) return;
      this.position = end;
    }
    throw new Error("The object file has no symbol table.");
  }
}

/**
 * @param {Uint8Array} bytes They are changed in place.
 * @param {string[]} names
 */
export function localize(bytes, names) {
  const reader = new Reader(bytes);
  reader.enter((kind) => kind === CUSTOM_SECTION && reader.text() === "linking");
  reader.number(); // the version
  reader.enter((kind) => kind === SYMBOL_TABLE);
  for (let left = reader.number(); left > 0; left--) {
    const [kind, placeOfFlags, flags] = [reader.number(), reader.position, reader.number()];
    const isDefined = !(flags & UNDEFINED);
    if (kind !== DATA_SYMBOL) reader.number(); // its index
    const isNamed = kind === DATA_SYMBOL || isDefined || flags & EXPLICIT_NAME;
    const name = isNamed && kind !== SECTION_SYMBOL ? reader.text() : "";
    // Defined data has a segment, an offset and a size.
    if (kind === DATA_SYMBOL && isDefined) for (let n = 0; n < 3; n++) reader.number();
    if (isDefined && names.includes(name)) bytes[placeOfFlags] |= LOCAL;
  }
}
