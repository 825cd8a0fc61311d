import { isRecord } from '../formats/json.ts';
import { InputError, isInputError, quote } from '../physics/errors.ts';
import { loadDefinition, STUDIES } from './registry.ts';
import { checkValue, inspect, type Problem } from './schema/check.ts';
import { groupJsonSchema } from './schema/describe.ts';
import { type Field, type GroupField, text } from './schema/fields.ts';
import { type UsedFile, usedFiles } from './schema/walk.ts';
import { type Scenario, SCENARIO_VERSION, type StudyDefinition } from './study.ts';

const titleField = text({
  label: 'Title',
  help: 'Names the study in links, files and figures.',
  default: '',
});

const roots = new WeakMap<StudyDefinition, GroupField>();

/** A study's own fields, and the title that every scenario has. */
export function scenarioFields(definition: StudyDefinition): GroupField {
  const { fields } = definition;
  const root = roots.get(definition) ?? {
    ...fields,
    fields: { title: titleField, ...fields.fields },
  };
  roots.set(definition, root);
  return root;
}

function fieldsOnly(scenario: object): Record<string, unknown> {
  const envelope = ['version', 'study', '$schema'];
  return Object.fromEntries(Object.entries(scenario).filter(([key]) => !envelope.includes(key)));
}

/** Refuses a bad scenario, naming each field at fault, and writes out every field of a good one. */
export async function checkScenario(given: unknown): Promise<Scenario> {
  if (!isRecord(given)) throw new InputError('A scenario must be a JSON object.');
  const { version = SCENARIO_VERSION, study } = given;
  if (version !== SCENARIO_VERSION) {
    const isNewer = typeof version === 'number' && version > SCENARIO_VERSION;
    throw new InputError(
      isNewer
        ? `The scenario has version ${version}, from a newer Quiet Sky. Update to open it.`
        : `version must be the number ${SCENARIO_VERSION}.`,
    );
  }
  const fields = scenarioFields(await loadDefinition(study));
  const values = checkValue(fields, fieldsOnly(given)) as { title: string };
  return { version, study: study as string, ...values };
}

/** What is wrong with a scenario that is being edited. */
export function scenarioProblems(definition: StudyDefinition, draft: Scenario): Problem[] {
  return inspect(scenarioFields(definition), fieldsOnly(draft)).problems;
}

/** A form as it was stored; null if there is none, or it is not a whole scenario. */
export async function reviveDraft(stored: unknown): Promise<Scenario | null> {
  try {
    return await checkScenario(stored);
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

export async function exampleScenario(study: string, exampleId?: string): Promise<Scenario> {
  const { examples } = await loadDefinition(study);
  const example =
    exampleId === undefined ? examples[0] : examples.find(({ id }) => id === exampleId);
  if (!example) {
    const ids = examples.map(({ id }) => id).join(', ');
    throw new InputError(
      `There is no example ${quote(exampleId ?? '')}. The examples are: ${ids}.`,
    );
  }
  return checkScenario({ study, title: example.title, ...example.values });
}

async function studyJsonSchema(study: string): Promise<object> {
  const fields = scenarioFields(await loadDefinition(study));
  return {
    title: `Quiet Sky scenario: ${fields.label}`,
    ...groupJsonSchema(fields, { version: SCENARIO_VERSION, study }),
    patternProperties: { '^(\\$schema|data)$': true },
    required: ['study'],
  };
}

/** The JSON Schema of one study's scenarios, or of any study's. */
export async function scenarioJsonSchema(study?: string): Promise<object> {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  if (study !== undefined) return { $schema, ...(await studyJsonSchema(study)) };
  const ids = STUDIES.map(({ id }) => id);
  const schemas = await Promise.all(ids.map(studyJsonSchema));
  return {
    $schema,
    title: 'Quiet Sky scenario',
    type: 'object',
    properties: { study: { enum: ids } },
    required: ['study'],
    allOf: ids.map((id, index) => ({
      if: { properties: { study: { const: id } }, required: ['study'] },
      then: schemas[index],
    })),
  };
}

export async function scenarioFiles(scenario: Scenario): Promise<UsedFile[]> {
  return usedFiles((await loadDefinition(scenario.study)).fields, scenario);
}

/** Two studies share a block if they use the same declaration of it, under whatever label. */
function declarationOf(field: Field | undefined): object | undefined {
  if (field?.type === 'group') return field.fields;
  return field?.type === 'variant' ? field.options : field;
}

/** A scenario of one study with the blocks and constellations that it shares with another. */
export async function carryOver(from: Scenario, to: Scenario): Promise<Scenario> {
  const [source, target] = await Promise.all([from.study, to.study].map(loadDefinition));
  let carried: object = to;
  for (const [key, field] of Object.entries(source.fields.fields)) {
    const isShared = declarationOf(field) === declarationOf(target.fields.fields[key]);
    if (isShared) carried = { ...carried, [key]: from[key as keyof Scenario] };
  }
  const constellations = source.constellations?.get(from) ?? [];
  if (target.constellations && constellations.length > 0) {
    carried = target.constellations.set(carried, constellations);
  }
  // The old title may name what has just been replaced.
  return JSON.stringify(carried) === JSON.stringify(to)
    ? to
    : { ...(carried as Scenario), title: '' };
}
