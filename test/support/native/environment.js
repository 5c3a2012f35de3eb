import { AsyncLocalStorage } from 'node:async_hooks';
import { register } from 'node:module';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

register('./hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);

// Jest tracks each test in a storage, which only `test.concurrent` needs. Before Node 24 that slows every promise.
AsyncLocalStorage.prototype.run = (_store, work, ...args) => work(...args);

/** In a sandbox, each use of a global is a call into Node. A constant of the same name is not. */
const BUILT_INS =
  'Array, Boolean, Error, JSON, Map, Math, Number, Object, Promise, Reflect, RegExp, Set, String, Symbol';

/** Jest loads this file outside its sandbox, once for each worker. So does `import()` here with what it is given. */
export default class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const { collectCoverage, watch, watchAll } = config.globalConfig;
    // Jest can only measure and reload what it has loaded itself.
    if (!collectCoverage && !watch && !watchAll)
      this.global.NATIVE = { import: (url) => import(url), realm: globalThis };
  }

  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
