/** Packs numbers into bytes, most significant bit first. */
export class BitWriter {
  private readonly bytes: number[] = [];
  private pending = 0;
  private pendingBits = 0;

  write(bits: number, value: number): void {
    for (let bit = bits - 1; bit >= 0; bit--) {
      this.pending = (this.pending << 1) | ((value >>> bit) & 1);
      if (++this.pendingBits < 8) continue;
      this.bytes.push(this.pending);
      this.pending = 0;
      this.pendingBits = 0;
    }
  }

  finish(): Uint8Array {
    this.write((8 - this.pendingBits) % 8, 0);
    return Uint8Array.from(this.bytes);
  }
}
