import { type Frame, readFrame } from '../../formats/fits/frame.ts';
import { outerRadiusDeg } from '../../physics/survey/field.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import type { CameraValues } from '../blocks/camera.ts';
import type { SiteValues } from '../blocks/site.ts';
import type { Scenario } from '../study.ts';
import type { FrameValues } from './fields.ts';

export interface HeaderValues {
  exposure: FrameValues['exposure'];
  camera?: Partial<CameraValues>;
  site?: Partial<SiteValues>;
}

/** To a few milliarcseconds, so that the form stays readable. */
function tidy(angleDeg: number): number {
  return Number(angleDeg.toFixed(6));
}

function cameraOf({ size, positionAngleDeg }: Frame, notes: string[]): HeaderValues['camera'] {
  if (!size) return void notes.push('The header does not give the size of the field: set it.');
  const [widthDeg, heightDeg] = [tidy(size.widthDeg), tidy(size.heightDeg)];
  if (positionAngleDeg !== null) {
    return {
      name: '',
      shape: 'rectangle',
      widthDeg,
      heightDeg,
      positionAngleDeg: tidy(positionAngleDeg),
    };
  }
  notes.push('The orientation is unknown, so the field is the circle around the image.');
  const radiusDeg = outerRadiusDeg({ kind: 'rectangle', widthDeg, heightDeg });
  return { name: '', shape: 'circle', widthDeg: tidy(2 * radiusDeg), heightDeg: null };
}

/** Those fields of the study that an image's header gives. */
export function valuesOfHeader(bytes: Uint8Array): { values: HeaderValues; notes: string[] } {
  const frame = readFrame(bytes);
  const { site, notes } = frame;
  const values: HeaderValues = {
    exposure: {
      timeUtc: formatUtc(frame.startUnixS, 3),
      timeMarks: 'start',
      durationS: frame.durationS,
      raDeg: tidy(frame.raDeg) % 360,
      decDeg: tidy(frame.decDeg),
    },
  };
  const camera = cameraOf(frame, notes);
  if (camera) values.camera = camera;
  if (site) {
    const [latitudeDeg, longitudeDeg] = [tidy(site.latitudeDeg), tidy(site.longitudeDeg)];
    values.site = { name: '', latitudeDeg, longitudeDeg, heightM: Math.round(site.heightM) };
  } else {
    notes.push('The header does not give the observatory: set it.');
  }
  return { values, notes };
}

/** An open scenario of this study, with what a header gives put in. Null for another study. */
export function withHeaderValues(open: Scenario, values: HeaderValues): unknown {
  if (open.study !== 'frame') return null;
  const { camera } = open as Scenario & FrameValues;
  return { ...open, ...values, title: '', camera: { ...camera, ...values.camera } };
}
