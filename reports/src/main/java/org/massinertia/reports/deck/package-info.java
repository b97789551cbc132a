/** What the solver decks share: their comments, and XML. */
@NullMarked
package org.massinertia.reports.deck;

import org.jspecify.annotations.NullMarked;
