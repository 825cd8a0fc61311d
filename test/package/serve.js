// Starts the installed command with no subcommand, and fetches what a browser would.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const server = spawn('node_modules/.bin/quietsky', ['--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [line] = await once(server.stdout, 'data');
  const [address] = /http:\S+/.exec(line);
  const fetchText = async (path) => {
    const response = await fetch(new URL(path, address));
    assert.equal(response.status, 200, path);
    return response.text();
  };
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await fetchText(''));
  assert.match(await fetchText(script), /Quiet Sky/);
  assert.match(await fetchText('service-worker.js'), /index\.html/);
  const schema = JSON.parse(await fetchText('scenario.schema.json'));
  assert.ok(schema.properties.study.enum.includes('epfd'));
} finally {
  server.kill();
}
