telescope:
  name: Five
  enu_path: five.enu.txt
  dish_d: 12
  latitude: -30.7
  longitude: 21.4
  elevation: 1000

observation:
  ra: 27.0
  dec: -30.0
  start_time_lha: -10
  int_time: 2.0
  n_time: 10
  n_int: 16
  start_freq: 1.22e9
  chan_width: 209e3
  n_freq: 2
  SEFD: 420
  auto_corrs: True
  colour: blue

ast_sources:
  point:
    random:
      n_src: 3
      min_I: 10sigma
  gauss:
    path: field.skymodel
  pow_spec:
    random:
      P0: 1

rfi_sources:
  satellite:
    sat_ids: [1]
    circ_path: orbits.ole
    spec_model: orbits.rfimodel
  stationary:
    loc_ids: [7]
    geo_path: masts.loc
    spec_model: masts.rfimodel
    power_scale: 1e-2

gains:
  G0_std: 0.5
  Gt_corr_amp: 2

dask:
  max_chunk_MB: 100
