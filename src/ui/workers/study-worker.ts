import { expose } from 'comlink';
import { Cache } from '../../storage/cache.ts';
import { openDatabase } from '../../storage/database.ts';
import { StudyHost } from '../../studies/host.ts';

expose(new StudyHost(new Cache(openDatabase())));
