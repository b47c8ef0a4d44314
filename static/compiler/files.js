// The in-memory files of a WebAssembly process, on browser_wasi_shim's file system.
import { Directory, File, OpenFile, PreopenDirectory, wasi } from "@bjorn3/browser_wasi_shim";

const ALL_RIGHTS = 2n ** 30n - 1n;

/** The shim copies a whole file at each write that lengthens it. This one doubles its room. */
class GrowingFile extends OpenFile {
  maxBytes = 0;

  /** @param {Uint8Array} piece */
  fd_write(piece) {
    const { data, readonly } = this.file;
    const end = Number(this.file_pos) + piece.length;
    if (end > this.maxBytes) return { ret: wasi.ERRNO_FBIG, nwritten: 0 };
    if (end > data.length && !readonly) {
      const hasRoom = data.byteOffset === 0 && end <= data.buffer.byteLength;
      const room = hasRoom ? data.buffer : new ArrayBuffer(Math.min(2 * end, this.maxBytes));
      this.file.data = new Uint8Array(room, 0, end);
      if (!hasRoom) this.file.data.set(data);
    }
    return super.fd_write(piece);
  }
}

/** The root of a process's files, which is also its working folder. */
export class Root extends PreopenDirectory {
  /** @param {number} maxFileBytes A write that would make a file longer fails. */
  constructor(maxFileBytes) {
    super("/", new Map());
    this.maxFileBytes = maxFileBytes;
  }

  /** The shim grants a folder no rights, so `access` would deny that any file can be written. */
  fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_DIRECTORY, 0);
    fdstat.fs_rights_base = fdstat.fs_rights_inherited = ALL_RIGHTS;
    return { ret: wasi.ERRNO_SUCCESS, fdstat };
  }

  /** @type {PreopenDirectory["path_open"]} */
  path_open(...request) {
    const { ret, fd_obj: opened } = super.path_open(...request);
    if (!(opened instanceof OpenFile)) return { ret, fd_obj: opened };
    const fields = { file_pos: opened.file_pos, maxBytes: this.maxFileBytes };
    return { ret, fd_obj: Object.assign(new GrowingFile(opened.file), fields) };
  }

  /**
   * @param {string} path Its folders are made as needed.
   * @param {Uint8Array} bytes They are not copied.
   */
  add(path, bytes, { readonly = false } = {}) {
    const folders = path.split("/");
    const name = /** @type {string} */ (folders.pop());
    let parent = this.dir;
    for (const folder of folders) {
      if (!parent.contents.has(folder)) parent.contents.set(folder, new Directory(new Map()));
      parent = /** @type {Directory} */ (parent.contents.get(folder));
    }
    const file = Object.assign(new File([], { readonly }), { data: bytes });
    parent.contents.set(name, file);
    return file;
  }

  /** @param {Uint8Array} archive A line of JSON with each file's path and length, then the bytes. */
  unpack(archive) {
    let start = archive.indexOf("\n".charCodeAt(0)) + 1;
    const lengths = JSON.parse(new TextDecoder().decode(archive.subarray(0, start)));
    for (const [path, length] of Object.entries(lengths)) {
      this.add(path, archive.subarray(start, start + length), { readonly: true });
      start += length;
    }
  }

  /** @param {string} path A file that is missing reads as empty. */
  read(path) {
    const file = this.path_lookup(path, 0).inode_obj;
    return file instanceof File ? file.data : new Uint8Array();
  }
}
