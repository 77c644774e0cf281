/** The experiments of Kolomvakis, Vandaele and Gillis, each beside their figures. */
@NullMarked
package org.boolfactor.experiments.paper;

import org.jspecify.annotations.NullMarked;
