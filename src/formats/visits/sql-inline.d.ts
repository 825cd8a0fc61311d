/** The build of sql.js that carries its WASM inside, so that it loads alike everywhere. */
declare module 'sql.js/dist/sql-wasm-inline.js' {
  import initSqlJs from 'sql.js';

  export default initSqlJs;
}
