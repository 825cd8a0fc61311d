import { expose } from 'comlink';
import { Cache } from '../../storage/cache.ts';
import { openDatabase } from '../../storage/database.ts';
import { StudyHost } from '../../studies/host.ts';

expose(new StudyHost(new Cache(openDatabase())));

// A browser does not tell a page that it has killed a worker, but it does release the worker's locks.
void navigator.locks
  ?.request(self.name, () => {
    postMessage('alive');
    return new Promise(() => undefined);
  })
  .catch(() => undefined);
