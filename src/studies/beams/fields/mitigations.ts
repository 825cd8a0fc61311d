import { checkAvoidance } from '../../../physics/beams/avoidance.ts';
import { InputError } from '../../../physics/errors.ts';
import { number } from '../../schema/number.ts';
import { choice, group, integers, quantity, type ValueOf } from '../../schema/fields.ts';
import { channelCountField, inUseField, perField, zoneFields } from './shared.ts';

const cone = { unit: '°', min: 0, max: 90, whenEmpty: 'no such cone' };

export const mitigationsField = group({
  label: 'Mitigations',
  help: 'What the operator can do for the observatory.',
  fields: {
    quietZone: group({
      label: 'Quiet zone',
      help: 'The cells about the station are not served.',
      fields: { isOn: inUseField, ...zoneFields },
    }),
    guardBand: group({
      label: 'Guard band',
      help: 'The channels nearest to the protected band are not used.',
      fields: { isOn: inUseField, channels: channelCountField },
    }),
    pfdCap: group({
      label: 'Surface PFD cap',
      help: 'Power is lowered until no place on the ground gets more than the limit.',
      fields: {
        isOn: inUseField,
        limitDbwM2: number('Limit', 'Anywhere on the ground.', 'dB(W/m²)', [-250, -90, 0]),
        per: perField,
        mode: choice({
          label: 'Applies to',
          help: "One beam, or the sum of a satellite's beams in one reuse slot, which is slower to compute.",
          options: [
            ['perBeam', 'Each beam'],
            ['perSatellite', 'Each satellite'],
          ],
          default: 'perBeam',
          advanced: true,
        }),
      },
    }),
    avoidance: group({
      label: 'Boresight avoidance',
      help: 'Satellites near the pointing of the telescope hand their cells to others.',
      check(angles) {
        checkAvoidance(angles);
        if (angles.theta1Deg === null && angles.theta2Deg === null) {
          throw new InputError('Give θ1, θ2 or both.');
        }
      },
      fields: {
        isOn: inUseField,
        theta1Deg: quantity({
          ...cone,
          label: 'Silent within, θ1',
          help: 'Within this of the pointing, a satellite serves no cell.',
          default: 1,
        }),
        theta2Deg: quantity({
          ...cone,
          label: 'Restricted within, θ2',
          help: 'Within this of the pointing, it serves no protected cell.',
          default: 3,
        }),
        radiusKm: { ...zoneFields.radiusKm, label: 'Protected radius', advanced: true },
        rings: zoneFields.rings,
        cells: integers({
          label: 'Or protected cells',
          help: 'Their numbers, as the cell map shows them. They replace the radius and the rings.',
          advanced: true,
        }),
      },
    }),
    quietSlot: group({
      label: 'Quietest slot at the station',
      help: "With frequency reuse, the station's cell gets the slot that leaks least.",
      fields: { isOn: inUseField },
    }),
  },
});

export type Mitigations = ValueOf<typeof mitigationsField>;
export type Mitigation = keyof Mitigations;

export const MITIGATIONS = Object.keys(mitigationsField.fields) as Mitigation[];
