// Importing this, before an engine is made, lets a program see how much memory WebAssembly holds.
let latest;
const { instantiate } = WebAssembly;

WebAssembly.instantiate = async (...given) => {
  const made = await instantiate(...given);
  const memory = Object.values((made.instance ?? made).exports).find(
    (value) => value instanceof WebAssembly.Memory,
  );
  // Node has a small module of its own, for HTTP.
  if (memory.buffer.byteLength >= 2 ** 24) latest = memory;
  return made;
};

/** Of the latest instance. It never shrinks, so it is that instance's peak. */
export const wasmMemory = () => latest;
export const wasmMegabytes = () => latest.buffer.byteLength / 2 ** 20;
