import { isInputError, messageOf } from '../../src/physics/errors.ts';

// Each module maps kinds of question to functions that only rename fields and call the product.
const modules = import.meta.glob('./adapters/*.ts', { eager: true, import: 'default' });
const adapters = new Map(Object.values(modules).flatMap((module) => Object.entries(module)));

/** One reply, in the form that the reference checker reads. */
export async function answer(kind, input) {
  try {
    const adapter = adapters.get(kind);
    if (!adapter) return { error: `Unknown kind ${kind}` };
    return { output: await adapter(input) };
  } catch (error) {
    return isInputError(error)
      ? { refused: error.message }
      : { error: error.stack ?? messageOf(error) };
  }
}
