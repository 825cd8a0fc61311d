import { cameraField } from '../blocks/camera.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import { designField, includeUnlitField, lowestElevationField } from '../blocks/sky-fleet.ts';
import { visitsField } from '../blocks/visits.ts';
import { group, quantity, type ValueOf } from '../schema/fields.ts';

export const streaksFields = group({
  label: 'Streaks in a survey',
  help: 'Every streak in a list of visits.',
  fields: {
    visits: visitsField,
    constellation: constellationField,
    site: siteField,
    camera: cameraField,
    slackS: quantity({
      label: 'Slack for avoidance',
      help: 'How long a visit may wait for satellites to pass. 0 leaves avoidance out.',
      unit: 's',
      min: 0,
      max: 3600,
      default: 30,
    }),
    minElevationDeg: lowestElevationField(20),
    includeUnlit: includeUnlitField(false),
    design: designField,
  },
});

export type StreaksValues = ValueOf<typeof streaksFields>;
