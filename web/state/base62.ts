// Bytes as letters and digits alone, which no chat app or Markdown takes for punctuation. Five bytes make
// seven digits, so any beginning of the text can be read.
const digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const [blockBytes, blockDigits] = [5, 7];

/** Each block of digits in one base as a block in another, most significant first. Zeros fill the last. */
function rebased(given: ArrayLike<number>, from: [base: number, width: number], to: typeof from): Uint8Array {
  const [[fromBase, fromWidth], [toBase, toWidth]] = [from, to];
  const blocks = Math.ceil(given.length / fromWidth);
  const result = new Uint8Array(blocks * toWidth);
  for (let block = 0; block < blocks; block++) {
    let value = 0;
    for (let place = 0; place < fromWidth; place++)
      value = value * fromBase + (given[block * fromWidth + place] ?? 0);
    for (let place = toWidth - 1; place >= 0; place--) {
      result[block * toWidth + place] = value % toBase;
      value = Math.floor(value / toBase);
    }
  }
  return result;
}

export function toBase62(bytes: Uint8Array): string {
  const values = rebased(bytes, [256, blockBytes], [62, blockDigits]);
  return new TextDecoder().decode(values.map((value) => digits.charCodeAt(value)));
}

/** Skips what is not a digit, and leaves out a last block that is not whole. */
export function fromBase62(text: string): Uint8Array {
  const values = Uint8Array.from(text.replace(/[^0-9A-Za-z]/g, ""), (digit) => digits.indexOf(digit));
  const whole = values.subarray(0, values.length - (values.length % blockDigits));
  return rebased(whole, [62, blockDigits], [256, blockBytes]);
}
