-- Everything is in kg, m and kg m2, in the project's axes. Inertia is about the centre of mass, with
-- the products as positive integrals. Placeholders stand for the types of each vendor: see Vendor.
--
-- A row of results is known by its run and its seq, which counts that run's rows in the table from
-- 0. Text columns allow null because Oracle stores the empty string so. H2 and Oracle store -0 as 0,
-- so negative_zeros names the columns of a row that held one.

CREATE TABLE run_counter (last_id ${long} NOT NULL);
INSERT INTO run_counter (last_id) VALUES (0);

CREATE TABLE run (
  id ${long} PRIMARY KEY,
  project ${text},
  state ${word} NOT NULL,
  progress ${double} NOT NULL,
  message ${text},
  created_at TIMESTAMP WITH TIME ZONE NOT NULL,
  changed_at TIMESTAMP WITH TIME ZONE NOT NULL,
  program_version ${text},
  file_name ${text},
  submitted_by ${text},
  attempts ${int} NOT NULL,
  CONSTRAINT run_state_known
    CHECK (state IN ('QUEUED', 'RUNNING', 'DONE', 'REFUSED', 'FAILED', 'CANCELLED'))
);
CREATE INDEX run_by_state ON run (state, id);

-- The whole of each text that a column of results holds only in part.
CREATE TABLE long_text (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  abridged ${text}, content ${long_text},
  PRIMARY KEY (run_id, seq)
);

-- What a queued run was asked to do.
CREATE TABLE run_option (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, content ${long_text},
  PRIMARY KEY (run_id, seq)
);

-- Why a run was refused.
CREATE TABLE run_fault (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  code ${text}, place ${long_text}, cause ${long_text}, remedy ${long_text},
  PRIMARY KEY (run_id, seq)
);

-- One row per finished run: its conventions and the empty aircraft.
CREATE TABLE run_result (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  project ${text}, tree_name ${text}, axes ${text}, products ${text},
  length_unit ${text}, length_unit_m ${double} NOT NULL, mass_unit ${text}, mass_unit_kg ${double} NOT NULL,
  tolerance ${double} NOT NULL, percent_mac ${double}, finding_count ${int} NOT NULL,
  nodes_read ${long} NOT NULL, nodes_dropped ${long} NOT NULL, nodes_kept ${long} NOT NULL,
  cross_references ${long} NOT NULL, empty_nodes ${long} NOT NULL,
  mac_leading_edge ${double}, mac_length ${double}, limit_kind ${text},
  forward_limit ${double}, aft_limit ${double}, lateral_limit ${double},
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  sigma_mass ${double}, sigma_cg_x ${double}, sigma_cg_y ${double}, sigma_cg_z ${double},
  sigma_ixx ${double}, sigma_iyy ${double}, sigma_izz ${double},
  sigma_ixy ${double}, sigma_ixz ${double}, sigma_iyz ${double},
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE passport_entry (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, content ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE input_file (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, byte_count ${long} NOT NULL, sha256 ${text},
  PRIMARY KEY (run_id, seq)
);

-- One piece of a part or an assembly, in its own frame. The root has the highest seq.
-- The tree tables have no foreign keys, which would cost an index and a look-up for every part.
CREATE TABLE tree_item (
  run_id ${long} NOT NULL, seq ${int} NOT NULL,
  part_number ${text}, material ${text}, maturity ${text}, weight_group ${text},
  correction ${double} NOT NULL, growth ${double} NOT NULL, target_mass ${double},
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  sigma_mass ${double}, sigma_cg_x ${double}, sigma_cg_y ${double}, sigma_cg_z ${double},
  sigma_ixx ${double}, sigma_iyy ${double}, sigma_izz ${double},
  sigma_ixy ${double}, sigma_ixz ${double}, sigma_iyz ${double},
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

-- An item placed in another.
CREATE TABLE tree_child (
  run_id ${long} NOT NULL, seq ${int} NOT NULL,
  parent_seq ${int} NOT NULL, item_seq ${int} NOT NULL, name ${text}, quantity ${double} NOT NULL,
  origin_x ${double} NOT NULL, origin_y ${double} NOT NULL, origin_z ${double} NOT NULL,
  x_axis_x ${double} NOT NULL, x_axis_y ${double} NOT NULL, x_axis_z ${double} NOT NULL,
  y_axis_x ${double} NOT NULL, y_axis_y ${double} NOT NULL, y_axis_z ${double} NOT NULL,
  z_axis_x ${double} NOT NULL, z_axis_y ${double} NOT NULL, z_axis_z ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE tree_shape (
  run_id ${long} NOT NULL, seq ${int} NOT NULL,
  item_seq ${int} NOT NULL, content_key ${text},
  origin_x ${double} NOT NULL, origin_y ${double} NOT NULL, origin_z ${double} NOT NULL,
  x_axis_x ${double} NOT NULL, x_axis_y ${double} NOT NULL, x_axis_z ${double} NOT NULL,
  y_axis_x ${double} NOT NULL, y_axis_y ${double} NOT NULL, y_axis_z ${double} NOT NULL,
  z_axis_x ${double} NOT NULL, z_axis_y ${double} NOT NULL, z_axis_z ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE aggregate (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text},
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  sigma_mass ${double}, sigma_cg_x ${double}, sigma_cg_y ${double}, sigma_cg_z ${double},
  sigma_ixx ${double}, sigma_iyy ${double}, sigma_izz ${double},
  sigma_ixy ${double}, sigma_ixz ${double}, sigma_iyz ${double},
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE axis_point (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  aggregate_seq ${int} NOT NULL,
  point_x ${double} NOT NULL, point_y ${double} NOT NULL, point_z ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE compartment (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  aggregate_seq ${int} NOT NULL, compartment_no ${int} NOT NULL,
  axis_from ${double} NOT NULL, axis_to ${double} NOT NULL,
  cut_normal_x ${double}, cut_normal_y ${double}, cut_normal_z ${double},
  origin_x ${double} NOT NULL, origin_y ${double} NOT NULL, origin_z ${double} NOT NULL,
  x_axis_x ${double} NOT NULL, x_axis_y ${double} NOT NULL, x_axis_z ${double} NOT NULL,
  y_axis_x ${double} NOT NULL, y_axis_y ${double} NOT NULL, y_axis_z ${double} NOT NULL,
  z_axis_x ${double} NOT NULL, z_axis_y ${double} NOT NULL, z_axis_z ${double} NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  sigma_mass ${double}, sigma_cg_x ${double}, sigma_cg_y ${double}, sigma_cg_z ${double},
  sigma_ixx ${double}, sigma_iyy ${double}, sigma_izz ${double},
  sigma_ixy ${double}, sigma_ixz ${double}, sigma_iyz ${double},
  local_cg_x ${double} NOT NULL, local_cg_y ${double} NOT NULL, local_cg_z ${double} NOT NULL,
  local_ixx ${double} NOT NULL, local_iyy ${double} NOT NULL, local_izz ${double} NOT NULL,
  local_ixy ${double} NOT NULL, local_ixz ${double} NOT NULL, local_iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE envelope_corner (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  mass ${double} NOT NULL, percent_mac ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE centering_load (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, liquid SMALLINT NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE load_fill (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  load_seq ${int} NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE loading_case (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, pitch ${double} NOT NULL, lateral_offset ${double} NOT NULL,
  percent_mac ${double}, within_limits SMALLINT, margin ${double},
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  sigma_mass ${double}, sigma_cg_x ${double}, sigma_cg_y ${double}, sigma_cg_z ${double},
  sigma_ixx ${double}, sigma_iyy ${double}, sigma_izz ${double},
  sigma_ixy ${double}, sigma_ixz ${double}, sigma_iyz ${double},
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE case_load (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  case_seq ${int} NOT NULL, name ${text}, on_board ${double} NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE case_load_piece (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  case_load_seq ${int} NOT NULL, aggregate_name ${text}, compartment_no ${int} NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE case_remedy (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  case_seq ${int} NOT NULL, kind ${text}, name ${text}, amount ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE loading_diagram (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text},
  PRIMARY KEY (run_id, seq)
);

-- A loop of a loading diagram, or a fuel burn where diagram_seq is null.
CREATE TABLE cg_trace (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  diagram_seq ${int}, name ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE cg_trace_point (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  trace_seq ${int} NOT NULL, label ${text}, mass ${double} NOT NULL,
  percent_mac ${double} NOT NULL, margin ${double}, within_limits SMALLINT NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE weighing (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${text}, case_name ${text}, measured_mass ${double} NOT NULL, calculated_mass ${double} NOT NULL,
  measured_cg_x ${double} NOT NULL, measured_cg_y ${double} NOT NULL, measured_cg_z ${double} NOT NULL,
  calculated_cg_x ${double} NOT NULL, calculated_cg_y ${double} NOT NULL, calculated_cg_z ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE weighing_scale (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  weighing_seq ${int} NOT NULL, name ${text}, reading ${double} NOT NULL, tare ${double} NOT NULL,
  point_x ${double} NOT NULL, point_y ${double} NOT NULL, point_z ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE breakdown (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  kind ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE breakdown_row (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  breakdown_seq ${int} NOT NULL, name ${text}, growth ${double} NOT NULL,
  mass ${double} NOT NULL, volume ${double} NOT NULL, relative_error ${double} NOT NULL,
  cg_x ${double} NOT NULL, cg_y ${double} NOT NULL, cg_z ${double} NOT NULL,
  ixx ${double} NOT NULL, iyy ${double} NOT NULL, izz ${double} NOT NULL,
  ixy ${double} NOT NULL, ixz ${double} NOT NULL, iyz ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE contributor (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  quantity ${text}, tree_path ${text}, variance_share ${double} NOT NULL,
  negative_zeros ${text},
  PRIMARY KEY (run_id, seq)
);

CREATE TABLE finding (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  severity ${text}, code ${text}, tree_path ${text}, message ${text},
  PRIMARY KEY (run_id, seq)
);

-- Uploads and other files of a run, in pieces.
CREATE TABLE run_file_chunk (
  run_id ${long} NOT NULL REFERENCES run (id), seq ${int} NOT NULL,
  name ${word} NOT NULL,
  content ${bytes},
  PRIMARY KEY (run_id, name, seq)
);

-- Little-endian 32-bit floats and integers, shared by all runs that hold the same body.
CREATE TABLE display_mesh (
  content_key ${word} PRIMARY KEY,
  positions ${bytes},
  triangles ${bytes}
);

CREATE TABLE run_mesh (
  content_key ${word} NOT NULL,
  run_id ${long} NOT NULL,
  PRIMARY KEY (content_key, run_id)
);

CREATE TABLE user_account (
  name ${word} PRIMARY KEY,
  password_hash ${text} NOT NULL,
  user_role ${word} NOT NULL
);

CREATE TABLE api_token (
  token_hash ${word} PRIMARY KEY,
  user_name ${word} NOT NULL REFERENCES user_account (name) ON DELETE CASCADE,
  label ${text},
  created_at TIMESTAMP WITH TIME ZONE NOT NULL
);
