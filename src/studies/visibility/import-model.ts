// One of tab-sim's model files, opened by itself. It joins the open scenario, or the first example.
import { readAntennaTable } from '../../formats/interferometry/antenna-table.ts';
import {
  readCircularOrbits,
  readGroundSites,
  readSkyModel,
  readSpectra,
} from '../../formats/interferometry/model-tables.ts';
import { wrap360 } from '../../physics/angles.ts';
import { InputError, within } from '../../physics/errors.ts';
import { checkValue } from '../schema/check.ts';
import type { Imported, Loose, NamedBytes, Scenario } from '../study.ts';
import definition from './definition.ts';
import type { EmittersValues } from './emitter-fields.ts';
import { visibilityFields, type VisibilityValues } from './fields.ts';

interface Model {
  changes(values: VisibilityValues): Loose<VisibilityValues>;
  /** For when it joins the example. */
  note: string;
}

/** The emitters that a table of spectra is for, by the name of its column of ids. */
const KINDS_BY_ID_COLUMN: Partial<Record<string, EmittersValues['kind']>> = {
  norad_id: 'satellites',
  sat_id: 'circularFile',
  loc_id: 'groundFile',
};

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
    changes: ({ emitters }) => ({
      emitters: [...emitters.filter((group) => group.kind !== kind), { kind, file: name }],
    }),
    note: 'Its emitters have a flat spectrum until you open their .rfimodel.',
  };
}

function spectraModel({ name, bytes }: NamedBytes): Model {
  const { idColumn } = readSpectra(bytes);
  const kind = KINDS_BY_ID_COLUMN[idColumn] ?? 'satellites';
  return {
    changes({ emitters }) {
      if (!emitters.some((group) => group.kind === kind)) {
        throw new InputError(
          `${name} holds spectra by ${idColumn}. First open the emitters that they belong to.`,
        );
      }
      const spectrum = { kind: 'file', file: name } as const;
      return {
        emitters: emitters.map((group) => (group.kind === kind ? { ...group, spectrum } : group)),
      };
    },
    note: 'Spectra go by catalogue number, so they need real element sets.',
  };
}

function antennaModel({ name, bytes }: NamedBytes, kind: 'itrf' | 'enu'): Model {
  readAntennaTable(bytes);
  return {
    changes({ array }) {
      if (kind === 'itrf') return { array: { kind, file: name } };
      return {
        array: { kind, file: name, site: 'site' in array ? array.site : { preset: 'meerkat' } },
      };
    },
    note: kind === 'itrf' ? 'Set the dish.' : 'Set the observatory and the dish.',
  };
}

function modelOf(file: NamedBytes): Model {
  const ending = /\.(\w+?)(\.txt)?$/.exec(file.name.toLowerCase())?.[1];
  if (ending === 'skymodel') return skyModel(file);
  if (ending === 'rfimodel') return spectraModel(file);
  if (ending === 'ole') return emitterModel(file, 'circularFile');
  if (ending === 'loc') return emitterModel(file, 'groundFile');
  return antennaModel(file, ending === 'enu' ? 'enu' : 'itrf');
}

export function importModel(file: NamedBytes): Imported {
  const model = within(file.name, () => modelOf(file));
  const joined = (values: VisibilityValues): object => ({
    ...values,
    ...model.changes(values),
    study: 'visibility',
    title: file.name,
  });
  return {
    // The example may have no place for the file, which matters only if no scenario is open.
    get scenarios() {
      return [joined(checkValue(visibilityFields, definition.examples[0].values))];
    },
    files: [file],
    notes: [model.note, 'All other inputs are those of the first example.'],
    addTo: (open) =>
      open.study === 'visibility' ? joined(open as Scenario & VisibilityValues) : null,
  };
}
