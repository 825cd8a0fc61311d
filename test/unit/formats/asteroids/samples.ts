// Made-up files in each layout.
export const KEP_TABLE = `obj_id,a,e,inc,Omega,argPeri,meanAnomaly,epoch,H,g,sed_filename
first,2.5,0.125,5.25,80.375,70.5,60.25,61000,15.5,0.25,S.dat
second,3.125,0.25,15.5,180.75,270.125,300.5,61000,17.25,0.15,C.dat
`;

export const DES = `!!OID FORMAT q e i node argperi t_p H t_0 INDEX N_PAR MOID COMPCODE
A1 COM 1.25 0.375 9.5 252.125 185.5 60900.25 18.5 61000 1 6 -1 TEST
A2 COM 0.75 1.5 120.5 12.125 85.5 61100.75 21.5 61000 1 6 -1 TEST
`;

/** Puts each text at its column, counted from 1. */
function fixedLine(cells) {
  return Object.entries(cells).reduce(
    (line, [column, text]) => line.padEnd(Number(column) - 1) + text,
    '',
  );
}

export const MPCORB_LINE = fixedLine({
  1: 'K26A01B',
  9: '16.25',
  15: ' 0.15',
  21: 'K25BL',
  27: '120.12345',
  38: ' 30.54321',
  49: '200.11111',
  60: '  7.22222',
  71: '0.1234567',
  81: ' 0.24000000',
  93: '  2.5641234',
  167: '         2026 AB1',
});

export const COMET_LINE = fixedLine({
  5: 'CK26Z010',
  15: '2026 06 12.2500',
  31: ' 1.234567',
  42: '0.998765',
  52: ' 12.3456',
  62: '123.4567',
  72: '101.2345',
  82: '20260101',
  92: ' 9.5',
  97: ' 4.0',
  103: 'C/2026 Z1 (Example)',
});

export const OBSERVATORIES = `<pre>
Code  Long.   cos      sin    Name
Z99 350.123450.612345+0.788123Example Hill
C99                           Example Satellite
</pre>
`;

export const CURVE = '# nm, throughput\n400 0\n450.5 0.5\n500 0.75\n600 0\n';

export const CORNERS = 'detector,x,y\n0,0.01,0.01\n0,-0.01,-0.01\n0,0.01,-0.01\n0,-0.01,0.01\n';

export const COEFFICIENTS = `obj_id t_start t_end ra_0 ra_1 dec_0 dec_1 geo_dist_0 vmag_0 elongation_0
one 61000 61002 -1 0.5 60 0 2 20 100
one 61004 61006 2 0.5 60 0 2 20 100
`;
