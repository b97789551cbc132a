/** CATIA's 3DXML, schema 4: the product structure and tessellated shapes. */
@NullMarked
package org.massinertia.importer.threedxml;

import org.jspecify.annotations.NullMarked;
