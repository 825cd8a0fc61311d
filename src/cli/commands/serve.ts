import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError, messageOf } from '../../physics/errors.ts';
import { type Command, readArguments } from '../command.ts';

/** A browser keeps its library for each port, so the app asks for the same one every time. */
const DEFAULT_PORT = 4173;
const SPARE_PORTS = 10;

/** From the folder of the built library. */
const APP_FOLDER = '../dist/';

async function listen(server: Server, host: string, ports: number[]): Promise<void> {
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
      return;
    } catch (error) {
      if (port === ports.at(-1)) throw new InputError(`Cannot serve the app: ${messageOf(error)}.`);
    }
  }
}

export const serveCommand: Command = {
  usage: '[serve] [--port N] [--host NAME]',
  help: [`Serves the app, on localhost:${DEFAULT_PORT} or the next free port.`],
  async run(args) {
    const flags = {
      port: { type: 'string' },
      host: { type: 'string', default: 'localhost' },
    } as const;
    const { port, host } = readArguments(this, args, flags, [0, 0]).values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
      throw new InputError('--port must be a whole number from 0 to 65535.');
    }
    const folder = fileURLToPath(new URL(APP_FOLDER, import.meta.url));
    if (!existsSync(folder)) throw new InputError('The app is not built. Run: npm run build');

    const server = createServer(sirv(folder, { dev: true, etag: true }));
    const usual = Array.from({ length: SPARE_PORTS }, (_, spare) => DEFAULT_PORT + spare);
    await listen(server, host, port === undefined ? usual : [Number(port)]);
    const address = `http://${host}:${(server.address() as AddressInfo).port}/`;
    process.stdout.write(`Quiet Sky is at ${address}\n`);
  },
};
