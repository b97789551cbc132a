package org.massinertia.model.finding;

import java.util.Locale;

/**
 * The catalogue of all findings, refusals and HTTP problems, in alphabetical order. Programs tell
 * them apart by {@link #id()}, so a constant is never renamed.
 */
public enum Code {
  ALIAS_LOOP("A YAML alias stands inside the very thing that it names. Remove the alias."),
  ALLOWABLE_UNMATCHED(
      "A group has an allowable mass, but nothing is booked to it. Check its spelling."),
  ALREADY_A_PROJECT(
      "`mip init` was given a project file. Give it a model, a tree export or a table."),
  AMBIGUOUS_AXIS(
      "The file holds several stiffness axes that could be meant. Name one with `select`."),
  AMBIGUOUS_COLUMN(
      "A column may count the pieces or only number the rows. Say which under `table: {columns: ...}`."),
  AMBIGUOUS_NUMBER(
      "A comma or point may be a decimal mark or a thousands separator. Write the number without a thousands separator."),
  AMBIGUOUS_PARENT(
      "A table lists an assembly twice, so it is unclear which rows belong to which. Give each its own id, or add a Level column."),
  AMBIGUOUS_ROWS(
      "Rows of a table may be more items, another case or results. Say which with `rows` or `roles` under `table`."),
  ASSEMBLY_DIFFERS(
      "What CATIA measured for an assembly is not the sum of its exported parts. The parts count; look for deactivated, unloaded or flexible components."),
  ASSEMBLY_FILE(
      "A row has both rows in it and a geometry file. The rows count and the file is not read; remove one if that is wrong."),
  ASSEMBLY_UNCHECKED(
      "CATIA's figures for an assembly could not be checked, since some of its parts have no measures. Export with measures to have the check."),
  ASSIGNMENT_UNMATCHED(
      "An assignment matches no part, and so does nothing. Check its spelling against `mip tree`."),
  AXIS_MISSES(
      "A stiffness axis passes far from its aggregate, or is far longer or shorter. Give it in the aggregate's own frame and the project's unit."),
  AXIS_TURNS_BACK(
      "A stiffness axis returns behind its own cuts, so material goes to an earlier compartment. Check the order of its points, or split the aggregate."),
  BACKUP_TOO_NEW("A newer release of MIP wrote the backup. Restore it with that release."),
  BAD_AXIS(
      "The points, compartments or stations do not make a stiffness axis. Correct them as the message says."),
  BAD_BASELINE_NAME(
      "The name of a baseline is empty, too long or not on one line. Give one such as PDR."),
  BAD_CARD("A card of a Nastran deck is malformed, or contradicts another. Correct the card."),
  BAD_DECK_OPTION(
      "The Nastran deck cannot be written in those units, from that element number or without those groups. Follow the message."),
  BAD_DEPTH("`--depth` is negative. Give 0 for the root alone, or more."),
  BAD_EFFECTIVITY(
      "An effectivity cell, or the passport's series, is not made of whole numbers and ranges. Write it like 1-5, 9, 12+."),
  BAD_ENVELOPE(
      "The corners of a centre-of-gravity envelope do not make a simple polygon. List three or more, in their order around it."),
  BAD_FILE_NAME(
      "The server's file system cannot hold the name of an uploaded file. Rename the file."),
  BAD_GRIDS(
      "The `grids` of an aggregate cannot be taken from the deck, or one number stands for two places. Correct `file` or `ids`."),
  BAD_INERTIA(
      "An inertia matrix in a tree export is not symmetric, or is far too small for its body. Export the tree again."),
  BAD_KEYSTORE(
      "The key store for HTTPS cannot be opened or holds no private key. Check the file and its password."),
  BAD_LEVEL(
      "A table's Level is not a whole number, or skips a level. List each assembly before its parts."),
  BAD_LIMIT("`--limit` is not above zero. Give 1 or more."),
  BAD_NOTE("The note on a revision is too long, or is not plain text. Shorten it."),
  BAD_PLACEMENT(
      "A placement in a table or tree export is incomplete or is no rigid turn. Give perpendicular axes of length 1."),
  BAD_PROJECT(
      "The web application cannot make this change to the project file. Change the file as text."),
  BAD_REFERENCE(
      "An instance in a tree export refers to something that is no product. Export the tree again."),
  BAD_REQUEST(
      "A field or parameter of an HTTP request is missing or malformed. Correct it as the detail says."),
  BAD_ROWS("A row or a range of rows under `table` cannot be read. Write 7, 5-40 or 5-."),
  BAD_SHARES("A trial loading does not have one share for each load. Give one for each."),
  BAD_SWEEP(
      "`--vary` is not a parameter with its values. Write chord=600:900 or chord=600,750,900."),
  BAD_TOLERANCE(
      "The tolerance is not a relative error that can be aimed at. Give a number from 1e-13 to 0.1."),
  BAD_USER_NAME(
      "A user's name is empty, too long, or holds a sign that is not allowed. Use letters, digits and . _ @ -"),
  BAD_VALUE("A yes-or-no mark in a tree export is neither true nor false. Export the tree again."),
  BAD_VIEW("`--view` is not two angles. Write them in degrees, as in 30,20."),
  BAD_WEIGHING("The readings of a weighing, less their tares, add up to no mass. Check both."),
  BAD_WORKBOOK(
      "The workbook is damaged, has a password or is of an unknown kind. Save it again as XLSX or CSV."),
  BAD_YAML(
      "The project file is not valid YAML. Check the indentation, brackets and quotation marks at the line given."),
  BAD_ZIP(
      "The uploaded zip is damaged or encrypted, or holds one name twice. Make it again, without a password."),
  BASELINE_EXISTS("The project has a baseline of this name already. Choose another name."),
  BASELINE_FROZEN(
      "The run is a baseline, which can be neither renamed, changed nor deleted. Store a new run."),
  BINARY_3DXML(
      "The 3DXML holds geometry in CATIA's closed binary form. Export STEP, or 3DXML with XML tessellation."),
  BOOKED_TWICE(
      "Two classes book a part to different groups, so it is left unassigned. Give it a group, or narrow a class."),
  BURIED_SHELL(
      "A shell of a mesh lies inside another and weighs on top of it. If it is meant as a void, reverse its normals."),
  BURN_OUTSIDE_LIMITS(
      "The centre of gravity leaves the limits while fuel is burnt. Change the loading or the order of the tanks."),
  BUSY("The server is answering another query. Try again in a moment."),
  CANNOT_LISTEN(
      "The server cannot use the address or port, often because another program has it. Choose another `--port` or `--host`."),
  CENTRE_FROM_GEOMETRY(
      "Rows with a geometry file take their centre and inertia from it, not from the table. Use the Origin columns to move geometry."),
  CENTRE_MISMATCH(
      "A table's total states another centre than its items have. The items count; look for a mistyped arm."),
  CENTRE_NOT_USED(
      "A node has geometry or parts, so the centre, inertia or line stated for it is not used. Remove it, or state it on an item without geometry."),
  CHANGED_FILE("A file changed while the run was reading it. Run again."),
  CODE_PAGE(
      "A text file is not Unicode, and its encoding was judged from its letters. If names look wrong, save it as UTF-8."),
  CONFLICTING_CELLS(
      "A table has columns that contradict each other, such as two kinds of placement. Keep one kind."),
  CONFLICTING_KEYS(
      "Two keys of a node cannot stand together, or a key does not suit the node's file. Remove one."),
  CONFLICTING_UNITS(
      "A column's cells show another unit than its heading or the project file, which was taken. Make them agree."),
  CONTRADICTION(
      "The structure says two things that cannot both hold, such as two materials for one body. Mend the export, or your own classes."),
  CORRECTION_NOT_POSITIVE(
      "The weighed parts of a node already reach its known mass, so nothing is left for the rest. Check those masses."),
  COUNT_IN_NAME(
      "A row's name suggests several pieces. It was counted as often as the name says, or else once. Add a Quantity column."),
  CUT_FAILED(
      "The pieces of a body cut into compartments do not add up to the whole. Move the station a little, or export the part again."),
  DAMAGED_BACKUP(
      "The file is no backup of MIP, or is damaged. Nothing was restored; use another copy."),
  DAMAGED_TEXT(
      "A letter of a name is not in the encoding of the rest of the table, and was lost. Type it again."),
  DATABASE_FAILED(
      "The server's database does not answer. See the server's log, and try again when it is back."),
  DATABASE_NOT_EMPTY(
      "A restore overwrites nothing, and the database has runs or users. Restore into an empty one."),
  DATABASE_NOT_OURS(
      "The database has tables that are not MIP's, and was left untouched. Give MIP an empty schema of its own."),
  DATABASE_RIGHTS(
      "The database user lacks a right that MIP needs to set up its tables. Have it granted, and start again."),
  DATABASE_TOO_NEW(
      "A newer release of MIP has used the database, which was left untouched. Use that release."),
  DECK_READING(
      "Something in a Nastran deck was not applied, or was taken in one of several ways. Check that the message says what you meant."),
  DECK_UNITS(
      "A Nastran deck states no units, so they are asked for, or those taken are named. Give them with `units`, or with `--unit` and `--mass-unit`."),
  DEFAULT_MATERIAL(
      "A part is weighed with the material that its CAD system gives to parts for which none was chosen. If that is wrong, assign another."),
  DIVIDED_MASS(
      "An assembly is divided among nodes, so the mass that is given for the whole is not used. Give the nodes their masses if they are known."),
  DOUBLED_FACE(
      "A face of a skin is in the mesh twice, and weighs twice. Remove the copy in a mesh editor."),
  DUPLICATE_COLUMN(
      "Two columns could have the same role, and the table does not tell which is meant. Choose under `table: {columns: ...}`."),
  DUPLICATE_KEY("A key or a load is given twice in one place of the project file. Keep one."),
  DUPLICATE_NAME("Two aggregates, loads, cases or the like have one name. Rename one."),
  EDITOR_NEEDED(
      "A reader asked for something that only an editor may do. Ask for the editor's role."),
  EMPTY_BODY("An R-function program describes no material. Check its signs and dimensions."),
  EMPTY_FILE("The file or zip holds nothing. Save or export it again."),
  EMPTY_MESH("The mesh has no faces, no area or no volume. Export the part again, as a solid."),
  EMPTY_TABLE("No row follows the table's headings. Fill it in, or choose another sheet."),
  EXCLUDED(
      "A part is left out on purpose, by `exclude`. The run is complete without it; nothing need be done."),
  EXHAUSTED(
      "The work that a request asked for ran out of memory or time on the server. Ask for less, or give the server more."),
  FILE_DENSITY(
      "A part is weighed with its file's density, not with the one that you gave. An assignment overrides the file."),
  FILE_EXISTS("The file to be written is there already, and was left as it is. Name another."),
  FILE_LOOP("A file includes itself, directly or through others. Remove one of the references."),
  FLAT_SHELL(
      "A mesh holds a sheet that encloses no volume, and so weighs nothing. If it is material, export it apart and give it a `thickness`."),
  FOREIGN_ORIGIN(
      "A page of another site called the server. Use the server's own pages, or a program with a token."),
  GEOMETRY_NOT_USED(
      "A part's geometry cannot be used, so it is weighed as a point with the mass and centre that you gave. Mend the geometry to get its inertia."),
  GEOMETRY_UNUSED(
      "A part's bodies are weighed as CATIA measured them, each whole in one compartment, since its geometry does not tell their materials apart. Export geometry with named bodies to have them cut."),
  GRID_UNITS(
      "The grids are not in metres, which a Nastran deck has by default. Write the deck in the units of their model, with `--deck-units`."),
  GRIDS_MISFIT(
      "An aggregate's grids lie far from its material, or cover one half of it. Check their unit, their frame and `ids`."),
  GROUP_NOT_IN_SCHEME(
      "A group is not in the scheme, and stands on a line of its own. Write its path, or list your own scheme."),
  IMPLAUSIBLE_CHORD(
      "The mean aerodynamic chord does not fit the aircraft, so every % MAC is in doubt. Check the unit, sign and datum of `mac`."),
  IMPLAUSIBLE_DENSITY(
      "A part has a density that no structural material has. Check the units of its density, mass and size."),
  IMPLAUSIBLE_SIZE(
      "A part or the whole model is far too large or too small. Check its unit of length."),
  IMPLAUSIBLE_SOLID(
      "A solid is more massive than any aircraft part. If it is an outer shape, give it its `mass`, or export it as surfaces and give a `thickness`."),
  IMPOSSIBLE_TENSOR(
      "A stated inertia is one that no body can have. Check its figures, and the sign convention of its products."),
  INCLUDE_CYCLE("An R-function program includes itself. Move what both files need into a third."),
  INCOMPLETE_RUN(
      "No solver deck is written from a run with parts left out or without a position. Mend or exclude them, and run again."),
  INDENTATION_IGNORED(
      "A table's rows do not add up by their indentation or outline, so it was read as flat. Name any subtotals under `table: {roles: ...}`."),
  INERTIA_NOT_READ(
      "A column has the unit of an inertia, but was left out. Give each component its own column, such as Ixx."),
  INSIDE_OUT("A solid or shell faced inwards, and has been turned. Nothing need be done."),
  LARGE_CORRECTION(
      "A node is rescaled so far to meet its known mass that the model says little about its distribution. Check the mass, densities and units."),
  LIQUID_WITHOUT_TANK(
      "A liquid load holds something that is no body to fill. Give it the tank's inside, or remove `liquid`."),
  LOAD_ON_ANY_GRID(
      "A load names no aggregate, so it goes to the nearest of all grids. Give it an `aggregate` to choose among them."),
  LOADING_OUTSIDE_LIMITS(
      "The centre of gravity leaves the limits during a sequence of loading. Change the order, or restrict it."),
  LOGIN_NEEDED("The server has users, and the request came from none. Sign in, or send a token."),
  LOOP("A product contains itself. Remove the instance that closes the loop."),
  MALFORMED_3DXML("The 3DXML is damaged or contradicts itself. Export it again, or export STEP."),
  MALFORMED_MESH("The STL or OBJ file is damaged or cut short. Export it again."),
  MALFORMED_XML("The XML is not well formed, or declares a document type. Export it again."),
  MASS_OF_ALL_PIECES(
      "A table's totals show that its masses are those of all pieces of a row, and they were taken so. If not, name the column under `table: {columns: ...}`."),
  MASS_PARAMETER(
      "A mass typed into a CATIA parameter is over 2 % from that of the model, and is not used. Assign it if it is the right one."),
  MASSLESS_MATERIAL(
      "The material of a Nastran property has no density, so it weighs nothing. If it should weigh, assign it a density."),
  MATERIAL_NOT_LISTED(
      "A part's material has no density, so your general density was used. List the material under `materials`."),
  MATERIAL_SET_ASIDE(
      "The density in a part's file is a placeholder or is impossible, so yours was used. Check that it suits the part."),
  MEASURED_DIFFERS(
      "A part's geometry differs from what CATIA measured for it. Export both from the same revision."),
  MEASURED_MASS(
      "A part keeps the mass that CATIA measured, and your density is not used for it. An assignment overrides that."),
  MEASURES_DIFFER(
      "CATIA's two ways of measuring a part disagree. Look for a hidden or secondary body, or assign the mass."),
  MESH_UNIT(
      "A mesh states no unit, and the finding names the one taken. If it is wrong, give `unit` or `--unit`."),
  METHOD_NOT_ALLOWED(
      "The address does not take this HTTP method. Use one from the answer's Allow header."),
  MIRROR_OVERLAP(
      "A node overlaps its own reflection, and what they share weighs twice. Trim it at the plane, or remove `symmetric` or `mirror`."),
  MISPLACED_ELEMENT(
      "An element of a tree export stands where it means nothing. Move it, or export the tree again."),
  MISPLACED_KEY(
      "A key stands on a kind of node that does not take it, such as `axis` on a part. Move it."),
  MISSING_CARD(
      "A card names a grid, a frame, a property or a material that the deck does not hold. Add it, or give the main file of the deck."),
  MISSING_COORDINATE(
      "A table lacks one or two of x, y and z, which were taken as 0. Add the columns if that is wrong."),
  MISSING_DOCUMENT(
      "A component's document was not loaded in CATIA, so it has no mass. Load it and export again, or assign it a mass."),
  MISSING_FILE(
      "A file or folder was not found. Check its name; a path starts from the file that names it."),
  MISSING_KEY(
      "The project file lacks a key that is needed here. Add the one that the message names."),
  MISSING_VALUE(
      "An element of a tree export lacks an attribute that it needs. Export the tree again."),
  MOMENT_MISMATCH(
      "A table's moment is not its mass times its arm. The mass and the arm count; check all three and their units."),
  MOVED_FILE(
      "A file was not where its reference says, and one of the same name was read in its place. Check that it is the right one."),
  MULTIPART_NEEDED(
      "An upload was not sent as a form. Send multipart/form-data with the field `file`."),
  NATIVE_CAD_FILE(
      "The file is in a CAD format that MIP does not read. Export it as the message says, usually as STEP."),
  NO_CENTRE("An item has a mass but no place. Give its `cg`, or parts that carry the mass."),
  NO_CONFIGURATION(
      "A table selects rows by series or modification, and the passport names none. Add it to `passport`."),
  NO_DENSITY(
      "A body has no density, and none is guessed. Give it a `material`, `density` or `mass`, or run with `--density`."),
  NO_GEOMETRY(
      "`mip mesh` was given a model without bodies. Name a program, a CAD model or a project that has some."),
  NO_GROWTH(
      "Parts have no maturity and so no growth allowance, or the allowances look like shares. Give each part a `maturity`, and allowances in percent."),
  NO_HEADINGS(
      "No row of the file holds the headings that such a table needs. Add them, or name the columns under `table`."),
  NO_LINE(
      "`mip intersect` cannot trace the line along which two routes meet. Give a larger `--step`, or check the routes."),
  NO_MAIN_FILE(
      "It is not clear which file of an upload is to be calculated. Name it in the field `main`."),
  NO_MAIN_PRODUCT(
      "A tree export does not say which product is its top. Export it again with the main product's window active."),
  NO_MASS("A part, or the whole model, weighs nothing. Give it geometry or a mass, or exclude it."),
  NO_NAME(
      "A row of a table has neither a name nor a part number. Give it one, or say that it is a total."),
  NO_POSITION(
      "Some mass has no position, so it is in no centre or inertia and no limit is judged. Give its coordinates."),
  NO_RESULT("An R-function program does not assign a body to `res`. End it with res = expression;"),
  NO_SELECTION(
      "`select` matches nothing in the file. Take a name from the message or from `mip tree`."),
  NO_SUCH_AGGREGATE("The run has no aggregate of that name. Take one from its results."),
  NO_SUCH_BASELINE(
      "The project has no such baseline before this run. List them with `mip baselines`."),
  NO_SUCH_NODE("The run's tree has no node of that id. Take one from the tree."),
  NO_SUCH_PROJECT(
      "No finished run belongs to a project of that name. Check the name against the list of runs."),
  NO_SUCH_RUN(
      "There is no run of that id; it may have been deleted. Take one from the list of runs."),
  NO_SUCH_TOKEN("The user has no token of that id. See `mip user list`."),
  NO_SUCH_USER("There is no user of that name. See `mip user list`."),
  NO_THICKNESS(
      "A STEP part has surfaces and no solid. Give it a `thickness`, or close it in the CAD system."),
  NO_UPLOAD(
      "The run came from the command line, so the server does not have its files. Upload them."),
  NO_VALUE("A key, list or cell that needs a value is empty. Give the value, or remove the entry."),
  NO_VOLUME(
      "A body encloses no volume, so no density applies to it. Check its mass, or assign one."),
  NOT_A_NUMBER("Text stands where a number belongs. Write a number, with a unit if need be."),
  NOT_FINITE(
      "A mass, inertia or uncertainty is too large to be a number. Look for a mistyped exponent or unit."),
  NOT_FOUND("The server has nothing at this address. The routes are listed at /api/openapi.json."),
  NOT_MEASURED(
      "CATIA could not measure a part, and the export has no geometry of it. Update the part and export again."),
  NOT_ON_GRIDS(
      "An aggregate or a load is on none of your grids, so the Nastran deck leaves it unconnected. Give it `grids` or an `aggregate`."),
  NOT_TAKEN(
      "No node takes some parts of a file, so the totals are without them. Add a node with `rest: true`, and `exclude: true` if they are not to weigh."),
  NOTHING_TAKEN(
      "A node gets nothing from its file, since other nodes select all of it. Remove it, or change the selections."),
  NOTHING_TO_CORRECT(
      "A node has a known mass, and nothing in it that could be rescaled to meet it. Remove the `mass`, or add an item for the difference."),
  NUMBER_FORMAT(
      "The finding says how commas and points in a table's numbers were read. Check the example that it gives."),
  OLD_3DXML(
      "The 3DXML is not of schema 4, the only one that is read. Export it again, or export STEP."),
  ONLY_MODELLED(
      "A node of the model is not in the theoretical weight structure, so no theoretical mass of its own corrects it. Add its row if it has one."),
  ONLY_THEORETICAL(
      "A row of the theoretical weight structure is not in the model, and its mass is in no total. Check its name, or add the item."),
  ONTOLOGY_CONSTRUCT(
      "A project's ontology uses OWL that MIP does not carry out, or contradicts itself. Restate the class as the message says."),
  ONTOLOGY_LIMIT(
      "The classes of a project's ontology take too much work to decide. Define them by fewer conditions."),
  ONTOLOGY_SYNTAX("An ontology file cannot be read. Mend it, or save it as Turtle or RDF/XML."),
  OPEN_MESH(
      "A mesh has holes, or reversed or repeated faces, so it encloses no definite volume. Repair it, or give it a `thickness` if it is a skin."),
  ORIENT_DIFFERS(
      "Two nodes take from one file and turn it differently. Give both the same `orient`."),
  OTHER_AXES(
      "A table states other axes than the project's, or a datum for each item, and its coordinates were taken as they stand. Set `axes` or `orient`, or give the datums."),
  OTHER_COLUMNS(
      "Some columns of a table are not used. If one should be, name it under `table: {columns: ...}`."),
  OTHER_SHEETS(
      "Other sheets of the workbook hold tables too, and were not read. Choose with `--sheet`, or add a node for each."),
  OUT_OF_RANGE(
      "A value lies outside what it can be, such as a negative density. Give one in the range that the message names."),
  OUTSIDE_FOLDER(
      "A file lies outside the folders that may be read. Move it into the project's folder, or list its folder under `allow`."),
  OUTSIDE_LIMITS(
      "A loading case is outside the limits of mass or centre of gravity. Change the loading, or add ballast."),
  OUTSIDE_ROWS(
      "A table has masses outside the `rows` that the project gives, and they were not added. Widen the range if they belong."),
  OVER_ALLOWABLE(
      "The predicted mass of the aircraft or of a group is above its allowable mass. Review the group or the allowable."),
  OVER_CAPACITY(
      "A case asks for more of a load than it holds. Ask for less, or raise the mass of the load."),
  OVER_TARGET(
      "A node, with its growth allowance, weighs more than its target. Review the node or the target."),
  OVERLAP(
      "Two solids share a notable volume, which weighs twice. Cut one out of the other, or exclude it."),
  OVERLAP_SEARCH_STOPPED(
      "The search for overlaps ran out of work; the finding bounds what it left. `--overlaps complete` examines all."),
  OVERLAP_UNKNOWN(
      "For some pairs of solids it is not known whether they overlap, since their faces leave gaps. Check the pair named in the CAD system."),
  OVERLAPPING_SHELLS(
      "Shells of one mesh overlap, and what they share weighs twice. Unite them in a mesh editor."),
  OVERWRITES_INPUT(
      "The mesh would be written over a file of the model. Name another folder with `--out`."),
  PARTLY_WATER(
      "Some bodies of a part have no material, so CATIA weighed them as water. Give each a material and export again."),
  PASSWORD_IN_URL(
      "The database's URL holds a password, which others could read. Set MIP_DB_USER and MIP_DB_PASSWORD instead."),
  PASSWORDS_DIFFER("The password and its repetition differ. Type them again."),
  PIECES_DIFFER(
      "The pieces of a cut body differed a little from the whole, and were rescaled to it. If the gap matters, move the station or export the part again."),
  PLACED_TWICE(
      "The same content stands twice at the same place, and weighs twice. Remove one if it is a copy."),
  POSSIBLE_TOTAL(
      "A row looks like a total, but was added as an item. If it is one, say so under `table: {roles: ...}`."),
  PREDICTED_OUTSIDE_LIMITS(
      "A case or a burn is within its limits today, but not with the growth allowance. Review the loading before the mass grows."),
  PROGRAM_ARGUMENT(
      "A function of an R-function program got arguments that it cannot take. Correct the call."),
  PROGRAM_REQUIREMENT(
      "A `require` in an R-function program or its library does not hold. Change the values."),
  PROGRAM_SYNTAX("An R-function program cannot be read. Correct it at the line and column given."),
  PROGRAM_TOO_DEEP(
      "An R-function program nests expressions or calls too deeply. Name inner parts, and check that a recursion ends."),
  PROGRAM_TOO_LARGE(
      "An R-function program expands to too many operations or files. Split the body into parts."),
  QUERY_FAILED("A SPARQL query could be read but not answered. Simplify it."),
  QUERY_FUNCTION(
      "A SPARQL query calls a function that is not offered. Use those of SPARQL 1.1, the xsd: casts or math:."),
  QUERY_LIMIT(
      "A SPARQL query took too long, or its answer is too large. Narrow it, or page it with LIMIT and OFFSET."),
  QUERY_OUTSIDE(
      "A SPARQL query asks for another file or a network, which no query may reach. Leave that clause out."),
  QUERY_SYNTAX("A SPARQL query cannot be read. Write a SELECT, ASK, CONSTRUCT or DESCRIBE."),
  QUEUE_FULL("The server's queue of runs is full. Try again when some have finished."),
  RAGGED_ROW(
      "A row's cells do not line up with the headings. Put quotation marks around cells that hold the separator, and fill in empty ones."),
  REPEATED_ELEMENT(
      "A tree export gives twice what an element can have only once. Remove one, or export again."),
  RIVAL_COLUMN(
      "Two columns could give the same figure, and the finding names the one taken. To take the other, name it under `table: {columns: ...}`."),
  ROWS_ABOVE_HEADINGS(
      "Rows above a table's headings hold numbers, and weigh nothing. If they are items, move them below."),
  ROWS_AFTER_TOTAL(
      "Rows follow a table's last total, and were added. If they are results, say so under `table: {roles: ...}`."),
  ROWS_LEFT_OUT(
      "Rows with a quantity of 0, or of another series or modification, were left out. Check the list."),
  ROWS_NOT_WEIGHED(
      "Rows with an entry under the mass were taken for notes or results, and not added. If they are items, say so under `table: {roles: ...}`."),
  RUN_ENDED("The run cannot be cancelled, since it has ended. Delete it if it is not wanted."),
  RUN_NOT_DONE(
      "The run has no results, since it is unfinished, refused, failed or cancelled. Wait, or choose another."),
  SAVED_MEANWHILE(
      "Someone has saved from the same run meanwhile. Merge the two sets of edits, or save all the same."),
  SECOND_TABLE(
      "Another table stands below the weight table, and was not added. If it belongs, give all their `rows`."),
  SELECTED_TWICE(
      "Two nodes select a part equally nearly; it weighs once, under the first. Take it out of one."),
  SERVER_FAILED("The server met a fault of its own. Report it, with what the server's log says."),
  SEVERAL_MATERIALS(
      "A part's bodies differ in material and were not measured, so a material reaches only the solids that bear its body's name. Check their densities."),
  SHORT_PASSWORD("The password is too short. Choose a longer one."),
  SKEWED_AXES(
      "The directions of a placement or of `orient` are not perpendicular. Give more digits, or give angles."),
  SMALL_OVERLAPS(
      "The sum of all small or shallow overlaps, such as threads and press fits make. If it is large, begin with the pair named."),
  SPREAD_OVER_SURFACE(
      "An open mesh has a known mass, which is spread over its surface as over a skin. Close the mesh if the part is solid."),
  SPREAD_OVER_THE_REST(
      "A known mass includes parts that are left out, and is spread over the rest. Mend those parts before you use its centre or inertia."),
  STEP_ARCHIVE(
      "An archive does not hold exactly one STEP file. Unpack it and name the top assembly's file."),
  STEP_AXIS(
      "A STEP file holds no single polyline that can serve as a stiffness axis. Export the axis alone, as straight lines."),
  STEP_CUT(
      "A STEP solid cannot be cut reliably at these planes. Move the station a little, or export the part again."),
  STEP_CYCLE(
      "A STEP assembly contains itself. Break the cycle in the CAD system and export again."),
  STEP_DANGLING_REFERENCE(
      "A STEP file refers to entities that it does not hold. Copy or export it again."),
  STEP_DENSITY(
      "A STEP file writes its unit of density wrongly, and it was read as a mass per volume. Check the density shown."),
  STEP_EMPTY("A STEP file holds no solids or surfaces of any part. Export it with its geometry."),
  STEP_EXTERNAL(
      "A STEP part has its shape in a file that cannot be followed. Export the assembly as one STEP file."),
  STEP_FACE(
      "A face of a STEP solid cannot be trimmed or integrated. Repair the part and export it again."),
  STEP_GAPS(
      "A STEP solid is not quite closed, which the result's error includes. Heal it if that error is too large."),
  STEP_GEOMETRY(
      "A curve, surface or tessellation in a STEP file has impossible data. Repair the part and export it again."),
  STEP_LOOSE_FACES(
      "A STEP part has loose faces beside its solids, and they are left out. If they are material, export them apart and give them a `thickness`."),
  STEP_NO_PLACEMENT(
      "An occurrence in a STEP assembly has no placement, and stands at the assembly's origin. Check that it belongs there."),
  STEP_NO_UNIT(
      "STEP geometry states no unit of length, and the finding names the one taken. If it is wrong, give `unit` or `--unit`."),
  STEP_OPEN_SHELL(
      "A STEP solid has gaps too wide to be weighed. Heal it in the CAD system and export it again."),
  STEP_PLIES(
      "A composite part is weighed by its own shape, and the shapes of its plies are not added. Nothing need be done."),
  STEP_PROPERTY(
      "A property in a STEP file, such as a density, cannot be used. Give it in the project file if it is needed."),
  STEP_SEVERAL_ROOTS(
      "A STEP file holds several products that are in no assembly, and each is weighed where it stands. Use `select` if only one is meant."),
  STEP_SHELL(
      "A shell of a STEP solid has no faces or encloses no volume. Repair the part and export it again."),
  STEP_SYNTAX(
      "The file is not STEP, or an entity in it is malformed. Export it again as AP203, AP214 or AP242."),
  STEP_TESSELLATION(
      "A STEP part has both exact and tessellated bodies, and only the exact ones are weighed. Check that none is tessellated only."),
  STEP_TOO_LARGE(
      "A STEP file is larger than the memory allows. Give Java more, or export the assembly as several files."),
  STEP_TRUNCATED("A STEP file or its archive ends too early. Copy or export it again."),
  STEP_TURNED_FACES(
      "Faces of a STEP solid looked the other way than their neighbours, and have been turned. Nothing need be done."),
  STEP_UNIT(
      "A unit in a STEP file has no usable size, or contradicts its name. Export the file again."),
  STEP_UNSUPPORTED(
      "A STEP file uses a kind of entity that MIP does not weigh. Export exact B-rep solids, if need be as B-splines."),
  STEP_UNUSED_SOLID(
      "Solids in a STEP file belong to no product, and are left out. If they are parts, export them as such."),
  STEP_UNUSED_SURFACE(
      "Surfaces in a STEP file belong to no product, and are left out. They are usually construction geometry."),
  STEP_VALIDATED(
      "The volume, area or centroid that the exporter wrote agrees with MIP's. Nothing need be done."),
  STEP_VALIDATION(
      "The volume, area or centroid that the exporter wrote differs from MIP's by over 0.1 %. Check the part in the CAD system."),
  STEP_VOID_OUTSIDE(
      "A shell is written as a void but lies outside its solid, and is weighed as material. Check the part in the CAD system."),
  STRUCTURE_LOOP(
      "An assembly in a table contains itself. Correct the parent of one of the rows named."),
  SUBTOTAL_MISMATCH(
      "A total in a table is not the sum of its items. The items count; look for a missing or mistyped row."),
  SUBTOTAL_UNCHECKED(
      "Subtotals cover rows with a geometry file or of another configuration, and were neither checked nor used. Compare them with the results yourself."),
  SUPERSEDED(
      "A newer preview of the same editor has taken the place of this one. Wait for its answer."),
  SYMMETRIC_BOTH_SIDES(
      "A `symmetric` node has items on both sides of its plane, and all weigh twice. Remove `symmetric` if the model is whole."),
  TABLE_ASTRAY(
      "Many items of a table lie outside the model, though the table would fit into it. Check its datum, and which way its axes point; `placement` and `orient` move it."),
  TAKEN_BY_ANOTHER(
      "A node is weighed without parts that another node selects. Nothing need be done if that is meant."),
  TAKEN_TWICE(
      "Two nodes place one file differently, so a part that one selects weighs in the other too. Give them the same `placement`, unless a copy is meant."),
  TANGLED_MESH(
      "A mesh passes through itself, so some of its volume counts as negative. Repair it, or export STEP."),
  THEORETICAL_AMBIGUOUS(
      "A row of the theoretical weight structure matches several nodes, and each gets its mass. Add its parent row or part number."),
  THEORETICAL_NOT_USED(
      "A node is weighed or has its own `mass`, so its theoretical mass is not used. Nothing need be done if that is meant."),
  THICKNESS_UNUSED(
      "A `thickness` was given to a STEP file that holds only solids. Remove it, or export the surfaces."),
  TOLERANCE_NOT_REACHED(
      "A body was integrated less exactly than asked, and the finding gives its error. Accept that, or simplify the body."),
  TOO_DEEP("Assemblies, files or keys are nested too deeply. Flatten the structure."),
  TOO_FINE("The mesh asked for would have too many cells. Give a larger `--deviation`."),
  TOO_INEXACT(
      "The estimated error of a body, or of a piece of it that is no mere sliver, stays above 1%, so it counts as not weighed. Simplify or divide it, or give a coarser `--tolerance`."),
  TOO_LARGE(
      "A file, upload or tree is beyond one of [the limits](limits.md). Split it, or do as the message says."),
  TOO_MANY_ATTEMPTS("Too many wrong passwords came from one address. Wait a few minutes."),
  TOO_MANY_FAULTS("Reading stopped after 100 faults. Mend those listed and run again."),
  TOTAL_ROW(
      "A row equals the sum of its neighbours, so it was taken as their total and not added. If it is an item, say so under `table: {roles: ...}`."),
  TOTAL_UNREADABLE(
      "A total holds no number, or a formula without its value, and was not checked. Recalculate and save the workbook."),
  TWO_REVISIONS(
      "Two revisions of a part are in one assembly, and both weigh. Check their effectivity."),
  UNASSIGNED("Some parts are in no group of the statement. Give them one."),
  UNBOUNDED_BODY(
      "An R-function body has no end in some direction. Check its signs, or intersect it with a box."),
  UNCLOSED_QUOTE("A cell opens a quotation mark that is not closed. Close or remove it."),
  UNDEFINED_REGION(
      "An R-function program has no value in some of the body, which counts as empty. Guard roots and logarithms with max(..., 0)."),
  UNDEFINED_VALUE(
      "An R-function program divides by zero or leaves a function's domain. Check the expression at the place given."),
  UNEXPECTED_TEXT("A tree export has text between its elements. Write values as attributes."),
  UNIFORM_DENSITY(
      "Bodies without a density share a stated mass at one density. Give them materials if they differ."),
  UNKNOWN_AGGREGATE(
      "A load is said to be carried by an aggregate that the project does not have. Check the name."),
  UNKNOWN_ATTRIBUTE(
      "A class asks for an attribute that no node has, so nothing meets it. Check its spelling."),
  UNKNOWN_CARD(
      "A card that could carry mass is not understood. Model that mass with cards that are read."),
  UNKNOWN_CASE("There is no loading case of that name. Take one from the message."),
  UNKNOWN_COLUMN(
      "A column named under `table` is not there, or has another role. Give its letter or heading."),
  UNKNOWN_DATABASE(
      "`--db` or MIP_HOME does not lead to a supported database. Give a JDBC URL of H2, PostgreSQL or Oracle."),
  UNKNOWN_FORMAT(
      "MIP does not read this kind of file here, or does not write this kind of report. Use one that the message lists."),
  UNKNOWN_FUNCTION(
      "An R-function program calls a function that is not defined. Check its spelling, or define it first."),
  UNKNOWN_HOST(
      "The server cannot resolve `--host`, or was called by a name that it does not know. Correct the host, or add `--name`."),
  UNKNOWN_KEY(
      "A project file or tree export has a key that MIP does not know. The message offers the nearest known one."),
  UNKNOWN_LANGUAGE("Reports are not written in that language. Name en, uk or ru."),
  UNKNOWN_LOAD("A case, burn or loading names a load that is not under `loads`. Check the name."),
  UNKNOWN_MATERIAL("A material has no density. List it under `materials`."),
  UNKNOWN_MATURITY(
      "A maturity is not estimated, calculated, weighed or a grade under `growth`, and is not used. Correct it, or list it there."),
  UNKNOWN_NAME(
      "An R-function program uses a name that has no value. Check its spelling, or assign it first."),
  UNKNOWN_PARAMETER("A parameter was set that no program assigns. Check its name and letter case."),
  UNKNOWN_PARENT("A row's parent is in no row of the table. Check its spelling, or add its row."),
  UNKNOWN_SHEET("The workbook has no visible sheet of that name. Take one from the message."),
  UNKNOWN_UNIT(
      "A unit is not known, or is of the wrong kind for the quantity. Use one that the message lists."),
  UNKNOWN_VALUE(
      "A value is not among the choices for its key or column. Take one from the message."),
  UNLISTED_PARENT(
      "A parent has no row of its own, and was placed once, at the top. Add its row if it belongs elsewhere."),
  UNREADABLE_FILE(
      "A file is there but cannot be read. Close it in other programs, and check its permissions."),
  UNSTATED_UNIT(
      "A table does not state every unit, and the finding names those taken. If they are wrong, write the units in the headings."),
  UNSUPPORTED_GEOMETRY(
      "An OBJ file holds free-form surfaces, and only polygons are read. Export polygons, or STEP."),
  USER_EXISTS(
      "There is a user of that name already. Change them with `mip user password` or `mip user role`."),
  USERS_NEEDED(
      "Other machines could reach the server, and it has no users. Add one with `mip user add`."),
  VIEW_POSITIONS(
      "A 3DXML's saved view moves some instances; they are weighed where the product structure puts them. Check flexible sub-assemblies."),
  WEIGHED_NOT_SCALED(
      "A node's `factor` leaves out the weighed parts in it. Nothing need be done if that is meant."),
  WEIGHING_DIFFERS(
      "A weighing disagrees with the calculation in mass or centre. Look for missing items, and check what was on board."),
  WRONG_COUNT(
      "An attribute of a tree export has too few or too many numbers. Export the tree again."),
  WRONG_DATATYPE(
      "A class compares a property with values of another type, so no node meets it. Use the type that the message names."),
  WRONG_KIND("A list stands where one value belongs, or the like. Write it as the message shows."),
  WRONG_PASSWORD(
      "The name or the password is wrong. Type them again, or have the password set anew.");

  private final String meaning;
  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Code(String meaning) {
    this.meaning = meaning;
  }

  /** The code of this id, which must be in the catalogue. */
  public static Code of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The name that users and programs see, such as {@code no-density}. */
  public String id() {
    return id;
  }

  /** What it means and what to do about it, as the manual says it. */
  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return id;
  }
}
