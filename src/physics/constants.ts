export const SPEED_OF_LIGHT_M_S = 299_792_458;
export const BOLTZMANN_J_K = 1.380649e-23;
export const VACUUM_IMPEDANCE_OHM = 376.730313668;
export const JANSKY_W_M2_HZ = 1e-26;
export const DIPOLE_GAIN_DBI = 2.15;

export const AU_KM = 149_597_870.7;
export const DAY_S = 86_400;

/** WGS-84, on which sites are given. */
export const EARTH_RADIUS_KM = 6378.137;
export const EARTH_FLATTENING = 1 / 298.257223563;
export const EARTH_RATE_RAD_S = 7.292115855e-5;

/** WGS-72, which SGP4 and its element sets assume. */
export const SGP4_EARTH_RADIUS_KM = 6378.135;
export const SGP4_MU_KM3_S2 = 398_600.8;
