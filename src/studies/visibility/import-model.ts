// One of tab-sim's model files, opened by itself. It joins the open scenario, or the first example.
import { checkAntennaFrame, readAntennaTable } from '../../formats/interferometry/antenna-table.ts';
import {
  readCircularOrbits,
  readGroundSites,
  readSkyModel,
  readSpectra,
} from '../../formats/interferometry/model-tables.ts';
import { type ModelKind, modelKindOf } from '../../formats/interferometry/sniff.ts';
import { wrap360 } from '../../physics/angles.ts';
import { within } from '../../physics/errors.ts';
import { sniffText } from '../documents.ts';
import { checkValue } from '../schema/check.ts';
import type { Imported, Loose, NamedBytes, Scenario } from '../study.ts';
import { TELESCOPES } from './array-fields.ts';
import definition from './definition.ts';
import type { EmittersValues } from './emitter-fields.ts';
import { visibilityFields, type VisibilityValues } from './fields.ts';

interface Model {
  changes(values: VisibilityValues): Loose<VisibilityValues>;
  note: string;
}

/** By the name of a table of spectra's column of ids: its emitters, with a file that is yet to be given. */
const EMITTERS_BY_ID_COLUMN: Record<string, Loose<EmittersValues>> = {
  norad_id: { kind: 'satellites', constellation: { kind: 'elements', file: 'satellites.tle' } },
  sat_id: { kind: 'circularFile', file: 'satellite.ole' },
  loc_id: { kind: 'groundFile', file: 'stationary.loc' },
};

/** Changes the first group of the same kind, or adds one. */
function withGroup(
  emitters: EmittersValues[],
  changes: Loose<EmittersValues>,
): Loose<VisibilityValues> {
  const at = emitters.findIndex(({ kind }) => kind === changes.kind);
  if (at < 0) return { emitters: [...emitters, changes] };
  return { emitters: emitters.with(at, Object.assign({}, emitters[at], changes)) };
}

function skyModel({ name, bytes }: NamedBytes): Model {
  const [{ raDeg, decDeg }] = readSkyModel(bytes, 'point');
  return {
    changes: ({ observation }) => ({
      observation: { ...observation, raDeg: wrap360(raDeg), decDeg },
      sources: [{ kind: 'file', file: name }],
    }),
    note: 'The target is now its first source. The file does not say the shape: they are taken as points.',
  };
}

function emitterModel({ name, bytes }: NamedBytes, kind: 'circularFile' | 'groundFile'): Model {
  (kind === 'circularFile' ? readCircularOrbits : readGroundSites)(bytes);
  return {
    changes: ({ emitters }) => withGroup(emitters, { kind, file: name }),
    note: 'Its emitters take their spectra from a .rfimodel, or from the form.',
  };
}

function spectraModel({ name, bytes }: NamedBytes): Model {
  const { idColumn } = readSpectra(bytes);
  const awaited =
    EMITTERS_BY_ID_COLUMN[Object.hasOwn(EMITTERS_BY_ID_COLUMN, idColumn) ? idColumn : 'norad_id'];
  return {
    changes({ emitters }) {
      const group = emitters.find(({ kind }) => kind === awaited.kind);
      // The satellites of a design have no catalogue numbers.
      const isDesign = group?.kind === 'satellites' && group.constellation.kind === 'shells';
      const owners = group && !isDesign ? group : awaited;
      return withGroup(emitters, { ...owners, spectrum: { kind: 'file', file: name } });
    },
    note: `Its spectra go by ${idColumn}. They need the file of those emitters.`,
  };
}

function antennaModel({ name, bytes }: NamedBytes, kind: 'itrf' | 'enu'): Model {
  const table = readAntennaTable(bytes);
  checkAntennaFrame(table, kind);
  const known = TELESCOPES.find((one) => name.toLowerCase().startsWith(one.name.toLowerCase()));
  const diameterM = table.diameterM ?? known?.diameterM;
  const toSet = [kind === 'enu' && 'the observatory', !diameterM && 'the dish', 'the band'];
  return {
    changes({ array, dish }) {
      // A scenario that has a table already may be waiting for this one, under another name.
      if (array.kind === kind && array.file.sha256 === null) {
        return { array: { ...array, file: name } };
      }
      const site = 'site' in array ? array.site : { preset: 'meerkat' };
      return {
        array: { kind, file: name, name: known?.name, ...(kind === 'enu' && { site }) },
        dish: { ...dish, diameterM: diameterM ?? dish.diameterM },
      };
    },
    note: `Check ${toSet.filter(Boolean).join(', ')}.`,
  };
}

const MODELS: Record<ModelKind, (file: NamedBytes) => Model> = {
  skymodel: skyModel,
  rfimodel: spectraModel,
  ole: (file) => emitterModel(file, 'circularFile'),
  loc: (file) => emitterModel(file, 'groundFile'),
  itrf: (file) => antennaModel(file, 'itrf'),
  enu: (file) => antennaModel(file, 'enu'),
};

export function importModel(file: NamedBytes): Imported {
  const kind = modelKindOf(file.name, sniffText(file.bytes)) ?? 'itrf';
  const model = within(file.name, () => MODELS[kind](file));
  const joined = (values: VisibilityValues): object => ({
    ...values,
    ...model.changes(values),
    study: 'visibility',
    title: '',
  });
  return {
    scenarios: [joined(checkValue(visibilityFields, definition.examples[0].values))],
    files: [file],
    notes: [model.note, 'All other inputs are those of the first example.'],
    notesOfAdding: [model.note],
    addTo: (open) =>
      open.study === 'visibility' ? joined(open as Scenario & VisibilityValues) : null,
  };
}
