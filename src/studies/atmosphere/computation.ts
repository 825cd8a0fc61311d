import { atOnce } from '../at-once.ts';
import { reportOf } from './report.ts';

export default atOnce(reportOf, 0.15);
