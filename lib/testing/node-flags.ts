/**
 * For the processes that tests run in. They end before optimising the embedded database's WebAssembly has paid for
 * itself, and they make many short-lived objects.
 */
export const NODE_FLAGS = ["--no-wasm-dynamic-tiering", "--no-wasm-tier-up", "--max-semi-space-size=64"];
