-- What downstream programs read. Later releases may add columns and views, but change none.

CREATE OR REPLACE VIEW mip_runs AS
SELECT t.run_id, t.project, r.changed_at AS calculated_at, r.program_version, t.axes, t.tolerance,
  t.mass, t.volume, t.cg_x, t.cg_y, t.cg_z,
  t.ixx, t.iyy, t.izz, t.ixy, t.ixz, t.iyz, t.relative_error,
  t.sigma_mass, t.sigma_cg_x, t.sigma_cg_y, t.sigma_cg_z,
  t.percent_mac, t.mac_leading_edge, t.mac_length, t.finding_count
FROM run_result t JOIN run r ON r.id = t.run_id;

CREATE OR REPLACE VIEW mip_latest_runs AS
SELECT project, MAX(run_id) AS run_id FROM run_result GROUP BY project;

CREATE OR REPLACE VIEW mip_passports AS
SELECT run_id, name, content FROM passport_entry;

CREATE OR REPLACE VIEW mip_aggregates AS
SELECT a.run_id, a.seq + 1 AS aggregate_no, a.name AS aggregate_name,
  a.mass, a.volume, a.cg_x, a.cg_y, a.cg_z,
  a.ixx, a.iyy, a.izz, a.ixy, a.ixz, a.iyz, a.relative_error,
  a.sigma_mass, a.sigma_cg_x, a.sigma_cg_y, a.sigma_cg_z
FROM aggregate a;

CREATE OR REPLACE VIEW mip_compartments AS
SELECT c.run_id, a.seq + 1 AS aggregate_no, a.name AS aggregate_name, c.compartment_no,
  c.axis_from, c.axis_to,
  c.mass, c.volume, c.cg_x, c.cg_y, c.cg_z,
  c.ixx, c.iyy, c.izz, c.ixy, c.ixz, c.iyz, c.relative_error,
  c.origin_x, c.origin_y, c.origin_z, c.x_axis_x, c.x_axis_y, c.x_axis_z,
  c.y_axis_x, c.y_axis_y, c.y_axis_z, c.z_axis_x, c.z_axis_y, c.z_axis_z,
  c.local_cg_x, c.local_cg_y, c.local_cg_z,
  c.local_ixx, c.local_iyy, c.local_izz, c.local_ixy, c.local_ixz, c.local_iyz
FROM compartment c JOIN aggregate a ON a.run_id = c.run_id AND a.seq = c.aggregate_seq;

CREATE OR REPLACE VIEW mip_cases AS
SELECT c.run_id, c.seq + 1 AS case_no, c.name AS case_name, c.pitch,
  c.mass, c.volume, c.cg_x, c.cg_y, c.cg_z,
  c.ixx, c.iyy, c.izz, c.ixy, c.ixz, c.iyz, c.relative_error,
  c.percent_mac, c.within_limits, c.margin, c.lateral_offset
FROM loading_case c;

CREATE OR REPLACE VIEW mip_case_loads AS
SELECT l.run_id, c.seq + 1 AS case_no, c.name AS case_name, l.name AS load_name, l.on_board,
  l.mass, l.volume, l.cg_x, l.cg_y, l.cg_z,
  l.ixx, l.iyy, l.izz, l.ixy, l.ixz, l.iyz, l.relative_error
FROM case_load l JOIN loading_case c ON c.run_id = l.run_id AND c.seq = l.case_seq;

CREATE OR REPLACE VIEW mip_parts AS
SELECT c.run_id, c.parent_seq AS parent_item, c.item_seq AS item, c.name, c.quantity,
  i.part_number, i.material, i.maturity, i.weight_group, i.correction,
  i.mass AS piece_mass, c.quantity * i.mass AS mass
FROM tree_child c JOIN tree_item i ON i.run_id = c.run_id AND i.seq = c.item_seq;

CREATE OR REPLACE VIEW mip_breakdowns AS
SELECT r.run_id, b.kind, r.name, r.growth,
  r.mass, r.volume, r.cg_x, r.cg_y, r.cg_z,
  r.ixx, r.iyy, r.izz, r.ixy, r.ixz, r.iyz, r.relative_error
FROM breakdown_row r JOIN breakdown b ON b.run_id = r.run_id AND b.seq = r.breakdown_seq;

CREATE OR REPLACE VIEW mip_findings AS
SELECT run_id, severity, code, tree_path, message FROM finding;
