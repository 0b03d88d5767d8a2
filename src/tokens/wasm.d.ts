// Types for the parts of WebAssembly and napi-wasm that Lime uses. Neither Node's types nor the package declare them.
declare namespace WebAssembly {
  function instantiate(
    bytes: Uint8Array,
    imports: object,
  ): Promise<{ instance: { exports: Record<string, () => void> } }>
}

declare module 'napi-wasm' {
  export const napi: object
  export const Environment: new (instance: object) => { exports: unknown }
}
