/// <reference types="vite/client" />
/// <reference types="@webgpu/types" />

/** An AssemblyScript entry point, compiled and in base64. */
declare module '*.ts?wasm' {
  const base64Binary: string;
  export default base64Binary;
}

/** The version in package.json, put in by the build. */
declare const QUIETSKY_VERSION: string;

/** Changes with any code that computes, so that nothing cached by other code is ever reused. */
declare const QUIETSKY_BUILD: string;

/** Comlink ships this module without types. */
declare module 'comlink/dist/esm/node-adapter.mjs' {
  import type { Endpoint } from 'comlink';
  import type { MessagePort, Worker } from 'node:worker_threads';

  export default function nodeEndpoint(port: Worker | MessagePort): Endpoint;
}
