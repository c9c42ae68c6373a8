/** A site's files, by path. */
export class Disk extends Map<string, Buffer> {
  private readonly times = new WeakMap<Buffer, Date>()

  override set(path: string, bytes: Buffer): this {
    this.times.set(bytes, new Date())
    return super.set(path, bytes)
  }

  /** As in a Last-Modified header. */
  writtenAt(bytes: Buffer): string {
    return this.times.get(bytes)!.toUTCString()
  }
}
